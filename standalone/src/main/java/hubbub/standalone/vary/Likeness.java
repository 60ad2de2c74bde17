package hubbub.standalone.vary;

import static hubbub.vary.VaryParameters.BODY;

import hubbub.analysis.vary.RealTakes;
import hubbub.analysis.vary.Spread;
import hubbub.analysis.vary.SpreadFit;
import hubbub.analysis.vary.TakeSelection;
import hubbub.analysis.vary.TakeTrial;
import hubbub.analysis.vary.Zone;
import hubbub.plugin.Parameter;
import hubbub.preset.ParameterText;
import hubbub.preset.Settings;
import hubbub.standalone.options.Recipe;
import hubbub.standalone.options.Terminal;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * What {@code --like} asks for.
 *
 * @param kept the symbols that the fit leaves alone
 */
record Likeness(RealTakes real, Set<String> kept) {
  private static final double SPREAD_TOLERANCE = 1.25;
  private static final double ZONE_TOLERANCE = 1.5;

  /** Generated thuds that null this much more deeply than real ones are worth a word. */
  private static final double BASS_TOLERANCE_DB = 4;

  /** Body is fitted only on request or when it is on, so that earlier calls keep their takes. */
  static Likeness of(RealTakes real, Settings given, Set<String> setByHand, boolean fitBody) {
    Set<String> kept = new HashSet<>(setByHand);
    if (!fitBody && given.value(BODY) == 0) {
      kept.add(BODY.symbol());
    }
    return new Likeness(real, kept);
  }

  /** Rejecting draws widens the spread, so the fit is done again on those that were chosen. */
  TakeSelection select(TakeTrial trial, Settings given, int count) {
    SpreadFit fit = new SpreadFit(trial, real, given, kept);
    Settings rough = fit.to(TakeTrial.firstDraws(given, TakeSelection.FEWEST_MEASURED));
    List<Integer> chosen = TakeSelection.choose(trial, rough, count);
    return TakeSelection.among(chosen, trial, fit.to(TakeSelection.measured(chosen)), count);
  }

  /** Says where the takes of a hit fall short. */
  void report(String title, TakeTrial trial, TakeSelection made, Terminal terminal) {
    if (!isMetBy(made.spread())) {
      terminal.warn(
          "at these settings, takes of %s come no closer to those in %s than a spread of %s"
              .formatted(title, real.folder(), made.spread()));
    }
    List<Integer> draws = TakeTrial.firstDraws(made.settings(), TakeSelection.FEWEST_MEASURED);
    double nullDb = trial.bassNullDb(made.settings(), draws);
    String nulls =
        String.format(
            Locale.ROOT,
            "Under 200 Hz they null to %.0f dB, and the real ones to %.0f dB",
            nullDb,
            real.bassNullDb());
    if (fitsBody()) {
      terminal.say(nulls + ", at Body " + ParameterText.format(BODY, made.settings().value(BODY)));
    } else if (real.areThuds() && nullDb < real.bassNullDb() - BASS_TOLERANCE_DB) {
      terminal.say(nulls + ": --fit-body would bring them closer");
    }
  }

  private boolean fitsBody() {
    return !kept.contains(BODY.symbol());
  }

  private boolean isMetBy(Spread made) {
    for (Zone zone : Zone.values()) {
      double madeDb = made.within(real.spread()).inDb(zone);
      double realDb = real.spread().within(made).inDb(zone);
      double factor = zone == Zone.ALL ? SPREAD_TOLERANCE : ZONE_TOLERANCE;
      if (madeDb > factor * realDb || realDb > factor * madeDb) {
        return false;
      }
    }
    return true;
  }

  /** Names just the kept ones of the fitted controls, so that the recipe makes the same fit. */
  void addTo(Recipe recipe, Settings given) {
    recipe.add("--like", Recipe.nameOf(real.folder()));
    if (fitsBody()) {
      recipe.add("--fit-body");
    }
    Settings others = given;
    for (Parameter control : SpreadFit.CONTROLS) {
      String symbol = control.symbol();
      boolean goesWithoutSaying = control.equals(BODY) && given.value(BODY) == 0;
      if (kept.contains(symbol) && !goesWithoutSaying) {
        recipe.add("--set", symbol + "=" + ParameterText.format(control, given.value(control)));
      }
      others = others.with(symbol, control.defaultValue());
    }
    recipe.add(others);
  }
}
