package hubbub.standalone.render;

import hubbub.catalogue.Catalogue;
import hubbub.io.audio.Slate.Field;
import hubbub.io.audio.WaveInfo;
import hubbub.io.riff.Markers;
import hubbub.io.time.FrameRate;
import hubbub.io.time.Times;
import hubbub.plugin.BadInputException;
import hubbub.plugin.Descriptor;
import hubbub.plugin.Log;
import hubbub.plugin.Standard;
import hubbub.preset.Settings;
import hubbub.standalone.cue.Cue;
import hubbub.standalone.take.AutomationLane;
import hubbub.standalone.take.InstanceFactory;
import hubbub.standalone.take.Span;
import hubbub.standalone.take.Take;
import hubbub.standalone.take.Timing;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Turns a cue into a job, checking all that can be checked before any sound is made. */
final class Planner {
  /** The symbol of a plugin's file that is the picture itself. It has no built-in stand-in. */
  static final String VIDEO_SLOT = "video";

  /** The symbol of a plugin's switch for following a tempo, which a file can give without notes. */
  private static final String HOST_TEMPO = "host_tempo";

  static final int USUAL_RATE = 48_000;
  private static final double USUAL_PREROLL_SECONDS = 8;

  private final DeliveryOptions delivery;
  private final InstanceFactory stock;
  private final Log log;

  Planner(DeliveryOptions delivery, InstanceFactory stock, Log log) {
    this.delivery = delivery;
    this.stock = stock;
    this.log = log;
  }

  Job plan(Cue cue) {
    return plan(cue, false);
  }

  Job plan(Cue cue, boolean loops) {
    requireFittingSources(cue);
    cue.score().warnings().forEach(log::warn);
    Optional<Take.Input> input = cue.input().map(this::inspect);
    Settings settings = input.map(source -> fitted(cue.settings(), source)).orElse(cue.settings());
    int rate = delivery.sampleRate().or(() -> input.map(this::rateFor)).orElse(USUAL_RATE);
    InstanceFactory.Facts facts = stock.facts(settings, rate);
    WaveInfo source =
        input
            .map(file -> file.info().atRate(rate))
            .orElse(WaveInfo.of(rate, settings.plugin().outputs().get(0).layout()));
    Optional<FrameRate> frameRate = cue.timing().frameRate().or(source::frameRate);
    Span span = spanOf(cue, source, facts, frameRate);
    List<AutomationLane> lanes =
        cue.lanes().stream()
            .filter(l -> settings.plugin().indexOf(l.parameter().symbol()) >= 0)
            .toList();
    Take take = new Take(settings, lanes, cue.score(), input, rate, span);
    List<Stem> stems = Stem.of(take, cue.output(), facts.parts(), delivery);
    if (delivery.hasStems() && stems.stream().allMatch(stem -> stem.label().isEmpty())) {
      log.warn(settings.plugin() + " has no stems, so only its mix is written");
    }
    int joinFrames = loops ? Loops.joinFrames(take, facts) : 0;
    Markers markers =
        loops
            ? Markers.looping(span.frames().orElseThrow())
            : source.markers().delayed(span.head());
    WaveInfo info =
        source
            .stamped(span.stamp(), frameRate)
            .with(markers)
            .with(source.slate().withDefault(Field.DESCRIPTION, cue.name()))
            .with(Field.RECIPE, Recipes.of(cue, take, frameRate, delivery, loops));
    TakeCredit credit = new TakeCredit(joinFrames > 0 ? take.lengthenedBy(joinFrames) : take);
    return new Job(cue, take, info, credit, stems, joinFrames);
  }

  private static void requireFittingSources(Cue cue) {
    Descriptor plugin = cue.settings().plugin();
    if (plugin.inputs().isEmpty() && cue.input().isPresent()) {
      throw new BadInputException(plugin + " makes its own sound, and takes no input");
    }
    if (plugin.file(VIDEO_SLOT).isPresent() && !cue.settings().files().containsKey(VIDEO_SLOT)) {
      throw new BadInputException(plugin + " needs a video: add --file video=FILE");
    }
    Optional<Path> midi = cue.score().file();
    if (midi.isPresent() && cue.score().isEmpty() && plugin.indexOf(HOST_TEMPO) < 0) {
      throw new BadInputException(midi.get() + " has no notes");
    }
    if (!plugin.takesMidi() && !cue.score().isEmpty()) {
      throw new BadInputException(plugin + " takes no MIDI notes");
    }
    if (plugin.category() == Descriptor.Category.INSTRUMENT && cue.score().isEmpty()) {
      throw new BadInputException(plugin + " needs notes to play (--note, --midi)");
    }
    if (!plugin.isGenerator() && cue.input().isEmpty() && cue.score().isEmpty()) {
      boolean mayPlayItself =
          plugin.takesMidi() && cue.timing().duration().or(cue.timing()::end).isPresent();
      if (!mayPlayItself) {
        String notes = plugin.takesMidi() ? ", or notes to play (--note, --midi)" : "";
        throw new BadInputException(plugin + " needs an input file (-i)" + notes);
      }
    }
    Set<String> automated = new HashSet<>();
    for (AutomationLane lane : cue.lanes()) {
      if (!automated.add(lane.parameter().symbol())) {
        throw new BadInputException(lane.parameter() + " is automated twice");
      }
    }
  }

  private Take.Input inspect(Path file) {
    return new Take.Input(file, WaveInfo.read(file, log));
  }

  private int rateFor(Take.Input input) {
    int rate = input.info().sampleRate();
    if (rate >= DeliveryOptions.LOWEST_RATE && rate <= DeliveryOptions.HIGHEST_RATE) {
      return rate;
    }
    log.warn("no plugin runs at %d Hz, so %s is resampled".formatted(rate, input.file()));
    return USUAL_RATE;
  }

  /** Prefers the sibling that is as wide as the input, so that its channels stay in step. */
  private Settings fitted(Settings settings, Take.Input input) {
    Descriptor plugin = settings.plugin();
    int channels = input.info().channels();
    if (channels <= plugin.inputChannels()) {
      return settings;
    }
    if (!Take.keepsChannels(plugin)) {
      String width = plugin.inputChannels() == 1 ? "mono" : "stereo";
      String fold = ". They are taken for " + input.info().tracks().layout().description();
      log.warn(
          "%s has %d channels, which %s hears as %s%s"
              .formatted(input.file(), channels, plugin, width, channels > 2 ? fold : ""));
      return settings;
    }
    return Catalogue.renderable().stream()
        .filter(other -> other.family().equals(plugin.family()) && Take.keepsChannels(other))
        .filter(other -> other.inputChannels() == channels)
        .findFirst()
        .map(settings::forSibling)
        .orElse(settings);
  }

  private Span spanOf(
      Cue cue, WaveInfo source, InstanceFactory.Facts facts, Optional<FrameRate> frameRate) {
    int rate = source.sampleRate();
    Timing timing = cue.timing();
    long start =
        timing.start().map(time -> Times.toFrames(time, rate)).orElse(source.timeReference());
    long from = Times.toFrames(timing.from(), rate);
    Optional<Long> frames = Span.lengthOf(timing, start, rate);
    if (frames.isEmpty() && cue.settings().plugin().isGenerator()) {
      frames = Optional.of(naturalLength(cue.settings(), facts, from, rate));
    }
    long handle = Times.toFrames(delivery.handleSeconds(frameRate), rate);
    if (handle > start) {
      log.warn("the first handle is cut short, since a file cannot start before 00:00:00:00");
    }
    double wanted = delivery.prerollSeconds(frameRate).orElse(USUAL_PREROLL_SECONDS);
    long preroll =
        Math.min(Times.toFrames(wanted, rate), Math.max(0, from - Math.min(handle, start)));
    return new Span(start, from, frames, handle, preroll);
  }

  private static long naturalLength(
      Settings settings, InstanceFactory.Facts facts, long from, int rate) {
    long length =
        facts
            .lengthFrames()
            .orElseThrow(
                () ->
                    new BadInputException(
                        settings.plugin() + " needs a length: give --duration, --end or --video"));
    long left = length + Math.round((double) settings.value(Standard.OFFSET) * rate) - from;
    if (left <= 0) {
      throw new BadInputException(
          settings.plugin() + " has ended before the place that --from gives");
    }
    return left;
  }
}
