package hubbub.picture.synth;

import hubbub.dsp.Curves;
import hubbub.picture.analysis.Footage;
import java.util.Arrays;

/**
 * The harmonics that one moment of a strip gives, by either of Unemi's methods. Holding the scanned
 * waveform as harmonics too is what lets it be played at any pitch without aliasing.
 */
final class Harmonics {
  private static final int ROWS = Footage.PROFILE_ROWS;

  /** All that the rows can hold. Index 0 is the fundamental. */
  static final int HARMONICS = ROWS / 2 - 1;

  private static final int BANDS = 12;

  /** Black would otherwise be silent, and a spot of light would have no fundamental. */
  private static final float DARKEST_BAND = 0.05f;

  /** A profile with less range than this gives way to a sine: stretched, it would be all noise. */
  private static final float FULL_RANGE = 0.25f;

  private static final int TAPER_ROWS = ROWS / 8;
  private static final float[] SINES = new float[ROWS];
  private static final float[] COSINES = new float[ROWS];

  static {
    for (int row = 0; row < ROWS; row++) {
      SINES[row] = (float) Math.sin(2 * Math.PI * row / ROWS);
      COSINES[row] = (float) Math.cos(2 * Math.PI * row / ROWS);
    }
  }

  final float[] sines = new float[HARMONICS];
  final float[] cosines = new float[HARMONICS];
  final float[] magnitudes = new float[HARMONICS];

  private final float[] rows = new float[ROWS];
  private int moment = -1;

  boolean holds(int wantedMoment) {
    return moment == wantedMoment;
  }

  void forget() {
    moment = -1;
  }

  void read(Strip strip, int newMoment, boolean scan) {
    if (holds(newMoment)) {
      return;
    }
    moment = newMoment;
    strip.profileAt(moment, rows);
    if (scan) {
      makeCycle();
      transformCycle();
    } else {
      weighBands();
    }
    for (int i = 0; i < HARMONICS; i++) {
      magnitudes[i] = (float) Math.sqrt(sines[i] * sines[i] + cosines[i] * cosines[i]);
    }
  }

  /** Stretches the rows from -1 to 1, and tapers their ends so that one cycle joins the next. */
  private void makeCycle() {
    float darkest = 1;
    float brightest = 0;
    for (float row : rows) {
      darkest = Math.min(darkest, row);
      brightest = Math.max(brightest, row);
    }
    float range = brightest - darkest;
    float presence = Curves.smoothStep(range / FULL_RANGE);
    for (int row = 0; row < ROWS; row++) {
      float stretched = range == 0 ? 0 : 2 * (rows[row] - darkest) / range - 1;
      float taper = Curves.smoothStep((float) Math.min(row, ROWS - row) / TAPER_ROWS);
      rows[row] = Curves.mix(SINES[row], stretched * taper, presence);
    }
  }

  private void transformCycle() {
    for (int i = 0; i < HARMONICS; i++) {
      float sine = 0;
      float cosine = 0;
      for (int row = 0; row < ROWS; row++) {
        int angle = (i + 1) * row % ROWS;
        sine += rows[row] * SINES[angle];
        cosine += rows[row] * COSINES[angle];
      }
      sines[i] = 2 * sine / ROWS;
      cosines[i] = 2 * cosine / ROWS;
    }
  }

  private void weighBands() {
    Arrays.fill(sines, 0);
    Arrays.fill(cosines, 0);
    for (int row = 0; row < ROWS; row++) {
      sines[row * BANDS / ROWS] += Math.max(rows[row], DARKEST_BAND) * BANDS / ROWS;
    }
  }
}
