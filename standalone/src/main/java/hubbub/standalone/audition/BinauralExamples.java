package hubbub.standalone.audition;

import hubbub.preset.Preset;

/** A dry voice at each of Binaural's places. */
final class BinauralExamples {
  private static final String ONE_VOICE = "one dry voice from Walla";
  private static final Clip VOICE =
      Clip.of("input-voice", "walla")
          .set("size=1", "chattiness=1", "excitement=0.35", "room=0", "width=0", "gain=7")
          .lasting(6)
          .mono();

  private static final Clip MIX = Clip.of("input-mix", "scene").preset("woodland").lasting(8);

  /** A straight line at 10 m/s, from left to right, that passes 5 m ahead. */
  private static final String FLIGHT =
      "--automate azimuth=0:81,2:63,2.5:45,3:0,3.5:-45,4:-63,6:-81"
          + " --automate distance=0:30,2:11,2.5:7,3:5,3.5:7,4:11,6:30";

  private BinauralExamples() {}

  static Example of(Preset preset) {
    Clip placed = Clip.of("binaural", preset).fedBy(VOICE);
    return switch (preset.id()) {
      case "fly-by" -> Example.of(preset, ONE_VOICE, placed.with(FLIGHT));
      case "listening-room" ->
          Example.of(preset, "Scene's woodland", Clip.of("binaural-stereo", preset).fedBy(MIX));
      default -> Example.of(preset, ONE_VOICE, placed);
    };
  }
}
