package hubbub.standalone.audition;

import hubbub.plugin.Descriptor;
import java.util.List;
import java.util.stream.Stream;

/**
 * The examples of one family of plugins.
 *
 * @param advice how to listen to them; may be empty
 */
record Chapter(Descriptor plugin, String advice, List<Section> sections) {
  record Section(String heading, List<Example> examples) {}

  List<Example> examples() {
    return sections.stream().flatMap(section -> section.examples().stream()).toList();
  }

  /** Every clip that is needed, inputs included, once. */
  Stream<Clip> clips() {
    return examples().stream().flatMap(example -> example.clip().chain()).distinct();
  }

  boolean needsVideo() {
    return clips().anyMatch(Clip::needsVideo);
  }
}
