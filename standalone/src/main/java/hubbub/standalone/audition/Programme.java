package hubbub.standalone.audition;

import hubbub.plugin.Descriptor;
import hubbub.preset.Preset;
import hubbub.preset.Presets;
import hubbub.standalone.audition.Chapter.Section;
import java.util.List;
import java.util.function.Function;

/** Says what is played of each family of plugins. */
final class Programme {
  static final String PRESETS = "Presets";

  private static final int SCENE_SECONDS = 15;

  private Programme() {}

  /** The plugin is the one that its family is named after. */
  static Chapter of(Descriptor plugin) {
    return switch (plugin.id()) {
      case "walla" ->
          new Chapter(plugin, "This is the crowd to use for new work.", CrowdExamples.of(plugin));
      case "crowd" ->
          new Chapter(
              plugin,
              "It stays for the sessions that have it; for new work, use Walla.",
              CrowdExamples.of(plugin));
      case "vary" ->
          presets(
              plugin,
              "Before is one hit, repeated. Switch while it plays to compare.",
              VaryExamples::of);
      case "binaural" -> presets(plugin, "Before is the dry input.", BinauralExamples::of);
      case "resonator" -> presets(plugin, "", ResonatorExamples::of);
      case "picture" -> presets(plugin, "Each preset follows the same video.", Programme::plain);
      default -> presets(plugin, "", Programme::plain);
    };
  }

  private static Chapter presets(Descriptor plugin, String advice, Function<Preset, Example> play) {
    List<Example> examples = Presets.factory(plugin).stream().map(play).toList();
    return new Chapter(plugin, advice, List.of(new Section(PRESETS, examples)));
  }

  private static Example plain(Preset preset) {
    Clip clip = Clip.of(preset.settings().plugin().id(), preset);
    return Example.of(preset, "", clip.needsVideo() ? clip : clip.lasting(SCENE_SECONDS));
  }
}
