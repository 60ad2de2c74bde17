package hubbub.ui.view.scene;

import hubbub.plugin.BadInputException;
import hubbub.scene.library.Library;
import hubbub.scene.model.Score;
import hubbub.scene.model.SoundSource;
import hubbub.scene.model.Track;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;

/** Looks for a scene's recordings. The plugin plays on, and names the missing in the log. */
final class MissingSounds {
  private static final int MOST_NAMED = 3;

  private MissingSounds() {}

  /** What to tell the user; empty if every recording is there. */
  static String notice(Score score, Library library) {
    List<String> missing = new ArrayList<>();
    for (Track track : score.tracks()) {
      if (!track.mute() && track.source() instanceof SoundSource.SoundClass soundClass) {
        missing.addAll(missingOf(soundClass, library));
      }
    }
    if (missing.isEmpty()) {
      return "";
    }
    List<String> names = missing.stream().distinct().toList();
    String named = String.join(", ", names.stream().limit(MOST_NAMED).toList());
    String others =
        names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "";
    return "Missing from %s: %s%s. Put back what is missing, and choose the scene again."
        .formatted(library.folder(), named, others);
  }

  private static List<String> missingOf(SoundSource.SoundClass soundClass, Library library) {
    if (!exists(soundClass.name(), library)) {
      return List.of(soundClass.name());
    }
    return soundClass.sounds().stream()
        .map(sound -> soundClass.name() + "/" + sound)
        .filter(name -> !exists(name, library))
        .toList();
  }

  private static boolean exists(String name, Library library) {
    try {
      return Files.exists(library.resolve(name));
    } catch (BadInputException outsideTheLibrary) {
      return false;
    }
  }
}
