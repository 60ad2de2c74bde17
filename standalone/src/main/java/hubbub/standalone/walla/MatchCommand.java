package hubbub.standalone.walla;

import hubbub.analysis.walla.CrowdRecording;
import hubbub.analysis.walla.Match;
import hubbub.analysis.walla.MatchPlot;
import hubbub.analysis.walla.WallaFit;
import hubbub.io.OutputFile;
import hubbub.plugin.BadInputException;
import hubbub.preset.Presets;
import hubbub.preset.Settings;
import hubbub.standalone.options.ForceOption;
import hubbub.standalone.options.Progress;
import hubbub.standalone.options.SettingsOptions;
import hubbub.standalone.options.Terminal;
import hubbub.walla.Walla;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Fits Walla to the crowd on a recording. */
@Command(
    name = "match",
    description = "Fit Walla to the crowd on a recording, and keep the fit as a preset.",
    footer = {
      "",
      "What --set and --file give stays fixed. Examples:",
      "  hubbub match location.wav --save-preset scene-12 --plot fit.png",
      "  hubbub match yard.wav --set children=1 --set size=80 --save-preset yard"
    })
public final class MatchCommand implements Callable<Integer> {
  private static final int PROGRESS_STEPS = 1000;

  @Parameters(
      paramLabel = "RECORDING",
      description = "A sound file with at least 5 seconds of crowd, or better 20.")
  private Path file;

  @Option(
      names = "--save-preset",
      paramLabel = "NAME",
      description = "Keep the fit as a preset of your own, or in a JSON file.")
  private @Nullable String savedPreset;

  @Option(
      names = "--plot",
      paramLabel = "FILE.png",
      description = "Draw the spectra of the recording and of the fit.")
  private @Nullable Path plot;

  @Mixin private SettingsOptions settingsOptions;
  @Mixin private ForceOption force;
  @Mixin private Terminal terminal;

  @Override
  public Integer call() throws IOException {
    Settings given = settingsOptions.settings(Walla.STEREO);
    List<Path> inputs = new ArrayList<>(settingsOptions.inputs(Walla.STEREO));
    inputs.add(file);
    checkOutputs(inputs);
    CrowdRecording recording = read();
    terminal.say(MatchReport.whatWasMeasured(recording));
    Match match = fit(recording, given);
    terminal.out().print(MatchReport.tables(match));
    terminal.out().flush();
    MatchReport.warnings(match).forEach(terminal::warn);
    String name = String.valueOf(file.getFileName());
    if (savedPreset == null) {
      terminal.say("To keep these settings, add --save-preset NAME.");
    } else {
      String about = "Matched to " + name + ".";
      terminal.say("Wrote " + Presets.save(match.settings(), savedPreset, about, force.isOn()));
    }
    if (plot != null) {
      OutputFile.write(plot, force.isOn(), inputs, MatchPlot.png(match, name));
      terminal.say("Wrote " + plot);
    }
    return 0;
  }

  /** Refuses what it can before the long work. */
  private void checkOutputs(List<Path> inputs) throws IOException {
    if (savedPreset != null) {
      OutputFile.check(Presets.placeFor(Walla.STEREO, savedPreset), force.isOn(), inputs);
    }
    if (plot != null) {
      if (!plot.toString().toLowerCase(Locale.ROOT).endsWith(".png")) {
        throw new BadInputException(plot + ": the plot is a PNG, so end the name in .png");
      }
      OutputFile.check(plot, force.isOn(), inputs);
    }
  }

  private CrowdRecording read() {
    try (Progress progress = terminal.progress("Reading", PROGRESS_STEPS)) {
      return CrowdRecording.read(file, terminal, progress::reach);
    }
  }

  private Match fit(CrowdRecording recording, Settings given) {
    Set<String> fixed = settingsOptions.setByHand(given);
    try (Progress progress = terminal.progress("Matching", PROGRESS_STEPS)) {
      return WallaFit.fit(recording, given, fixed, terminal, progress::reach);
    }
  }
}
