package hubbub.vst3;

import hubbub.plugin.Descriptor;
import hubbub.plugin.FileSlot;
import hubbub.plugin.Parameter;
import hubbub.preset.Preset;
import java.util.ArrayList;
import java.util.List;

/** A plugin's controls and their groups, as the C that {@code catalogue.h} declares. */
final class ControlTable {
  private static final String ROOT = "Root";
  private static final String AUTOMATED = "V3_PARAM_CAN_AUTOMATE";
  private static final String LISTED = " | V3_PARAM_IS_LIST";

  /** From here on, a straight taper would leave too few digits near zero. */
  private static final float WIDE_RANGE = 10_000;

  private final ControlOrder lanes;
  private final List<String> groups = new ArrayList<>(List.of(ROOT));
  private final List<String> rows = new ArrayList<>();

  ControlTable(Descriptor descriptor, List<Preset> presets) {
    lanes = ControlOrder.of(descriptor);
    descriptor.parameters().forEach(this::addParameter);
    descriptor.files().forEach(this::addFile);
    add(Parameter.toggle("bypass", false), ROOT, AUTOMATED + " | V3_PARAM_IS_BYPASS");
    List<String> names = presets.stream().map(Preset::name).toList();
    rows.add(
        "{%d, u\"Preset\", u\"\", 0, V3_PARAM_PROGRAM_CHANGE%s, STEPPED, 0, %d, 0, %s}"
            .formatted(
                lanes.idOf(lanes.preset()), LISTED, names.size() - 1, CSource.wideTexts(names)));
  }

  List<String> rows() {
    return rows;
  }

  List<String> groups() {
    return groups;
  }

  private void addParameter(Parameter parameter) {
    String flags = parameter.isMeter() ? "V3_PARAM_READ_ONLY" : AUTOMATED;
    add(parameter, parameter.group(), flags + (parameter.choices().isEmpty() ? "" : LISTED));
  }

  /** Ardour shows only controls that can be automated. */
  private void addFile(FileSlot<?> slot) {
    Parameter number = Parameter.integer(slot.symbol(), 0, SlotFolder.PLACES, 0);
    // Titled after the symbol, as the slot's folder is: scripts find a control by its released
    // title.
    add(number.labelled(number.label() + " file"), "Files", AUTOMATED);
  }

  private void add(Parameter parameter, String group, String flags) {
    if (!groups.contains(group)) {
      groups.add(group);
    }
    boolean toggle = parameter.kind() == Parameter.Kind.TOGGLE;
    rows.add(
        "{%d, %s, %s, %d, %s, %s, %s, %s, %s, %s}"
            .formatted(
                lanes.idOf(rows.size()),
                CSource.wideText(parameter.label()),
                CSource.wideText(parameter.unit().symbol()),
                groups.indexOf(group),
                flags,
                taperOf(parameter),
                parameter.minimum(),
                parameter.maximum(),
                parameter.defaultValue(),
                CSource.wideTexts(toggle ? List.of("Off", "On") : parameter.choices())));
  }

  private static String taperOf(Parameter parameter) {
    if (parameter.kind() != Parameter.Kind.CONTINUOUS) {
      return "STEPPED";
    }
    if (parameter.isLogarithmic()) {
      return "LOGARITHMIC";
    }
    boolean wide = parameter.minimum() == -parameter.maximum() && parameter.maximum() >= WIDE_RANGE;
    return wide ? "CUBIC" : "LINEAR";
  }
}
