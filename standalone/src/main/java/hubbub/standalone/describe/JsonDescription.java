package hubbub.standalone.describe;

import hubbub.io.audio.WaveInfo;
import hubbub.io.text.Editions;
import hubbub.io.time.Timecode;
import hubbub.plugin.Bus;
import hubbub.plugin.Descriptor;
import hubbub.plugin.FileSlot;
import hubbub.plugin.Parameter;
import hubbub.preset.Preset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Descriptions for scripts, as maps to be written as JSON. */
final class JsonDescription {
  private JsonDescription() {}

  static Map<String, Object> summary(Descriptor plugin) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("id", plugin.id());
    json.put("name", plugin.name());
    json.put("uri", plugin.uri());
    json.put("family", plugin.family());
    Editions.record(plugin, json);
    json.put("kind", kindOf(plugin));
    json.put("description", plugin.description());
    json.put("inputs", plugin.inputs().stream().map(JsonDescription::of).toList());
    json.put("outputs", plugin.outputs().stream().map(JsonDescription::of).toList());
    json.put("midi", plugin.takesMidi());
    return json;
  }

  static Map<String, Object> of(Descriptor plugin, List<Preset> presets) {
    Map<String, Object> json = summary(plugin);
    json.put("credit", plugin.credit());
    json.put("parameters", plugin.parameters().stream().map(JsonDescription::of).toList());
    json.put("files", plugin.files().stream().map(JsonDescription::of).toList());
    json.put("presets", presets.stream().map(JsonDescription::of).toList());
    return json;
  }

  static Map<String, Object> of(Preset preset) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("id", preset.id());
    json.put("name", preset.name());
    json.put("description", preset.description());
    json.put("values", preset.values());
    return json;
  }

  static Map<String, Object> of(WaveInfo info) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("sample_rate", info.sampleRate());
    json.put("tracks", info.tracks().names());
    json.put("time_reference", info.timeReference());
    if (info.frameRate().isPresent()) {
      Timecode start =
          Timecode.atSample(info.timeReference(), info.sampleRate(), info.frameRate().get());
      json.put("start", start.toString());
      json.put("fps", start.rate().toString());
    }
    info.slate().fields().forEach((field, text) -> json.put(lowerCase(field), text));
    return json;
  }

  private static String kindOf(Descriptor plugin) {
    if (plugin.category() == Descriptor.Category.INSTRUMENT) {
      return "instrument";
    }
    return plugin.isGenerator() ? "generator" : "effect";
  }

  private static Map<String, Object> of(Parameter parameter) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("symbol", parameter.symbol());
    json.put("label", parameter.label());
    json.put("group", parameter.group());
    json.put("description", parameter.description());
    json.put("kind", lowerCase(parameter.kind()));
    json.put("minimum", parameter.minimum());
    json.put("maximum", parameter.maximum());
    json.put("default", parameter.defaultValue());
    json.put("unit", parameter.unit().symbol());
    json.put("choices", parameter.choices());
    json.put("logarithmic", parameter.isLogarithmic());
    json.put("meter", parameter.isMeter());
    return json;
  }

  private static Map<String, Object> of(FileSlot<?> slot) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("symbol", slot.symbol());
    json.put("label", slot.label());
    json.put("description", slot.description());
    json.put("extensions", slot.extensions());
    return json;
  }

  private static Map<String, Object> of(Bus bus) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("label", bus.label());
    json.put("channels", bus.layout().channelNames());
    return json;
  }

  private static String lowerCase(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
