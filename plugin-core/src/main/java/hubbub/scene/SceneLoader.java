package hubbub.scene;

import hubbub.io.LinkedFiles;
import hubbub.plugin.BadInputException;
import hubbub.plugin.FileSlot;
import hubbub.plugin.Log;
import hubbub.scene.library.Library;
import hubbub.scene.library.Selection;
import hubbub.scene.model.SceneFile;
import hubbub.scene.model.Score;
import hubbub.scene.model.SoundSource;
import hubbub.scene.model.Track;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads a scene's file, and the sounds that it names. */
final class SceneLoader implements FileSlot.Loader<Performance>, LinkedFiles {
  @Override
  public Performance load(Optional<Path> chosen, int sampleRate, Log log) {
    Path file = chosen.orElseGet(Scene::defaultFile);
    Score score = SceneFile.read(file);
    return new Performance(score, Library.of(score, file), sampleRate, log);
  }

  @Override
  public List<Path> linkedFrom(Path file) {
    Score score = SceneFile.read(file);
    Library library = Library.of(score, file);
    return score.tracks().stream()
        .filter(track -> !track.mute())
        .flatMap(track -> ownFilesOf(track, library).stream())
        .toList();
  }

  private static List<Path> ownFilesOf(Track track, Library library) {
    try {
      return namesOf(track, library)
          .filter(name -> !name.startsWith(Library.BUILT_IN))
          .map(library::resolve)
          .toList();
    } catch (BadInputException trackIsSilent) {
      // The load puts the cause into words.
      return List.of();
    }
  }

  private static Stream<String> namesOf(Track track, Library library) {
    if (track.source() instanceof SoundSource.SoundClass sounds) {
      return Selection.candidates(library, sounds, track.kind()).stream()
          .map(name -> sounds.name() + "/" + name);
    }
    return ((SoundSource.People) track.source()).files().values().stream().sorted();
  }
}
