package hubbub.analysis.walla;

import hubbub.io.audio.Loudness;
import hubbub.io.audio.Sound;
import hubbub.plugin.BadInputException;
import hubbub.plugin.Log;
import hubbub.plugin.Parameter;
import hubbub.plugin.Standard;
import hubbub.preset.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Fits Walla to a recording, by rendering and measuring. The same input gives the same result. */
public final class WallaFit {
  /**
   * How much is rendered: the seconds at each seed, starting with the preset's own.
   *
   * @param trial for each of the settings that the search tries
   * @param correction once, to learn how the trials err
   * @param check for the settings that were found, to set their tone and gain
   * @param steps of the polish with which the search ends
   */
  record Effort(List<Integer> trial, List<Integer> correction, List<Integer> check, int steps) {
    static final Effort FULL =
        new Effort(
            Collections.nCopies(4, 5),
            Collections.nCopies(8, 15),
            Stream.concat(Stream.of(60), Collections.nCopies(10, 15).stream()).toList(),
            2);
  }

  private static final String GAIN = Standard.GAIN.symbol();

  /** In a check, the preset's own seed counts as much as this many others. */
  private static final int OWN_SEED_WEIGHT = 3;

  private final CrowdRecording recording;
  private final Settings given;
  private final Set<String> fixed;
  private final Effort effort;
  private final TrialPlayer player;
  private final DoubleConsumer progress;
  private final List<FittedControl> controls;
  private final List<String> toneSymbols;
  private final Map<Settings, CrowdProfile> trials = new HashMap<>();
  private double renderedSeconds;

  WallaFit(
      CrowdRecording recording,
      Settings given,
      Set<String> fixed,
      Effort effort,
      Log log,
      DoubleConsumer progress) {
    this.recording = recording;
    this.given = given;
    this.fixed = fixed;
    this.effort = effort;
    this.progress = progress;
    player = new TrialPlayer(given, log);
    controls = Arrays.stream(FittedControl.values()).filter(this::isFitted).toList();
    toneSymbols = ToneBand.SYMBOLS.stream().filter(symbol -> !fixed.contains(symbol)).toList();
  }

  /**
   * Fits a recording. This takes tens of seconds.
   *
   * @param given settings of stereo Walla: what is not fitted stays, and what is stays near if it
   *     can
   * @param fixed the symbols that are not to be fitted
   * @param log is told of trouble with the settings' files, from any thread
   * @param progress is told the share that is done, from 0 to 1, on the caller's thread; it may
   *     throw to cancel the fit
   */
  public static Match fit(
      CrowdRecording recording,
      Settings given,
      Set<String> fixed,
      Log log,
      DoubleConsumer progress) {
    return new WallaFit(recording, given, fixed, Effort.FULL, log, progress).run();
  }

  Match run() {
    Settings flat = flatAtUnityGain();
    List<ToneBand> bands =
        toneSymbols.stream().map(symbol -> new ToneBand(symbol, flat, player)).toList();
    ToneFit tone = new ToneFit(recording, bands, sweepsMiddle());
    Settings crowd = search(flat, tone);
    List<CrowdProfile> takes = hear(crowd, effort.check());
    Match match = level(tone.apply(crowd, typical(takes)), takes);
    progress.accept(1);
    return match;
  }

  private boolean isFitted(FittedControl control) {
    boolean isUnknowable = control == FittedControl.WIDTH && recording.isMono();
    boolean isReplaced = control == FittedControl.ROOM_DECAY && given.files().containsKey("brir");
    return !fixed.contains(control.symbol()) && !isUnknowable && !isReplaced;
  }

  private Settings flatAtUnityGain() {
    Settings flat = given.with(GAIN, 0);
    for (String symbol : toneSymbols) {
      flat = flat.with(symbol, 0);
    }
    return sweepsMiddle() ? flat.with(ToneBand.SWEEP, ToneBand.MEASURED_HZ) : flat;
  }

  private boolean sweepsMiddle() {
    return toneSymbols.contains(ToneBand.SWEPT) && !fixed.contains(ToneBand.SWEEP);
  }

  /**
   * Short trials err, but by much the same at all settings, since Walla's draws do not depend on
   * its controls. So one long render corrects them all for the last steps.
   */
  private Settings search(Settings flat, ToneFit tone) {
    if (controls.isEmpty()) {
      return flat;
    }
    CrowdSearch search = new CrowdSearch(recording, flat, controls, tone);
    Settings near = search.step(search.start(this::trial), this::trial);
    CrowdProfile rough = trial(near);
    CrowdProfile thorough = CrowdProfile.mean(hear(near, effort.correction()));
    Function<Settings, CrowdProfile> corrected =
        settings -> trial(settings).corrected(rough, thorough);
    return search.polish(search.step(near, corrected), effort.steps(), corrected);
  }

  /** The tone changes the loudness of every seed alike, so only the preset's own is heard again. */
  private Match level(Settings toned, List<CrowdProfile> flatTakes) {
    Sound take = player.render(toned, effort.check().get(0));
    CrowdProfile reached = CrowdProfile.of(take);
    double typicalLufs = typical(flatTakes).lufs() + reached.lufs() - flatTakes.get(0).lufs();
    float givenDb = given.value(Standard.GAIN);
    LevelTrim trim =
        fixed.contains(GAIN)
            ? new LevelTrim(toned.with(GAIN, givenDb), givenDb)
            : LevelTrim.of(toned, recording.profile().lufs() - typicalLufs, fixed);
    double peakDb = Loudness.of(take.channels(), take.sampleRate()).truePeakDb() + trim.gainDb();
    return new Match(
        recording,
        trim.settings(),
        fittedSymbols(trim.settings()),
        reached.louderBy(trim.gainDb()),
        peakDb);
  }

  private List<String> fittedSymbols(Settings result) {
    Set<String> symbols = new LinkedHashSet<>();
    controls.forEach(control -> symbols.add(control.symbol()));
    symbols.addAll(toneSymbols);
    if (sweepsMiddle()) {
      symbols.add(ToneBand.SWEEP);
    }
    // The trim may have raised faders too.
    for (String symbol : result.controlSymbols()) {
      Parameter parameter = result.parameter(symbol);
      if (symbol.equals(GAIN) || result.value(parameter) != given.value(parameter)) {
        symbols.add(symbol);
      }
    }
    symbols.removeAll(fixed);
    return List.copyOf(symbols);
  }

  /** Leans to the preset's own seed, but not so far that another would miss. */
  private static CrowdProfile typical(List<CrowdProfile> takes) {
    List<CrowdProfile> weighted = new ArrayList<>(takes);
    weighted.addAll(Collections.nCopies(OWN_SEED_WEIGHT - 1, takes.get(0)));
    return CrowdProfile.mean(weighted);
  }

  private CrowdProfile trial(Settings settings) {
    return trials.computeIfAbsent(
        settings, untried -> CrowdProfile.mean(hear(untried, effort.trial())));
  }

  private List<CrowdProfile> hear(Settings settings, List<Integer> seconds) {
    List<CrowdProfile> takes = player.hear(settings, seconds);
    if (takes.stream().noneMatch(take -> Double.isFinite(take.lufs()))) {
      throw new BadInputException("Walla is silent at these settings, so there is nothing to fit");
    }
    renderedSeconds += sum(seconds);
    progress.accept(Math.min(0.99, renderedSeconds / plannedSeconds()));
    return takes;
  }

  /** A step probes each control, and takes about two tries to move. */
  private double plannedSeconds() {
    int trialCount =
        CrowdSearch.STARTS
            + 2 * (controls.size() + 2)
            + effort.steps() * (CrowdSearch.SMOOTH.size() + 1);
    return trialCount * sum(effort.trial())
        + sum(effort.correction())
        + sum(effort.check())
        + effort.check().get(0);
  }

  private static double sum(List<Integer> seconds) {
    return seconds.stream().mapToInt(Integer::intValue).sum();
  }
}
