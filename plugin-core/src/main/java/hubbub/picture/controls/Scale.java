package hubbub.picture.controls;

import hubbub.dsp.Curves;

/** Unemi's six scales, in equal temperament with A at 440 Hz. */
public enum Scale {
  PENTATONIC(0, 2, 4, 7, 9),
  MAJOR(0, 2, 4, 5, 7, 9, 11),
  BLUES(0, 3, 5, 6, 7, 10),
  WHOLE_TONE(0, 2, 4, 6, 8, 10),
  DIMINISHED(0, 2, 3, 5, 6, 8, 9, 11),
  CHROMATIC(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11);

  private static final Scale[] ALL = values();
  private static final int OCTAVE = 12;
  private static final double A_HERTZ = 440;
  private static final int A_ABOVE_C = 9;

  private final int degreeBits;

  Scale(int... semitones) {
    int bits = 0;
    for (int semitone : semitones) {
      bits |= 1 << semitone;
    }
    degreeBits = bits;
  }

  public static Scale numbered(int choice) {
    return ALL[choice];
  }

  /** The frequency of the nearest note, when the root lies some semitones above C. */
  public double nearest(double hertz, int root) {
    double aboveRoot = OCTAVE * Curves.log2(hertz / A_HERTZ) + A_ABOVE_C - root;
    int below = (int) Math.floor(aboveRoot);
    int above = below + 1;
    while (!has(below)) {
      below--;
    }
    while (!has(above)) {
      above++;
    }
    int note = aboveRoot - below <= above - aboveRoot ? below : above;
    return A_HERTZ * Curves.exp2((double) (note + root - A_ABOVE_C) / OCTAVE);
  }

  private boolean has(int semitones) {
    return (degreeBits >> Math.floorMod(semitones, OCTAVE) & 1) != 0;
  }
}
