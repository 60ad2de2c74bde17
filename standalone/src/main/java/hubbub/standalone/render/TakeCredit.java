package hubbub.standalone.render;

import hubbub.io.audio.Slate;
import hubbub.io.audio.SoundFiles;
import hubbub.io.audio.WaveInfo;
import hubbub.plugin.Descriptor;
import hubbub.plugin.Parameter;
import hubbub.plugin.Standard;
import hubbub.scene.Scene;
import hubbub.scene.model.SceneFile;
import hubbub.scene.model.Score;
import hubbub.scene.model.Setting;
import hubbub.scene.model.Track;
import hubbub.standalone.take.AutomationLane;
import hubbub.standalone.take.Span;
import hubbub.standalone.take.Take;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the files of a take owe: for the built-in data that is heard in them, and for their input.
 */
final class TakeCredit {
  private final Take take;
  private final String inherited;
  private final Optional<Score> scene;
  private final double fromSeconds;
  private final double toSeconds;

  TakeCredit(Take take) {
    this.take = take;
    inherited =
        sourcesOf(take)
            .map(source -> source.slate().get(Slate.Field.CREDIT))
            .collect(Collectors.joining("\n"));
    scene =
        take.plugin() == Scene.STEREO
            ? Optional.of(
                SceneFile.read(
                    take.settings().files().getOrDefault(Scene.FILE, Scene.defaultFile())))
            : Optional.empty();

    // What is played in the pre-roll rings on into the file.
    Span span = take.span();
    double rate = take.sampleRate();
    fromSeconds = (span.firstPosition() - span.preroll()) / rate;
    toSeconds =
        span.fileFrames()
            .map(frames -> (span.firstPosition() + frames - 1) / rate)
            .orElse(Double.MAX_VALUE);
  }

  /** The credit of the mix, or of one part when it is soloed. It is empty if none is owed. */
  String of(OptionalInt part) {
    List<String> lines = new ArrayList<>(take.settings().credits(this::highest));
    scene.ifPresent(score -> lines.addAll(creditsOf(score, part)));
    lines.removeIf(inherited::contains);
    return (inherited + "\n" + String.join(" ", lines)).strip();
  }

  /** An effect's input, or the recordings that an instrument plays. */
  private static Stream<WaveInfo> sourcesOf(Take take) {
    if (take.plugin().category() == Descriptor.Category.INSTRUMENT) {
      return take.settings().files().values().stream()
          .filter(SoundFiles::isAudio)
          .map(WaveInfo::read);
    }
    return take.input().map(Take.Input::info).stream();
  }

  private List<String> creditsOf(Score score, OptionalInt part) {
    return Scene.credits(
        score, track -> part.orElse(track) == track && plays(score, track), this::highest);
  }

  private boolean plays(Score score, int index) {
    if (laneOf(Standard.OFFSET).isPresent()) {
      return true;
    }
    Track track = score.tracks().get(index);
    double offset = take.settings().value(Standard.OFFSET);
    return track.get(Setting.START) + offset <= toSeconds
        && score.stopSeconds(track) + offset > fromSeconds;
  }

  private double highest(Parameter control) {
    return laneOf(control)
        .map(lane -> lane.highest(fromSeconds, toSeconds))
        .orElse((double) take.settings().value(control));
  }

  private Optional<AutomationLane> laneOf(Parameter control) {
    return take.lanes().stream()
        .filter(lane -> lane.parameter().symbol().equals(control.symbol()))
        .findFirst();
  }
}
