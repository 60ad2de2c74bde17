package hubbub.analysis.walla;

import hubbub.dsp.Curves;
import hubbub.plugin.Parameter;
import hubbub.preset.Settings;
import java.util.List;
import java.util.stream.IntStream;

/** One of Walla's tone controls, and what it was measured to do to each third-octave. */
final class ToneBand {
  static final List<String> SYMBOLS = List.of("low", "middle", "high");

  /** The band that can be moved, the control that moves it, and where it is measured. */
  static final String SWEPT = "middle";

  static final String SWEEP = "middle_frequency";
  static final int MEASURED_HZ = 1000;

  /** A filter's shape changes with its gain, so it is measured at several, from end to end. */
  private static final int STEPS = 4;

  private static final double SECONDS = 1;

  private final Parameter parameter;
  private final double[][] responsesDb;

  ToneBand(String symbol, Settings settings, TrialPlayer player) {
    parameter = settings.parameter(symbol);
    ThirdOctaves flat = spectrumAt(0, settings, player);
    responsesDb =
        IntStream.rangeClosed(0, STEPS)
            .mapToObj(step -> spectrumAt(gainDb((double) step / STEPS), settings, player))
            .map(spectrum -> spectrum.plus(band -> -flat.levelDb(band)).levelsDb())
            .toArray(double[][]::new);
  }

  String symbol() {
    return parameter.symbol();
  }

  /** The control's value at a share of its range. */
  double gainDb(double share) {
    return Curves.mix(parameter.minimum(), parameter.maximum(), share);
  }

  /** What it does to a third-octave, when the swept band is moved by some third-octaves. */
  double responseDb(double share, int shift, int heardBand) {
    int moved = symbol().equals(SWEPT) ? heardBand - shift : heardBand;
    int band = Curves.clamp(moved, 0, ThirdOctaves.BANDS - 1);
    int below = Math.min(STEPS - 1, (int) (share * STEPS));
    return Curves.mix(
        responsesDb[below][band], responsesDb[below + 1][band], share * STEPS - below);
  }

  private ThirdOctaves spectrumAt(double gainDb, Settings settings, TrialPlayer player) {
    return ThirdOctaves.of(player.render(settings.with(symbol(), gainDb), SECONDS));
  }
}
