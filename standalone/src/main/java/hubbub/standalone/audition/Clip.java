package hubbub.standalone.audition;

import hubbub.io.text.Numbers;
import hubbub.plugin.Descriptor;
import hubbub.preset.Preset;
import hubbub.preset.Presets;
import hubbub.standalone.options.Plugins;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One call of {@code hubbub render}, and the files that it leaves in an audition's folder.
 *
 * @param name of its files, without their endings
 * @param input what an effect processes, or an instrument plays
 */
record Clip(String name, Descriptor plugin, List<String> options, Optional<Clip> input) {
  private static final String SPLIT = "--split";

  static Clip of(String name, String plugin) {
    return new Clip(name, Plugins.named(plugin), List.of(), Optional.empty());
  }

  static Clip of(String plugin, Preset preset) {
    return of(preset.settings().plugin().family() + "-" + preset.id(), plugin).preset(preset.id());
  }

  Clip preset(String id) {
    return with(List.of("--preset", Presets.factoryName(plugin, id)));
  }

  /** Adds options, which have spaces between them and none inside. */
  Clip with(String words) {
    return with(List.of(words.split(" ")));
  }

  Clip set(String... assignments) {
    return with(Stream.of(assignments).flatMap(each -> Stream.of("--set", each)).toList());
  }

  /** Adds notes as {@code --note} takes them, with spaces between them. */
  Clip notes(String notes) {
    return with(Stream.of(notes.split(" ")).flatMap(note -> Stream.of("--note", note)).toList());
  }

  Clip lasting(double seconds) {
    return with("--duration " + Numbers.format(seconds));
  }

  /** The left channel alone is then the clip's sound. */
  Clip mono() {
    return with(SPLIT);
  }

  Clip fedBy(Clip source) {
    return new Clip(name, plugin, options, Optional.of(source));
  }

  boolean needsVideo() {
    return plugin.file("video").isPresent();
  }

  /** The arguments of the command, all but the name of the output. */
  List<String> arguments(Path folder) {
    List<String> arguments = new ArrayList<>(List.of("render", plugin.id()));
    if (input.isPresent() && plugin.inputs().isEmpty()) {
      arguments.addAll(List.of("--file", "hit=" + input.get().sound(folder)));
    } else if (input.isPresent()) {
      arguments.addAll(List.of("-i", input.get().sound(folder).toString()));
    }
    if (needsVideo()) {
      arguments.addAll(List.of("--file", "video=" + ExampleVideo.file(folder)));
    }
    arguments.addAll(options);
    arguments.addAll(List.of("--bits", "16"));
    return arguments;
  }

  /** What {@code -o} is given. */
  Path output(Path folder) {
    return wave(folder, "");
  }

  Path sound(Path folder) {
    return wave(folder, options.contains(SPLIT) ? ".L" : "");
  }

  Path spectrogram(Path folder) {
    return folder.resolve("spectrograms").resolve(name + ".png");
  }

  Stream<Path> files(Path folder) {
    Stream<Path> right = options.contains(SPLIT) ? Stream.of(wave(folder, ".R")) : Stream.empty();
    return Stream.concat(Stream.of(sound(folder), spectrogram(folder)), right);
  }

  /** The clips that must be rendered first, in their order, and then this one. */
  Stream<Clip> chain() {
    return Stream.concat(input.stream().flatMap(Clip::chain), Stream.of(this));
  }

  private Clip with(List<String> more) {
    return new Clip(name, plugin, Stream.concat(options.stream(), more.stream()).toList(), input);
  }

  private Path wave(Path folder, String channel) {
    return folder.resolve("sounds").resolve(name + channel + ".wav");
  }
}
