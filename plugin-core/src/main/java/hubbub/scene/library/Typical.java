package hubbub.scene.library;

import hubbub.dsp.Biquad;
import hubbub.dsp.Curves;
import hubbub.dsp.Decibels;
import hubbub.io.samples.Samples;
import hubbub.plugin.BadInputException;
import hubbub.scene.model.Kind;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Finds the sound that best stands for a class: SimScene's prototype. */
public final class Typical {
  private static final int MOST_COMPARED = 32;
  private static final int RATE = 24_000;
  private static final int HEARD_SECONDS = 6;
  private static final int BANDS = 7;
  private static final double LOWEST_BAND_HZ = 125;

  /** A band this far under the whole is not heard, however much it differs. */
  private static final double FLOOR_DB = -40;

  /** Twice the length counts as much as this difference in one octave band. */
  private static final double DB_A_DOUBLING = 6;

  private Typical() {}

  /**
   * The sound whose spectrum and length lie nearest to all the others'.
   *
   * @throws BadInputException when the class has no sound that can be read
   */
  public static String of(Library library, String className) {
    Map<String, double[]> traits = new TreeMap<>();
    String trouble = "it is empty";
    for (String sound : Library.choose(library.soundsOf(className), MOST_COMPARED)) {
      try {
        traits.put(sound, traitsOf(library.resolve(className + "/" + sound)));
      } catch (BadInputException e) {
        trouble = String.valueOf(e.getMessage());
      }
    }
    if (traits.isEmpty()) {
      throw new BadInputException("the class " + className + " cannot be played: " + trouble);
    }
    Comparator<Map.Entry<String, double[]>> byDistance =
        Comparator.comparingDouble(
            one ->
                traits.values().stream()
                    .mapToDouble(other -> distance(one.getValue(), other))
                    .sum());
    return Collections.min(traits.entrySet(), byDistance).getKey();
  }

  private static double[] traitsOf(Path file) {
    Samples samples = Recording.load(file, RATE, Kind.EVENTS, HEARD_SECONDS).samples();
    double[] traits = new double[BANDS + 1];
    float[] signal = new float[samples.frames()];
    for (int band = 0; band < BANDS; band++) {
      for (int channel = 0; channel < samples.channels(); channel++) {
        samples.copy(channel, 0, signal);
        new Biquad(RATE).bandPass(LOWEST_BAND_HZ * (1 << band), Math.sqrt(2)).process(signal);
        for (float sample : signal) {
          traits[band] += sample * sample;
        }
      }
    }
    double wholeDb = Decibels.ofPower(Arrays.stream(traits).sum());
    for (int band = 0; band < BANDS; band++) {
      traits[band] = Math.max(FLOOR_DB, Decibels.ofPower(traits[band]) - wholeDb);
    }
    traits[BANDS] = DB_A_DOUBLING * Curves.log2(samples.frames());
    return traits;
  }

  private static double distance(double[] one, double[] other) {
    return Math.sqrt(
        IntStream.range(0, one.length).mapToDouble(i -> Math.pow(one[i] - other[i], 2)).sum());
  }
}
