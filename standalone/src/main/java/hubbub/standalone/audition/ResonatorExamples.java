package hubbub.standalone.audition;

import hubbub.preset.Preset;

/** Each of Resonator's objects, played as its preset is meant to be: by a track, or by notes. */
final class ResonatorExamples {
  private static final String STRIKES = "0.2:C4 1.2:C4:70 1.8:C4:110 2.6:G4:90";
  private static final String TUNE = "0.2:C5:90:0.5 0.7:E5:80:0.5 1.2:G5:90:0.5 1.7:B5:100:2";

  private ResonatorExamples() {}

  static Example of(Preset preset) {
    Clip object = Clip.of("resonator", preset);
    return switch (preset.id()) {
      case "wooden-floor" ->
          Example.of(preset, "the sampler's footstep", object.fedBy(VaryExamples.STEPS));
      case "crockery", "dumpster" ->
          Example.of(
              preset, "a double knock from Scene's library", object.fedBy(VaryExamples.KNOCKS));
      case "frozen-choir" ->
          Example.of(preset, "one held note", object.notes("0.2:C4:100:6").lasting(8));
      case "swarm" ->
          Example.of(
              preset,
              "one held note, with the middle band rising",
              object.notes("0.2:C4:100:6").with("--automate band2_centre=1:800,6:2400").lasting(8));
      case "tower-bell" ->
          Example.of(preset, "two notes", object.notes("0.2:C4 2.2:G3").lasting(14));
      case "vibraphone" -> Example.of(preset, "four notes", object.notes(TUNE).lasting(5));
      default -> Example.of(preset, "four notes", object.notes(STRIKES).lasting(5));
    };
  }
}
