package hubbub.scene;

import hubbub.io.BuiltInData;
import hubbub.plugin.Descriptor;
import hubbub.plugin.FileSlot;
import hubbub.plugin.Layout;
import hubbub.plugin.Parameter;
import hubbub.plugin.Standard;
import hubbub.scene.model.Score;
import hubbub.scene.model.SoundSource;
import hubbub.scene.model.Track;
import hubbub.shedding.Scheduler;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The declaration of Hubbub Scene. */
public final class Scene {
  /** The symbol of the scene file's slot. */
  public static final String FILE = "scene";

  /** The ready-made scenes, in the bundle's data. */
  public static final String FACTORY_FOLDER = "presets/scene/scenes";

  private static final String DEFAULT_SCENE = FACTORY_FOLDER + "/rainy-street.json";

  static final FileSlot<Performance> SLOT = slot(new SceneLoader());

  public static final Descriptor STEREO = declare(SLOT);

  public static final List<Descriptor> PLUGINS = List.of(STEREO);

  private Scene() {}

  /** The scene that plays when no file is chosen. */
  public static Path defaultFile() {
    return BuiltInData.require(DEFAULT_SCENE);
  }

  /** The line that a whole scene owes for its crowds; empty if it owes none. */
  public static String credit(Score score) {
    return String.join(" ", credits(score, track -> true, Parameter::defaultValue));
  }

  /**
   * The lines owed for the crowds on some of a scene's tracks, given the highest value of each of
   * this plugin's controls.
   */
  public static List<String> credits(
      Score score, IntPredicate tracks, ToDoubleFunction<Parameter> highest) {
    return IntStream.range(0, score.tracks().size())
        .filter(tracks)
        .filter(track -> isCrowdFadedUp(track, highest))
        .mapToObj(score.tracks()::get)
        .flatMap(track -> creditsOf(track).stream())
        .distinct()
        .toList();
  }

  static FileSlot<Performance> slot(FileSlot.Loader<Performance> loader) {
    return new FileSlot<>(FILE, "A scene, from `hubbub scene edit`.", List.of("json"), loader);
  }

  static Descriptor declare(FileSlot<Performance> slot) {
    return Descriptor.builder("scene", "Hubbub Scene", Descriptor.Category.GENERATOR)
        .describedAs(
            "An ambience from classes of events and textures. The built-in sounds owe no credit,"
                + " but a crowd track with the built-in voices owes theirs.")
        .output(Layout.STEREO)
        .file(slot)
        .group(
            "Scene",
            SceneControls.DENSITY,
            SceneControls.EVENTS_LEVEL,
            SceneControls.TEXTURES_LEVEL,
            Standard.GAIN)
        .group("Take", Standard.SEED, Standard.OFFSET, Standard.FREE_RUN)
        .group("Tracks", SceneControls.TRACK_LEVELS.toArray(Parameter[]::new))
        .nextRevision()
        .group("Status", Standard.FILE_STATUS)
        .build(setup -> Scheduler.manage(setup, new SceneProcessor(setup, slot)));
  }

  private static boolean isCrowdFadedUp(int track, ToDoubleFunction<Parameter> highest) {
    Stream<Parameter> ownFader = SceneControls.TRACK_LEVELS.stream().skip(track).limit(1);
    return Stream.concat(Stream.of(SceneControls.TEXTURES_LEVEL), ownFader)
        .allMatch(fader -> highest.applyAsDouble(fader) > fader.minimum());
  }

  private static List<String> creditsOf(Track track) {
    if (track.mute() || !(track.source() instanceof SoundSource.People people)) {
      return List.of();
    }
    return people
        .plugin()
        .credits(
            people.files().keySet(),
            control -> people.values().getOrDefault(control.symbol(), control.defaultValue()));
  }
}
