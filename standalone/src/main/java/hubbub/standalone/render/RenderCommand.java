package hubbub.standalone.render;

import hubbub.io.OutputFile;
import hubbub.io.audio.WaveInfo;
import hubbub.io.time.FrameRate;
import hubbub.io.time.Timecode;
import hubbub.io.time.Times;
import hubbub.io.time.VideoInfo;
import hubbub.plugin.BadInputException;
import hubbub.plugin.Descriptor;
import hubbub.plugin.Parameter;
import hubbub.preset.Presets;
import hubbub.preset.Settings;
import hubbub.standalone.cue.Cue;
import hubbub.standalone.options.Assignment;
import hubbub.standalone.options.EditionOption;
import hubbub.standalone.options.Plugins;
import hubbub.standalone.options.SettingsOptions;
import hubbub.standalone.options.Terminal;
import hubbub.standalone.take.AutomationLane;
import hubbub.standalone.take.CurveFile;
import hubbub.standalone.take.InstanceFactory;
import hubbub.standalone.take.MidiSequence;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Renders one plugin to Broadcast WAV. */
@Command(
    name = "render",
    description = "Render a plugin to a Broadcast WAV file.",
    footer = {
      "",
      "A TIME is seconds (90), a clock time (1:30), frames (12f) or timecode (01:00:00:00).",
      "",
      "Examples:",
      "  hubbub render walla --preset busy-bar --duration 30 -o crowd.wav",
      "  hubbub render walla --duration 60 --set size=96 --automate excitement=0:0,60:1 -o"
          + " rise.wav",
      "  hubbub render binaural -i voice.wav --set azimuth=90 -o left.wav"
    })
public final class RenderCommand implements Callable<Integer> {
  private static final String WAV_ENDING = "(?is)\\.(wav|bwf|rf64)";

  /** More than a frame at any rate. */
  private static final double LEAST_DRIFT_SECONDS = 0.05;

  @Parameters(paramLabel = "PLUGIN", description = "Its id, as hubbub list shows it.")
  private String pluginName;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description = "The file to write.")
  private Path output;

  @Option(
      names = {"-i", "--input"},
      paramLabel = "FILE",
      description = "The sound for an effect to process.")
  private @Nullable Path input;

  @Mixin private SettingsOptions settingsOptions;
  @Mixin private EditionOption edition;

  @Option(
      names = "--automate",
      paramLabel = "SYMBOL=CURVE",
      description =
          "Move a parameter along the timeline: TIME:VALUE,TIME:VALUE... or"
              + " FILE.csv:COLUMN:LOW..HIGH:SMOOTHING.")
  private List<String> curves = new ArrayList<>();

  @Option(
      names = "--note",
      paramLabel = "NOTE",
      description = "Play a MIDI note: SECONDS:KEY[:VELOCITY[:LENGTH[:CHANNEL]]], as in 0:C4.")
  private List<String> notes = new ArrayList<>();

  @Option(
      names = "--midi",
      paramLabel = "FILE",
      description = "Play a standard MIDI file, and give its tempo as a host would.")
  private @Nullable Path midi;

  @Option(
      names = "--midi-at",
      paramLabel = "TIME",
      description = "Where on the timeline that file starts. Default: 0.")
  private String midiStart = "0";

  @Option(
      names = "--save-preset",
      paramLabel = "NAME",
      description = "Keep the settings as a preset of your own, or in a JSON file.")
  private @Nullable String savedPreset;

  @Mixin private TimingOptions timingOptions;

  @Option(
      names = "--loop",
      description = "Make a generator's end run into its start, and mark the file as a loop.")
  private boolean loop;

  @Option(
      names = "--review",
      paramLabel = "FILE",
      description = "Copy --video, with the mix as its sound, to a MOV, MP4 or MKV file.")
  private @Nullable Path review;

  @Mixin private SceneLists sceneLists;
  @Mixin private DeliveryOptions delivery;
  @Mixin private Terminal terminal;

  @Override
  public Integer call() throws IOException {
    delivery.check();
    Descriptor plugin = Plugins.named(pluginName);
    edition.check(plugin);
    Optional<VideoInfo> video = timingOptions.video();
    Optional<Double> videoStart = video.flatMap(this::startOf);
    Cue cue = cue(plugin, video, videoStart);
    List<SideFile> extras = extras(cue, video, videoStart);
    InstanceFactory stock = new InstanceFactory(terminal);
    Job job = new Planner(delivery, stock, terminal).plan(cue, loop);
    job.checkFiles(delivery.isForced(), job.inputs());
    if (savedPreset != null) {
      OutputFile.check(Presets.placeFor(plugin, savedPreset), delivery.isForced(), job.inputs());
    }
    new JobRunner(delivery, stock, terminal).record(List.of(job), extras);
    if (savedPreset != null) {
      terminal.say("Wrote " + Presets.save(cue.settings(), savedPreset, "", delivery.isForced()));
    }
    return 0;
  }

  /** Timecodes that run at different speeds give one moment two labels, which would surprise. */
  private Optional<Double> startOf(VideoInfo video) {
    Optional<FrameRate> given = delivery.frameRate();
    Optional<Double> start = video.startSeconds(given, terminal);
    if (start.isPresent() && given.isPresent()) {
      Timecode stamped = Timecode.nearest(start.get(), given.get());
      Timecode own = Timecode.nearest(start.get(), video.frameRate().orElse(given.get()));
      if (Math.abs(stamped.labelSeconds() - own.labelSeconds()) > LEAST_DRIFT_SECONDS) {
        terminal.warn(
            "%s starts at %s at its own rate of %s, which is %s at --fps %s"
                .formatted(video.file(), own, own.rate(), stamped, stamped.rate()));
      }
    }
    return start;
  }

  private Cue cue(Descriptor plugin, Optional<VideoInfo> video, Optional<Double> videoStart) {
    String fileName = String.valueOf(output.getFileName());
    if (!fileName.matches("(?s).+" + WAV_ENDING)) {
      throw new BadInputException(
          output + ": Hubbub writes Broadcast WAV, so end the name in .wav");
    }
    Optional<Path> source = Optional.ofNullable(input);
    Optional<FrameRate> rate =
        delivery
            .frameRate()
            .or(() -> video.flatMap(VideoInfo::frameRate))
            .or(() -> source.map(WaveInfo::read).flatMap(WaveInfo::frameRate));
    Settings settings = withPicture(settingsOptions.settings(plugin), video);
    List<Path> documents = new ArrayList<>(settingsOptions.inputs(plugin));
    video.ifPresent(info -> documents.add(info.file()));
    return new Cue(
        fileName.replaceFirst(WAV_ENDING + "$", ""),
        settings,
        curves.stream().map(text -> lane(settings, text, rate)).toList(),
        MidiSequence.of(notes, Optional.ofNullable(midi), Times.parse(midiStart, rate), rate),
        source,
        timingOptions.timing(rate, video, videoStart),
        output,
        documents);
  }

  /** A plugin that follows a video follows the one of --video, unless it was given another. */
  private static Settings withPicture(Settings settings, Optional<VideoInfo> video) {
    String slot = Planner.VIDEO_SLOT;
    boolean wanted = settings.fileSymbols().contains(slot) && !settings.files().containsKey(slot);
    return wanted && video.isPresent()
        ? settings.withFile(slot, video.get().file().toString(), Path.of(""))
        : settings;
  }

  private static AutomationLane lane(Settings settings, String text, Optional<FrameRate> rate) {
    Assignment curve = Assignment.parse(text, "--automate gain=0:-20,10:0");
    Parameter parameter = settings.parameter(curve.name());
    return CurveFile.isNamedBy(curve.value())
        ? CurveFile.read(parameter, curve.value(), Path.of(""), rate, 0)
        : AutomationLane.ofPoints(parameter, curve.value(), time -> Times.parse(time, rate));
  }

  private List<SideFile> extras(Cue cue, Optional<VideoInfo> video, Optional<Double> videoStart) {
    List<SideFile> extras = new ArrayList<>(sceneLists.extras(cue));
    if (review != null) {
      VideoInfo picture = video.orElseThrow(() -> new BadInputException("--review needs --video"));
      double start = videoStart.or(cue.timing()::start).orElse(0.0);
      extras.add(
          new Review(picture, start, videoStart.flatMap(picture::pictureTimecodeAt), review));
    }
    return extras;
  }
}
