package hubbub.ui.frame;

import hubbub.plugin.BadInputException;
import hubbub.plugin.Descriptor;
import hubbub.plugin.FileSlot;
import hubbub.plugin.Log;
import hubbub.plugin.Parameter;
import hubbub.plugin.Standard;
import hubbub.preset.Preset;
import hubbub.preset.Presets;
import hubbub.preset.Settings;
import hubbub.ui.control.Binding;
import hubbub.ui.control.Bindings;
import hubbub.ui.control.Selector;
import hubbub.ui.file.OwnFiles;
import hubbub.ui.look.Help;
import hubbub.ui.look.TextEntry;
import hubbub.ui.look.Widgets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JMenuItem;

/**
 * Lists, applies and saves the presets that the command uses too. A host does not say which one it
 * loaded, so the name that is shown is that of the preset which the controls agree with.
 */
final class PresetBar {
  /** Reading JSON loads hundreds of classes, so it waits until the window is up. */
  private static final int POLLS_BEFORE_READING = 10;

  /** A host may round a value on its way there and back. */
  private static final double SAME_TRAVEL = 1e-4;

  private final Bindings bindings;
  private final Descriptor plugin;
  private final Preset defaults;
  private final Selector selector = Selector.of(176, 27, this::label, this::items);
  private final JComponent panel;
  private CompletableFuture<List<Preset>> reading = new CompletableFuture<>();
  private List<Preset> presets;
  private boolean listed;
  private long folderTimeWhenRead;

  /** Those that a match or the command has saved since the user last chose one. */
  private final List<Preset> newcomers = new ArrayList<>();

  private Optional<Preset> last = Optional.empty();
  private Optional<Settings> judged = Optional.empty();
  private boolean edited;
  private int polls;
  private String nameToReplace = "";

  PresetBar(Bindings bindings) {
    this.bindings = bindings;
    plugin = bindings.descriptor();
    defaults =
        new Preset("", "Default", "Every control at its default.", Settings.defaults(plugin));
    presets = List.of(defaults);
    selector.setName("preset");
    Help.give(
        selector,
        "The factory's presets and your own. Trying one keeps your files, the take and the way you listen.");
    panel =
        Widgets.row(
            4,
            List.of(
                Widgets.button("‹", "The previous preset.", () -> step(-1)),
                selector,
                Widgets.button("›", "The next preset.", () -> step(1)),
                Widgets.button(
                    "Save",
                    "Keeps these settings as a preset: type a name, and Enter.",
                    this::askName)));
  }

  JComponent component() {
    return panel;
  }

  /** A few times a second is soon enough for a name. */
  void poll() {
    if (++polls == POLLS_BEFORE_READING && !listed) {
      folderTimeWhenRead = folderTime();
      reading = CompletableFuture.supplyAsync(() -> read(message -> {}));
    }
    if (reading.isDone()) {
      list(reading.exceptionally(unreadable -> List.of(defaults)).join());
    }
    if (polls % POLLS_BEFORE_READING == 1) {
      if (listed && folderTime() != folderTimeWhenRead) {
        readAgain();
      }
      judge();
    }
  }

  private List<Preset> read(Log log) {
    List<Preset> all = new ArrayList<>(List.of(defaults));
    all.addAll(Presets.all(plugin, log));
    return all;
  }

  /** The command, or a match, may have saved one since they were last read. */
  private void readAgain() {
    folderTimeWhenRead = folderTime();
    try {
      list(read(message -> Help.complain(panel, message)));
    } catch (BadInputException e) {
      Help.complain(panel, String.valueOf(e.getMessage()));
    }
  }

  /** When a preset was last added to the user's own, or taken away. */
  private long folderTime() {
    return Presets.placeFor(plugin, defaults.name()).resolveSibling("").toFile().lastModified();
  }

  private void list(List<Preset> all) {
    if (listed) {
      List<String> known = presets.stream().map(Preset::id).toList();
      all.stream().filter(preset -> !known.contains(preset.id())).forEach(newcomers::add);
    }
    listed = true;
    presets = all;
    reading = new CompletableFuture<>();
    judged = Optional.empty();
  }

  private void judge() {
    Settings now = bindings.settings();
    if (judged.equals(Optional.of(now))) {
      return;
    }
    judged = Optional.of(now);
    Optional<Preset> agreeing =
        Stream.concat(last.stream(), presets.stream())
            .filter(preset -> agrees(preset, now))
            .findFirst();
    edited = agreeing.isEmpty();
    last = agreeing.or(() -> nearest(now));
    selector.repaint();
  }

  /** A match is named even if a control that it does not fit was moved while it ran. */
  private Optional<Preset> nearest(Settings now) {
    int toBeat = controlsApart(last.orElse(defaults), now);
    return newcomers.stream()
        .filter(preset -> controlsApart(preset, now) < toBeat)
        .min(Comparator.comparingInt(preset -> controlsApart(preset, now)))
        .or(() -> last);
  }

  private int controlsApart(Preset preset, Settings now) {
    int count = 0;
    for (String symbol : now.values().keySet()) {
      Binding binding = bindings.get(symbol);
      double travel = binding.travelOf(preset.settings().value(binding.parameter()));
      boolean counts = !symbol.equals(Standard.SEED.symbol());
      if (counts && Math.abs(travel - binding.travel()) > SAME_TRAVEL) {
        count++;
      }
    }
    return count;
  }

  private boolean agrees(Preset preset, Settings now) {
    return controlsApart(preset, now) == 0
        && plugin.files().stream()
            .allMatch(
                slot ->
                    fileAfter(preset, slot)
                        .equals(bindings.link().status(slot.symbol()).sounding()));
  }

  private String label() {
    return last.map(preset -> preset.name() + (edited ? " *" : "")).orElse("Presets");
  }

  private List<JMenuItem> items() {
    readAgain();
    List<JMenuItem> items = new ArrayList<>();
    for (Preset preset : presets) {
      JMenuItem item = Widgets.menuItem(preset.name(), isLast(preset), () -> apply(preset));
      item.addChangeListener(
          event -> Help.explain(panel, item.isArmed() ? preset.description() : ""));
      items.add(item);
    }
    return items;
  }

  private boolean isLast(Preset preset) {
    return last.map(Preset::id).equals(Optional.of(preset.id()));
  }

  private void step(int by) {
    readAgain();
    int place = presets.stream().map(this::isLast).toList().indexOf(true);
    apply(presets.get(Math.floorMod(Math.max(0, place) + by, presets.size())));
  }

  private void apply(Preset preset) {
    for (Binding binding : bindings.all()) {
      Parameter parameter = binding.parameter();
      boolean named = preset.values().containsKey(parameter.symbol());
      if (named
          || (Bindings.isPartOfSound(parameter)
              && !parameter.symbol().equals(Standard.SEED.symbol()))) {
        binding.set(preset.settings().value(parameter));
      }
    }
    for (FileSlot<?> slot : plugin.files()) {
      Optional<Path> file = fileAfter(preset, slot);
      if (!file.equals(bindings.link().status(slot.symbol()).sounding())) {
        bindings.link().choose(slot.symbol(), file);
      }
    }
    settleOn(preset);
  }

  /** A slot that the preset does not name keeps the user's file, but not another preset's. */
  private Optional<Path> fileAfter(Preset preset, FileSlot<?> slot) {
    Optional<Path> present = bindings.link().status(slot.symbol()).sounding();
    return Optional.ofNullable(preset.files().get(slot.symbol()))
        .or(() -> present.filter(file -> !OwnFiles.isBuiltIn(file)));
  }

  private void settleOn(Preset preset) {
    last = Optional.of(preset);
    newcomers.clear();
    edited = false;
    selector.repaint();
  }

  private void askName() {
    nameToReplace = "";
    TextEntry.open(selector, "", false, this::save);
  }

  private void save(String typed) {
    String name = typed.strip();
    if (name.isEmpty() || name.contains("/") || name.toLowerCase(Locale.ROOT).endsWith(".json")) {
      throw new BadInputException("Give the preset a plain name, with no / and no .json.");
    }
    boolean replacing = name.equals(nameToReplace);
    if (!replacing && Files.exists(Presets.placeFor(plugin, name))) {
      nameToReplace = name;
      throw new BadInputException(
          "You already have a preset of that name. Press Enter again to replace it.");
    }
    try {
      Path file = Presets.save(bindings.settings(), name, "", replacing);
      readAgain();
      settleOn(Presets.read(file, plugin));
      Help.report(panel, "Saved as " + file);
    } catch (IOException e) {
      throw new BadInputException("The preset could not be saved: " + e.getMessage(), e);
    }
  }
}
