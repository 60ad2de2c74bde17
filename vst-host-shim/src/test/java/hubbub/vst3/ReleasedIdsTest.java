package hubbub.vst3;

import hubbub.catalogue.Catalogue;
import hubbub.hosting.FactoryPresets;
import hubbub.plugin.Descriptor;
import hubbub.testing.Released;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ReleasedIdsTest {
  private static final Pattern ROW =
      Pattern.compile(
          "\\{(-?\\d+), u\"([^\"]*)\".*?(STEPPED|LINEAR|LOGARITHMIC|CUBIC), ([^,]+), ([^,]+),");

  /** Hosts store automation from 0 to 1, so each control's taper and range are promised too. */
  @Test
  void classAndParameterIdsStay() throws IOException {
    List<String> lines = new ArrayList<>();
    for (Descriptor plugin : Catalogue.plugins()) {
      lines.add(plugin.id() + " class " + CatalogueWriter.classId(plugin));
      for (String row : new ControlTable(plugin, FactoryPresets.of(plugin)).rows()) {
        Matcher control = ROW.matcher(row);
        if (!control.lookingAt()) {
          throw new AssertionError("not a control: " + row);
        }
        String id = String.join(" ", plugin.id(), control.group(1), control.group(2));
        boolean grows = control.group(2).equals("Preset");
        lines.add(
            grows
                ? id
                : String.join(" ", id, control.group(3), control.group(4), control.group(5)));
      }
    }
    Released.hold("vst3-ids.txt", lines);
  }

  /** Ardour's sessions and automation know a control by its place in the plugin's list. */
  @Test
  void eachControlKeepsItsPlaceInTheList() throws IOException {
    List<String> lines = new ArrayList<>();
    for (Descriptor plugin : Catalogue.plugins()) {
      List<Integer> listed = ControlOrder.listed(plugin);
      for (int place = 0; place < listed.size(); place++) {
        int id = ControlOrder.of(plugin).idOf(listed.get(place));
        if (id != place) {
          lines.add("%s lists %d at %d".formatted(plugin.id(), id, place));
        }
      }
    }
    Released.hold("vst3-places.txt", lines);
  }
}
