package hubbub.ui.file;

import hubbub.plugin.FileSlot;
import hubbub.ui.link.PluginLink;
import hubbub.ui.link.SlotStatus;
import hubbub.ui.look.Caption;
import hubbub.ui.look.Help;
import hubbub.ui.look.Look;
import hubbub.ui.look.Palette;
import hubbub.ui.look.Widgets;
import java.awt.BorderLayout;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;

/** One file slot: what it holds, what is loading, why a file was refused, and its buttons. */
public final class FileRow {
  private static final Set<String> EMPTY_WITHOUT_FILE = Set.of("video", "brir", "model");

  private final PluginLink link;
  private final FileSlot<?> slot;
  private final Caption name = new Caption(Look.BODY, 0, 16);
  private final Caption problem = new Caption(Look.SMALL, 0, 18).growingTo(8);
  private final JButton clear;
  private final JPanel panel;
  private @Nullable SlotStatus shown;

  /** Actions are further buttons. */
  public FileRow(PluginLink link, FileSlot<?> slot, List<JComponent> actions) {
    this.link = link;
    this.slot = slot;
    String help = slot.label() + ": " + slot.description() + "  Choose a file, or drop one here.";
    Caption label = new Caption(Look.SMALL, 0, 14).say(slot.label(), Palette.QUIET);
    Help.give(label, help);
    Help.give(name, help);
    name.setName(slot.symbol());
    problem.setName(slot.symbol() + " problem");
    clear =
        Widgets.button(
            "×",
            "Goes back to playing without a file of yours.",
            () -> link.choose(slot.symbol(), Optional.empty()));
    clear.setName("clear " + slot.symbol());
    JButton choose = Widgets.button("Choose…", help, this::ask);
    choose.setName("choose " + slot.symbol());
    List<JComponent> buttons = new ArrayList<>(actions);
    buttons.add(clear);
    buttons.add(choose);
    JPanel line = Widgets.bordered(8);
    line.add(Widgets.stack(List.of(label, name)));
    line.add(Widgets.row(4, buttons), BorderLayout.EAST);
    panel = Widgets.stack(List.of(line, problem));
  }

  public JPanel component() {
    return panel;
  }

  public FileSlot<?> slot() {
    return slot;
  }

  public void choose(Path file) {
    link.choose(slot.symbol(), Optional.of(file));
  }

  /** Follows the slot, and says whether a new problem has come up. */
  public boolean poll() {
    SlotStatus status = link.status(slot.symbol());
    if (status.equals(shown)) {
      return false;
    }
    shown = status;
    if (status.loading()) {
      name.say("Loading " + nameOf(status.chosen()) + "…", Palette.ACCENT);
    } else {
      name.say(nameOf(status.sounding()), Palette.TEXT);
    }
    boolean refused = !status.loading() && !status.problem().isEmpty();
    problem.say(refused ? withoutFolder(status).replace("`", "") : "", Palette.TROUBLE);
    problem.setVisible(refused);
    clear.setEnabled(status.chosen().isPresent() || status.sounding().isPresent());
    return refused;
  }

  private void ask() {
    Optional<Path> present = link.status(slot.symbol()).chosen();
    FileDialogs.file(name, slot.label(), slot.extensions(), present).ifPresent(this::choose);
  }

  private String nameOf(Optional<Path> file) {
    String without = EMPTY_WITHOUT_FILE.contains(slot.symbol()) ? "None" : "Built in";
    return file.map(path -> String.valueOf(path.getFileName())).orElse(without);
  }

  /** A long path would leave no room for the cause. */
  private String withoutFolder(SlotStatus status) {
    return status
        .chosen()
        .map(file -> status.problem().replace(file.toString(), nameOf(status.chosen())))
        .orElse(status.problem());
  }
}
