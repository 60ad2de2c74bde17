package hubbub.standalone.describe;

import hubbub.io.audio.Slate.Field;
import hubbub.io.audio.WaveInfo;
import hubbub.io.riff.Markers;
import hubbub.io.time.Timecode;
import hubbub.io.time.Times;
import hubbub.plugin.Descriptor;
import hubbub.plugin.Parameter;
import hubbub.preset.ParameterText;
import hubbub.preset.Preset;
import hubbub.standalone.options.Columns;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Descriptions for a terminal. */
final class TextDescription {
  private static final String INDENT = "  ";

  private TextDescription() {}

  static String of(Descriptor plugin, List<Preset> presets) {
    StringBuilder text = new StringBuilder();
    text.append("%s (%s): %s\n".formatted(plugin.name(), plugin.uri(), Wording.signalPath(plugin)));
    text.append(Columns.wrap("", plugin.description()));
    Wording.edition(plugin).ifPresent(sentence -> text.append(Columns.wrap("", sentence)));
    int width = plugin.parameters().stream().mapToInt(p -> p.symbol().length()).max().orElse(0);
    Wording.byGroup(plugin.parameters())
        .forEach(
            (group, members) -> {
              text.append('\n').append(group).append('\n');
              members.forEach(parameter -> text.append(of(parameter, width)));
            });
    List<List<String>> files =
        plugin.files().stream()
            .map(
                slot ->
                    List.of(
                        slot.symbol(),
                        slot.label(),
                        slot.description() + " (" + Wording.endings(slot) + ")"))
            .toList();
    text.append(files.isEmpty() ? "" : "\nFiles\n" + Columns.of(files, INDENT));
    text.append(presets.isEmpty() ? "" : "\nPresets\n" + presets(presets, INDENT));
    return text.toString();
  }

  static String presets(List<Preset> presets, String indent) {
    return Columns.of(
        presets.stream().map(preset -> List.of(preset.id(), preset.description())).toList(),
        indent);
  }

  /** The recipe is left on one line, to be copied. */
  static String of(WaveInfo info) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of("Format", "%d channels at %d Hz".formatted(info.channels(), info.sampleRate())));
    rows.add(List.of("Tracks", String.join(", ", info.tracks().names()).replaceAll("^[, ]+$", "")));
    rows.add(List.of("Taken for", info.channels() > 2 ? info.tracks().layout().description() : ""));
    rows.add(List.of("Start", startOf(info)));
    for (Markers.Loop loop : info.markers().loops()) {
      rows.add(List.of("Loop", "samples %d to %d".formatted(loop.first(), loop.last())));
    }
    for (Markers.Marker marker : info.markers().markers()) {
      rows.add(List.of("Marker", ("sample " + marker.frame() + " " + marker.label()).strip()));
    }
    for (Field field : List.of(Field.DESCRIPTION, Field.SCENE, Field.TAKE, Field.CREDIT)) {
      String name = field.name().charAt(0) + field.name().substring(1).toLowerCase(Locale.ROOT);
      rows.add(List.of(name, info.slate().get(field)));
    }
    rows.removeIf(row -> row.get(1).isEmpty());
    String recipe = info.slate().get(Field.RECIPE);
    String text = Columns.of(rows, "") + (recipe.isEmpty() ? "" : "\n" + recipe + "\n");
    return text.replaceAll("[\\p{Cc}&&[^\n]]", " ");
  }

  private static String startOf(WaveInfo info) {
    long sample = info.timeReference();
    String time =
        info.frameRate()
            .map(rate -> Timecode.atSample(sample, info.sampleRate(), rate) + " at " + rate)
            .orElse(Times.format(sample, info.sampleRate()) + " s");
    return time + " (sample " + sample + ")";
  }

  private static String of(Parameter parameter, int width) {
    String start =
        INDENT + parameter.symbol() + " ".repeat(width + 2 - parameter.symbol().length());
    String rest = parameter.isMeter() ? "a meter" : "default " + Wording.defaultOf(parameter);
    return Columns.wrap(start, ParameterText.range(parameter) + "; " + rest)
        + Columns.wrap(" ".repeat(start.length()), parameter.description());
  }
}
