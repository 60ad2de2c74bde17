package hubbub.space.room;

import hubbub.plugin.FileSlot;
import hubbub.plugin.Parameter;
import hubbub.plugin.Unit;
import hubbub.space.convolution.Convolver;
import java.util.List;
import java.util.Optional;

/** The controls of the room, which mean the same in every plugin that has one. */
public final class RoomParameters {
  public static final Parameter SIZE =
      Parameter.continuous("room_size", 4, 100, 20)
          .logarithmic()
          .in(Unit.METRES)
          .describedAs(
              "The length of the room: 8 is a bar, 20 a hall, and from 70 an open square.");
  public static final Parameter DECAY =
      Parameter.continuous("room_decay", 0.2, 10, 1.1)
          .logarithmic()
          .in(Unit.SECONDS)
          .describedAs("The time in which the middle frequencies die away by 60 dB.");
  public static final Parameter DAMPING =
      Parameter.continuous("room_damping", 0, 1, 0.5)
          .describedAs(
              "How much treble the room takes: from tiles and glass to curtains and coats.");

  public static final FileSlot<Optional<Convolver>> BRIR =
      new FileSlot<>(
          "brir",
          "Room response",
          "A measured room, as a SOFA set or a sound file, in place of size, decay and damping.",
          List.of("sofa", "wav", "flac", "aiff", "aif"),
          (file, sampleRate, log) ->
              file.isPresent()
                  ? Optional.of(MeasuredRoom.load(file.get(), sampleRate, log))
                  : Optional.empty());

  private RoomParameters() {}

  /** The {@code room} control. */
  public static Parameter wet(double usual) {
    return Parameter.continuous("room", 0, 1, usual)
        .describedAs("The balance from direct sound alone, at 0, to the room alone, at 1.");
  }
}
