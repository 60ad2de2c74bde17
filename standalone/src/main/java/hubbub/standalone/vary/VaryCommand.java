package hubbub.standalone.vary;

import static hubbub.vary.VaryParameters.TAKE;

import hubbub.analysis.vary.CutPlot;
import hubbub.analysis.vary.CutRecording;
import hubbub.analysis.vary.RealTakes;
import hubbub.analysis.vary.Spread;
import hubbub.analysis.vary.SpreadPlot;
import hubbub.analysis.vary.TakeSelection;
import hubbub.analysis.vary.TakeTrial;
import hubbub.io.OutputFile;
import hubbub.io.audio.Slate;
import hubbub.io.audio.Sound;
import hubbub.io.audio.SoundFiles;
import hubbub.io.audio.WaveInfo;
import hubbub.io.text.Numbers;
import hubbub.plugin.BadInputException;
import hubbub.preset.Presets;
import hubbub.preset.Settings;
import hubbub.standalone.options.BitsOption;
import hubbub.standalone.options.ForceOption;
import hubbub.standalone.options.Recipe;
import hubbub.standalone.options.SettingsOptions;
import hubbub.standalone.options.Terminal;
import hubbub.vary.TakeNumbers;
import hubbub.vary.Vary;
import hubbub.vary.VaryParameters;
import hubbub.vary.onset.Cut;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Makes numbered takes of recorded hits. */
@Command(
    name = "vary",
    description = "Make many takes from one recorded hit, or from each hit of a recording.",
    footer = {
      "",
      "Examples:",
      "  hubbub vary knock.wav --count 40 -o knocks",
      "  hubbub vary left.wav right.wav --preset footstep --pitch 0.5 -o steps",
      "  hubbub vary session.wav --cut --count 4 --plot cuts.png -o takes",
      "  hubbub vary snap.wav --like real-snaps --save-preset my-snap --plot fit.png -o snaps"
    })
public final class VaryCommand implements Callable<Integer> {
  private static final int MOST_SEMITONES = 12;

  /** Each hit of a recording starts this many takes on, so that they do not share their filters. */
  private static final int TAKES_PER_HIT = 101;

  @Parameters(
      paramLabel = "HIT",
      arity = "1..*",
      description = "Sound files. Each is one hit, unless --cut is given.")
  private List<Path> hits = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "The folder for the takes: HIT_01.wav and so on.")
  private @Nullable Path folder;

  @Option(names = "--count", paramLabel = "N", description = "Takes of each hit. Default: 10.")
  private int count = 10;

  @Option(
      names = "--pitch",
      paramLabel = "SEMITONES",
      description = "Also play each take up to this much higher or lower. Default: 0.")
  private double pitchSemitones;

  @Mixin private CutOptions cutOptions;
  @Mixin private SettingsOptions settingsOptions;

  @Option(
      names = "--like",
      paramLabel = "DIR",
      description = "Fit the settings, so that the takes differ as the real ones in DIR do.")
  private @Nullable Path like;

  @Option(
      names = "--fit-body",
      description = "Let --like fit Body too, as it does when a preset such as thud has it on.")
  private boolean fitBody;

  @Option(
      names = "--save-preset",
      paramLabel = "NAME",
      description = "Keep the settings, or the fit, as a preset of your own or in a JSON file.")
  private @Nullable String savedPreset;

  @Option(
      names = "--plot",
      paramLabel = "FILE.png",
      description = "Draw the real and the generated spread by frequency; with --cut, the cuts.")
  private @Nullable Path plot;

  @Mixin private BitsOption bits;
  @Mixin private ForceOption force;
  @Mixin private Terminal terminal;

  private final List<Path> inputs = new ArrayList<>();
  private final Map<String, Spread> spreads = new LinkedHashMap<>();
  private @Nullable Likeness likeness;
  private @Nullable Settings firstFit;

  @Override
  public Integer call() throws IOException {
    Settings settings = settingsOptions.settings(Vary.MONO);
    checkOptions(settings);
    List<HitFile> sources = HitFile.of(hits);
    inputs.addAll(hits);
    inputs.addAll(settingsOptions.inputs(Vary.MONO));
    if (like != null) {
      RealTakes real = RealTakes.in(like);
      likeness = Likeness.of(real, settings, settingsOptions.setByHand(settings), fitBody);
      inputs.addAll(real.files());
      spreads.put("Real takes", real.spread());
      terminal.say("%d real takes: spread %s".formatted(real.files().size(), real.spread()));
    }
    hits.forEach(hit -> WaveInfo.read(hit, terminal));
    if (cutOptions.isOn()) {
      cutAndVary(sources, settings);
    } else {
      varyWhole(sources, settings);
    }
    savePreset(Objects.requireNonNullElse(firstFit, settings));
    return 0;
  }

  private void checkOptions(Settings settings) {
    cutOptions.check();
    require(like != null || !fitBody, "--fit-body needs --like");
    require(
        !fitBody || !settingsOptions.setByHand(settings).contains(VaryParameters.BODY.symbol()),
        "--fit-body and --set body contradict each other");
    require(
        folder != null || savedPreset != null || plot != null,
        "give a folder for the takes: -o DIR");
    require(
        count >= 1 && count < TakeNumbers.COUNT,
        "--count must be from 1 to " + (TakeNumbers.COUNT - 1));
    require(
        pitchSemitones >= 0 && pitchSemitones <= MOST_SEMITONES,
        "--pitch must be from 0 to " + MOST_SEMITONES + " semitones");
    require(
        like == null || settings.value(VaryParameters.AMOUNT) > 0,
        "at amount 0 the takes are copies, so --like has nothing to fit");
    require(
        plot == null || plot.toString().toLowerCase(Locale.ROOT).endsWith(".png"),
        plot + ": the plot is a PNG, so end the name in .png");
  }

  private void varyWhole(List<HitFile> sources, Settings settings) throws IOException {
    checkOutputs(sources);
    for (HitFile source : sources) {
      Sound hit = SoundFiles.read(source.file());
      vary(source, source.file().toString(), hit, infoOf(source, settings), settings);
    }
    if (plot != null) {
      writePlot(plot, SpreadPlot.png(spreads));
    }
  }

  private void cutAndVary(List<HitFile> sources, Settings settings) throws IOException {
    List<CutRecording> recordings = new ArrayList<>();
    List<HitFile> parts = new ArrayList<>();
    for (HitFile source : sources) {
      CutRecording recording = cutOptions.cut(source.file());
      int found = recording.cuts().size();
      terminal.say(
          "Found %d %s in %s".formatted(found, found == 1 ? "hit" : "hits", source.file()));
      recordings.add(recording);
      IntStream.range(0, found).forEach(index -> parts.add(source.part(index, found)));
    }
    checkOutputs(parts);
    if (plot != null) {
      writePlot(plot, CutPlot.png(recordings));
    }
    if (folder != null || likeness != null) {
      for (int i = 0; i < sources.size(); i++) {
        varyCuts(sources.get(i), recordings.get(i), settings);
      }
    }
  }

  private void varyCuts(HitFile source, CutRecording recording, Settings settings)
      throws IOException {
    WaveInfo whole = infoOf(source, settings);
    recording.forEachHit(
        (index, hit) -> {
          Cut cut = recording.cuts().get(index);
          double seconds = recording.secondsAt(cut.onset());
          String title = String.format(Locale.ROOT, "hit %d, at %.2f s", index + 1, seconds);
          WaveInfo info = whole.from(cut.start());
          int take = (int) settings.value(TAKE) + index * TAKES_PER_HIT;
          Settings own =
              index == 0 ? settings : settings.with(TAKE.symbol(), take % TakeNumbers.COUNT);
          vary(source.part(index, recording.cuts().size()), title, hit, info, own);
        });
  }

  /** Refuses what it can before anything is written. */
  private void checkOutputs(List<HitFile> sources) throws IOException {
    require(
        like == null || savedPreset == null || sources.size() == 1,
        "each hit gets a fit of its own, so --like with --save-preset takes one hit");
    List<Path> outputs = new ArrayList<>();
    if (folder != null) {
      require(Files.isDirectory(folder) || !Files.exists(folder), folder + " is not a folder");
      for (HitFile source : sources) {
        outputs.addAll(source.targets(folder, count));
      }
    }
    Optional.ofNullable(plot).ifPresent(outputs::add);
    if (savedPreset != null) {
      outputs.add(Presets.placeFor(Vary.MONO, savedPreset));
    }
    for (Path output : outputs) {
      OutputFile.check(output, force.isOn(), inputs);
    }
  }

  private void vary(HitFile source, String title, Sound hit, WaveInfo info, Settings settings)
      throws IOException {
    TakeTrial trial = new TakeTrial(hit, pitchSemitones);
    TakeSelection selection =
        likeness == null
            ? TakeSelection.of(trial, settings, count)
            : likeness.select(trial, settings, count);
    terminal.say("Takes of %s: spread %s".formatted(title, selection.spread()));
    spreads.put("Generated from " + source.name(), selection.spread());
    if (likeness != null) {
      likeness.report(title, trial, selection, terminal);
      firstFit = Objects.requireNonNullElse(firstFit, selection.settings());
    }
    if (folder != null) {
      new TakeWriter(pitchSemitones, bits.depth(), force.isOn(), inputs, terminal)
          .write(title, hit, info, selection, source.targets(folder, count));
    }
  }

  private WaveInfo infoOf(HitFile source, Settings settings) {
    return WaveInfo.read(source.file()).with(Slate.Field.RECIPE, recipe(source, settings));
  }

  private void writePlot(Path file, byte[] png) throws IOException {
    OutputFile.write(file, force.isOn(), inputs, png);
    terminal.say("Wrote " + file);
  }

  private void savePreset(Settings settings) throws IOException {
    if (savedPreset != null) {
      String about =
          likeness == null ? "" : "Fitted to a spread of " + likeness.real().spread() + ".";
      terminal.say("Wrote " + Presets.save(settings, savedPreset, about, force.isOn()));
    }
  }

  private String recipe(HitFile source, Settings settings) {
    Recipe recipe = new Recipe().add("vary", Recipe.nameOf(source.file()), "--count", "" + count);
    cutOptions.addTo(recipe);
    if (pitchSemitones > 0) {
      recipe.add("--pitch", Numbers.format(pitchSemitones));
    }
    if (likeness == null) {
      recipe.add(settings);
    } else {
      likeness.addTo(recipe, settings);
    }
    return recipe.add("--bits", bits.depth().toString(), "-o", "takes").toString();
  }

  private static void require(boolean condition, String refusal) {
    if (!condition) {
      throw new BadInputException(refusal);
    }
  }
}
