package hubbub.analysis.vary;

import hubbub.preset.Settings;
import java.util.List;

/** The takes to make of one hit: their settings, their numbers, and how far they differ. */
public record TakeSelection(Settings settings, List<Integer> numbers, Spread spread) {
  /** Fewer takes say too little about the settings, so this many are tried whatever the count. */
  public static final int FEWEST_MEASURED = 20;

  private static final int MOST_MEASURED = 48;

  public static TakeSelection of(TakeTrial trial, Settings settings, int count) {
    return among(choose(trial, settings, count), trial, settings, count);
  }

  public static TakeSelection among(
      List<Integer> chosen, TakeTrial trial, Settings settings, int count) {
    Spread spread = trial.spread(settings, measured(chosen));
    return new TakeSelection(settings, chosen.subList(0, count), spread);
  }

  public static List<Integer> choose(TakeTrial trial, Settings settings, int count) {
    return trial.choose(settings, Math.max(count, FEWEST_MEASURED));
  }

  public static List<Integer> measured(List<Integer> chosen) {
    return chosen.subList(0, Math.min(chosen.size(), MOST_MEASURED));
  }
}
