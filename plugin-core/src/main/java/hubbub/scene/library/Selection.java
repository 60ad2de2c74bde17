package hubbub.scene.library;

import hubbub.plugin.BadInputException;
import hubbub.plugin.Log;
import hubbub.scene.model.Kind;
import hubbub.scene.model.SoundSource;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The recordings of a class that a track plays, in the order of their names. All of them are held
 * in memory, so a large class gives a part of itself: the same part every time.
 */
public record Selection(List<String> names, List<Recording> recordings) {
  /** About 230 MB of stereo at 48 kHz. */
  private static final int MOST_SECONDS = 600;

  private static final int LONGEST_EVENT_SECONDS = 180;
  private static final int MOST_TEXTURES = 20;
  private static final double SHORTEST_TEXTURE_SECONDS = 0.1;

  public Selection {
    names = List.copyOf(names);
    recordings = List.copyOf(recordings);
  }

  /**
   * Loads what can be loaded, and names the rest in the log. A missing event keeps its place, in
   * silence, so that the others play as they did; a texture closes the gap.
   *
   * @throws BadInputException when the class itself is missing or empty
   */
  public static Selection load(
      Library library, SoundSource.SoundClass soundClass, Kind kind, int sampleRate, Log log) {
    List<String> all = namesOf(library, soundClass);
    boolean isTexture = kind == Kind.TEXTURE;
    List<String> chosen = choose(all, kind);
    int eachSeconds = isTexture ? MOST_SECONDS / chosen.size() : LONGEST_EVENT_SECONDS;
    SortedMap<String, Recording> loaded = new TreeMap<>();
    double seconds = 0;
    for (String name : Library.shuffled(chosen)) {
      if (seconds < MOST_SECONDS) {
        Shelf shelf = new Shelf(library, soundClass.name() + "/" + name, sampleRate, log);
        Recording recording = shelf.take(kind, eachSeconds);
        loaded.put(name, recording);
        seconds += (double) recording.frames() / sampleRate;
      }
    }
    if (loaded.size() < all.size()) {
      log.warn(
          "%s has %d sounds, more than a track holds: it plays %d of them"
              .formatted(soundClass.name(), all.size(), loaded.size()));
    }
    loaded.values().removeIf(recording -> isTexture && recording.frames() == 0);
    if (seconds == 0) {
      throw new BadInputException(
          "the class " + soundClass.name() + " has no sound that can be played");
    }
    return new Selection(List.copyOf(loaded.keySet()), List.copyOf(loaded.values()));
  }

  /**
   * The names of the sounds that a track would try to load.
   *
   * @throws BadInputException when the class is missing or empty
   */
  public static List<String> candidates(
      Library library, SoundSource.SoundClass soundClass, Kind kind) {
    return choose(namesOf(library, soundClass), kind);
  }

  private static List<String> choose(List<String> names, Kind kind) {
    return Library.choose(names, kind == Kind.TEXTURE ? MOST_TEXTURES : Library.MOST_SOUNDS);
  }

  private static List<String> namesOf(Library library, SoundSource.SoundClass soundClass) {
    List<String> present = library.soundsOf(soundClass.name());
    List<String> names = soundClass.sounds().isEmpty() ? present : soundClass.sounds();
    if (names.isEmpty()) {
      throw new BadInputException("the class " + soundClass.name() + " holds no sounds");
    }
    return names;
  }

  /** Where one sound should be. */
  private record Shelf(Library library, String name, int sampleRate, Log log) {
    Recording take(Kind kind, int mostSeconds) {
      try {
        Recording recording = Recording.load(library.resolve(name), sampleRate, kind, mostSeconds);
        if (kind == Kind.TEXTURE && recording.frames() < SHORTEST_TEXTURE_SECONDS * sampleRate) {
          throw new BadInputException(name + " is too short for a texture");
        }
        if (kind == Kind.EVENTS && recording.frames() == mostSeconds * sampleRate) {
          log.warn("only the first %d s of %s are played".formatted(mostSeconds, name));
        }
        recording.warnings().forEach(log::warn);
        return recording;
      } catch (BadInputException e) {
        log.warn("a sound is left out: " + e.getMessage());
        return Recording.MISSING;
      }
    }
  }
}
