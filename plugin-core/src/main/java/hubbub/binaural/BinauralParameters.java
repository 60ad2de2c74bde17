package hubbub.binaural;

import hubbub.plugin.Parameter;
import hubbub.plugin.Unit;
import hubbub.space.room.RoomParameters;

/** The controls of Hubbub Binaural. */
final class BinauralParameters {
  /** Twice round, so that automation can circle without a jump and 270 means what it says. */
  static final Parameter AZIMUTH =
      angle(
          "azimuth", 360, "The direction of the source: 0 ahead, 90 left, 180 behind, -90 right.");

  static final Parameter ELEVATION =
      angle("elevation", 90, "The height of the source: 90 overhead, -90 underfoot.");
  static final Parameter DISTANCE =
      Parameter.continuous("distance", 0.2, 100, 1)
          .logarithmic()
          .in(Unit.METRES)
          .describedAs(
              "Further is quieter, duller and more reverberant; within 1 m one ear gains.");
  static final Parameter WIDTH =
      Parameter.continuous("width", 0, 180, 60)
          .in(Unit.DEGREES)
          .describedAs("The angle between the left and the right channel.");

  static final Parameter ROLLOFF =
      Parameter.continuous("rolloff", 0, 1, 1)
          .describedAs("How much distance changes the level: 1 is natural, 0 leaves it to you.");
  static final Parameter AIR =
      Parameter.continuous("air", 0, 4, 1)
          .describedAs("How much treble the air takes over the distance; 1 is natural.");
  static final Parameter DOPPLER =
      Parameter.toggle("doppler", false)
          .describedAs(
              "Delays the sound by its time of travel, which bends the pitch as it moves.");

  static final Parameter ROOM = RoomParameters.wet(0);

  static final Parameter HEAD_YAW =
      angle("head_yaw", 180, "The turn of the listener's head, positive to the left.");
  static final Parameter HEAD_PITCH =
      angle("head_pitch", 180, "The nod of the listener's head, positive upwards.");
  static final Parameter HEAD_ROLL =
      angle("head_roll", 180, "The tilt of the listener's head, positive to the right shoulder.");
  static final Parameter HEAD_SIZE =
      Parameter.continuous("head_size", 75, 125, 100)
          .in(Unit.PERCENT)
          .describedAs(
              "The size of the listener's head against the HRTF's; it scales the ears' delay.");
  static final Parameter EQUALISATION =
      Parameter.toggle("equalisation", true)
          .describedAs("Evens out the HRTF's tone and level; off plays it as it was measured.");

  private BinauralParameters() {}

  private static Parameter angle(String symbol, double reach, String description) {
    return Parameter.continuous(symbol, -reach, reach, 0).in(Unit.DEGREES).describedAs(description);
  }
}
