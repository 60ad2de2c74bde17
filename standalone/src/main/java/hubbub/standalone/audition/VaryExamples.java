package hubbub.standalone.audition;

import hubbub.io.text.Numbers;
import hubbub.preset.Preset;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** For each of Vary's presets, a hit of its kind that repeats exactly, and Vary's takes of it. */
final class VaryExamples {
  private static final int REPEATS = 8;
  private static final int LEAD_MILLISECONDS = 200;

  /** The sampler's own footstep, at a walk. */
  static final Clip STEPS = repeated(Clip.of("input-footsteps", "vary-sampler"), 550);

  static final Clip KNOCKS =
      repeated(
          Clip.of("input-knocks", "vary-sampler")
              .with("--file hit=builtin:library/events/doors/knocks/knocks-1.flac"),
          700);

  private VaryExamples() {}

  static Example of(Preset preset) {
    return switch (preset.id()) {
      case "clap" -> varied(preset, "a clap from Walla", clap());
      case "gunshot" -> varied(preset, "a burst of noise from Resonator, for a shot", shot());
      case "hi-hat" ->
          varied(
              preset,
              "Resonator's cymbal, damped",
              struck("hi-hat", 250, "object=cymbal", "decay=0.05"));
      case "knock" -> varied(preset, "a double knock from Scene's library", KNOCKS);
      case "snare" -> varied(preset, "a burst of noise from Resonator, for a snare", snare());
      case "thud" ->
          varied(
              preset,
              "Resonator's drum, low and damped",
              struck("thud", 500, "object=drum", "pitch=-10", "decay=0.3"));
      case "tom" ->
          varied(preset, "Resonator's drum", struck("tom", 500, "object=drum", "decay=0.6"));
      default -> varied(preset, "the sampler's footstep", STEPS);
    };
  }

  private static Example varied(Preset preset, String source, Clip hits) {
    return Example.of(preset, source, Clip.of("vary", preset).fedBy(hits));
  }

  private static Clip clap() {
    Clip clapper =
        Clip.of("input-clapper", "walla")
            .set("size=1", "chattiness=0", "applause=1", "room=0", "width=0", "distance=1")
            .lasting(2);
    return repeated(Clip.of("input-claps", "vary-sampler").fedBy(clapper), 400);
  }

  private static Clip shot() {
    Clip burst =
        noise("shot")
            .set(
                "decay=1.8",
                "band1_centre=110",
                "band1_width=2.5",
                "band2_level=0",
                "band3_level=-3");
    return repeated(Clip.of("input-shots", "vary-sampler").fedBy(burst), 450);
  }

  private static Clip snare() {
    Clip burst = noise("snare").set("decay=0.7", "band1_width=0.2", "band3_level=0");
    return repeated(Clip.of("input-snares", "vary-sampler").fedBy(burst), 375);
  }

  private static Clip noise(String name) {
    return Clip.of("input-" + name, "resonator")
        .set("object=bands", "band2_width=3", "band3_centre=5000", "band3_width=3")
        .notes("0:C4:127:0.02")
        .lasting(1);
  }

  private static Clip struck(String name, int gapMilliseconds, String... object) {
    Clip hit =
        Clip.of("input-" + name, "resonator").set(object).set("gain=10").notes("0:C4").lasting(1);
    return repeated(Clip.of("input-" + name + "s", "vary-sampler").fedBy(hit), gapMilliseconds);
  }

  /** Pinned, the sampler plays the same one of a file's hits each time. */
  private static Clip repeated(Clip sampler, int gapMilliseconds) {
    String notes =
        IntStream.range(0, REPEATS)
            .mapToObj(
                hit -> Numbers.format((LEAD_MILLISECONDS + hit * gapMilliseconds) / 1000.0) + ":C4")
            .collect(Collectors.joining(" "));
    double seconds = (LEAD_MILLISECONDS + (REPEATS + 1) * gapMilliseconds) / 1000.0;
    return sampler.set("amount=0", "pin=on").notes(notes).lasting(seconds);
  }
}
