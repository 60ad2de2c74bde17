package hubbub.analysis.vary;

import hubbub.io.audio.Sound;
import hubbub.preset.Settings;
import hubbub.vary.TakeNumbers;
import hubbub.vary.TakeRenderer;
import hubbub.vary.VaryParameters;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** Tries takes on the attack of one hit, to measure them and to choose among them. */
public final class TakeTrial {
  /** A draw is nearly alike another when they differ by less than this share of the spread. */
  private static final double ALIKE_SHARE = 0.45;

  private static final int SAMPLE_DRAWS = 24;

  /** Takes that spread by less are all the same, and there is nothing to choose. */
  private static final double ROUNDING_DB = 1e-9;

  /** Many takes crowd each other: after this many rejections in a row, the bar comes down. */
  private static final int PATIENCE = 8;

  private static final double RELENTING = 0.9;
  private static final int MOST_CACHED = 256;

  private final Sound attack;
  private final double pitchSemitones;

  /** A fit tries the same takes again and again, and never changes their pitch. */
  private final Map<Integer, Sound> repitched = new ConcurrentHashMap<>();

  public TakeTrial(Sound hit, double pitchSemitones) {
    this.attack = BarkSpectrum.excerpt(hit);
    this.pitchSemitones = pitchSemitones;
  }

  /** The numbers of the first draws, which start at the {@code take} control. */
  public static List<Integer> firstDraws(Settings settings, int count) {
    int first = (int) settings.value(VaryParameters.TAKE);
    return IntStream.range(first, first + count).mapToObj(n -> n % TakeNumbers.COUNT).toList();
  }

  Spread spread(Settings settings, List<Integer> numbers) {
    return Spread.of(numbers.parallelStream().map(number -> hear(settings, number)).toList());
  }

  /** How deeply these takes null against each other under 200 Hz. */
  public double bassNullDb(Settings settings, List<Integer> numbers) {
    return BassWaveform.nullDb(
        numbers.parallelStream().map(n -> new BassWaveform(render(settings, n))).toList());
  }

  /** The first draws that are not nearly alike. A larger count only adds to the list. */
  List<Integer> choose(Settings settings, int count) {
    double spreadDb = spread(settings, firstDraws(settings, SAMPLE_DRAWS)).inDb(Zone.ALL);
    if (spreadDb < ROUNDING_DB) {
      return firstDraws(settings, count);
    }
    double barDb = ALIKE_SHARE * spreadDb;
    List<Integer> draws = firstDraws(settings, TakeNumbers.COUNT);
    List<Integer> chosen = new ArrayList<>();
    List<BarkSpectrum> spectra = new ArrayList<>();
    int rejectedInARow = 0;
    for (int i = 0; chosen.size() < count; i++) {
      BarkSpectrum spectrum = hear(settings, draws.get(i));
      boolean noneToSpare = draws.size() - i == count - chosen.size();
      if (noneToSpare || !isNear(spectrum, spectra, barDb)) {
        chosen.add(draws.get(i));
        spectra.add(spectrum);
        rejectedInARow = 0;
      } else if (++rejectedInARow % PATIENCE == 0) {
        barDb *= RELENTING;
      }
    }
    return chosen;
  }

  private static boolean isNear(BarkSpectrum spectrum, List<BarkSpectrum> others, double barDb) {
    return others.stream().anyMatch(other -> spectrum.distanceDb(other) < barDb);
  }

  private BarkSpectrum hear(Settings settings, int number) {
    return BarkSpectrum.of(render(settings, number));
  }

  private Sound render(Settings settings, int number) {
    TakeRenderer renderer = new TakeRenderer(settings::value);
    if (repitched.size() > MOST_CACHED) {
      repitched.clear();
    }
    Sound source =
        repitched.computeIfAbsent(number, n -> renderer.repitched(attack, n, pitchSemitones));
    return renderer.render(source, number);
  }
}
