package hubbub.standalone.audition;

import hubbub.plugin.Descriptor;
import hubbub.plugin.Parameter;
import hubbub.preset.Presets;
import hubbub.standalone.audition.Chapter.Section;
import java.util.List;

/** The presets, a rise and the reactions, of Walla or of Crowd. */
final class CrowdExamples {
  private static final int SECONDS = 8;
  private static final int RISE_SECONDS = 20;

  /** After a moment of talk, a step up, and time to die away. */
  private static final String REACTION_CURVE = "1.5:0,1.6:1,4.5:1,5:0";

  private CrowdExamples() {}

  static List<Section> of(Descriptor plugin) {
    List<Example> presets =
        Presets.factory(plugin).stream()
            .map(preset -> Example.of(preset, "", Clip.of(plugin.id(), preset).lasting(SECONDS)))
            .toList();
    List<Example> reactions =
        plugin.parameters().stream()
            .filter(
                control -> control.group().equals("Reactions") || control.symbol().equals("chant"))
            .map(control -> reaction(plugin, control))
            .toList();
    return List.of(
        new Section(Programme.PRESETS, presets),
        new Section("Mood", List.of(rise(plugin))),
        new Section("Reactions", reactions));
  }

  private static Example rise(Descriptor plugin) {
    Clip clip =
        Clip.of(plugin.id() + "-calm-to-riot", plugin.id())
            .set("size=200")
            .with("--automate excitement=0:0.1,17:1 --automate mood=0:0,17:-1")
            .lasting(RISE_SECONDS);
    return new Example(
        "From calm to riot",
        "Two hundred people, as Excitement rises from a murmur to shouts and Mood turns hostile.",
        "",
        clip);
  }

  private static Example reaction(Descriptor plugin, Parameter control) {
    Clip clip =
        Clip.of(plugin.id() + "-" + control.symbol(), plugin.id())
            .set("excitement=0.35")
            .with("--automate " + control.symbol() + "=" + REACTION_CURVE)
            .lasting(SECONDS);
    return new Example(control.label(), control.description(), "", clip);
  }
}
