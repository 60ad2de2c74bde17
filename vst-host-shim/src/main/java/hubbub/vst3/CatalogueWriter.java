package hubbub.vst3;

import static java.nio.charset.StandardCharsets.UTF_8;

import hubbub.catalogue.Catalogue;
import hubbub.hosting.FactoryPresets;
import hubbub.hosting.Release;
import hubbub.hosting.window.WindowBounds;
import hubbub.plugin.Bus;
import hubbub.plugin.Descriptor;
import hubbub.plugin.Layout;
import hubbub.preset.Preset;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;

/** Writes, at build time, the tables that {@code catalogue.h} declares. */
final class CatalogueWriter {
  private CatalogueWriter() {}

  /** The argument is the C file to write. */
  public static void main(String[] arguments) throws IOException {
    List<String> types = Catalogue.plugins().stream().map(CatalogueWriter::pluginType).toList();
    Files.writeString(
        Path.of(arguments[0]),
        """
        #include "plugin.h"

        %s
        const char VENDOR[] = %s;
        const char VERSION[] = %s;
        const int32_t PLUGIN_TYPE_COUNT = %d;
        const PluginType* const PLUGIN_TYPES[] = {
        %s};
        """
            .formatted(
                layoutChecks(),
                CSource.text(Release.VENDOR),
                CSource.text(Release.VERSION),
                types.size(),
                String.join(",\n", types)));
  }

  /** Made from the URI, so that it is as fixed as that is. */
  static String classId(Descriptor descriptor) {
    return UUID.nameUUIDFromBytes(descriptor.uri().getBytes(UTF_8)).toString().replace("-", "");
  }

  private static String layoutChecks() {
    return check("offsetof(Shared, tempo)", Shared.TEMPO)
        + check("offsetof(Shared, quarters)", Shared.QUARTERS)
        + check("offsetof(Shared, note_count)", Shared.NOTE_COUNT)
        + check("offsetof(Shared, notes[1])", Shared.NOTES + Shared.NOTE_BYTES)
        + check("offsetof(Shared, lanes)", Shared.LANES)
        + check("offsetof(Lane, shown)", Shared.SHOWN)
        + check("offsetof(Lane, typed)", Shared.TYPED)
        + check("offsetof(Lane, point_count)", Shared.POINT_COUNT)
        + check("offsetof(Lane, points[1])", Shared.POINTS + Shared.POINT_BYTES)
        + check("sizeof(Lane)", Shared.LANE_BYTES);
  }

  private static String check(String expression, int value) {
    return "_Static_assert(%s == %d, \"Java reads it elsewhere\");\n".formatted(expression, value);
  }

  private static String pluginType(Descriptor descriptor) {
    if (descriptor.inputChannels() + descriptor.outputChannels() > Shared.MOST_CHANNELS) {
      throw new IllegalArgumentException(descriptor + " has more channels than the shim carries");
    }
    List<Preset> presets = FactoryPresets.of(descriptor);
    ControlTable controls = new ControlTable(descriptor, presets);
    List<String> presetIds = presets.stream().map(preset -> CSource.text(preset.id())).toList();
    List<String> listed = ControlOrder.listed(descriptor).stream().map(String::valueOf).toList();
    List<String> fields =
        List.of(
            ".class_id = {" + classId(descriptor).replaceAll("..", "0x$0,") + "}",
            ".id = " + CSource.text(descriptor.id()),
            ".name = " + CSource.text(descriptor.name()),
            ".categories = " + CSource.text(categories(descriptor)),
            ".fingerprint = " + ControlOrder.fingerprint(descriptor),
            ".takes_midi = " + descriptor.takesMidi(),
            ".buses[V3_INPUT] = " + buses(descriptor.inputs(), descriptor.inputChannels()),
            ".buses[V3_OUTPUT] = " + buses(descriptor.outputs(), descriptor.outputChannels()),
            ".controls = " + CSource.array("Control", controls.rows()),
            ".control_count = " + controls.rows().size(),
            ".listed = " + CSource.array("int32_t", listed),
            ".first_file = " + ControlOrder.of(descriptor).firstFile(),
            ".groups = " + CSource.wideTexts(controls.groups()),
            ".group_count = " + controls.groups().size(),
            ".preset_ids = " + CSource.array("const char*", presetIds),
            ".window = " + WindowBounds.asC(descriptor));
    return "&(const PluginType){\n" + String.join(",\n", fields).indent(2) + "}";
  }

  private static String categories(Descriptor descriptor) {
    return switch (descriptor.category()) {
      case GENERATOR -> descriptor.takesMidi() ? "Fx|Instrument|Generator" : "Fx|Generator";
      case FILTER -> "Fx|Filter";
      case SPATIAL -> "Fx|Spatial";
      case INSTRUMENT -> "Instrument|Sampler";
    };
  }

  private static String buses(List<Bus> buses, int channels) {
    List<String> rows = buses.stream().map(CatalogueWriter::bus).toList();
    return "{%s, %d, %d}".formatted(CSource.array("Bus", rows), buses.size(), channels);
  }

  private static String bus(Bus bus) {
    return "{%s, %d, 0x%xULL}"
        .formatted(CSource.wideText(bus.label()), bus.layout().channels(), speakers(bus.layout()));
  }

  /** A bit for each speaker. Their order is that of a WAV file, and ACN 4 begins at bit 38. */
  private static long speakers(Layout layout) {
    return switch (layout) {
      case MONO -> 1L << 19;
      case SURROUND_7_1 -> 0x3FL | (3L << 9);
      case AMBIX_3 -> (0xFL << 20) | (0xFFFL << 38);
      default -> (1L << layout.channels()) - 1;
    };
  }
}
