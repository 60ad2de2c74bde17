package hubbub.ui.control;

import hubbub.plugin.Descriptor;
import hubbub.plugin.FileSlot;
import hubbub.plugin.Parameter;
import hubbub.preset.Settings;
import hubbub.ui.link.PluginLink;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** All the parameters of a window's plugin. */
public final class Bindings {
  /** These say where and how a sound is heard, and belong to the session. */
  private static final Set<String> NOT_OF_THE_SOUND =
      Set.of(
          "offset",
          "free_run",
          "output",
          "head_yaw",
          "head_pitch",
          "head_roll",
          "shedding",
          "budget");

  private final PluginLink link;
  private final List<Binding> all;
  private final Map<String, Binding> bySymbol = new HashMap<>();

  public Bindings(PluginLink link) {
    this.link = link;
    int count = link.descriptor().parameters().size();
    all = IntStream.range(0, count).mapToObj(index -> new Binding(link, index)).toList();
    all.forEach(binding -> bySymbol.put(binding.parameter().symbol(), binding));
  }

  public PluginLink link() {
    return link;
  }

  public Descriptor descriptor() {
    return link.descriptor();
  }

  public List<Binding> all() {
    return all;
  }

  public Optional<Binding> find(String symbol) {
    return Optional.ofNullable(bySymbol.get(symbol));
  }

  public Binding get(String symbol) {
    return find(symbol).orElseThrow();
  }

  /** Whether a preset that is saved or tried in a window takes in this parameter. */
  public static boolean isPartOfSound(Parameter parameter) {
    return !parameter.isMeter() && !NOT_OF_THE_SOUND.contains(parameter.symbol());
  }

  /** The present sound: its controls, and the files that are heard. */
  public Settings settings() {
    Map<String, Float> values = new LinkedHashMap<>();
    for (Binding binding : all) {
      if (isPartOfSound(binding.parameter())) {
        values.put(binding.parameter().symbol(), binding.value());
      }
    }
    return new Settings(descriptor(), values, files());
  }

  public float value(Parameter parameter) {
    return get(parameter.symbol()).value();
  }

  /** The line that is owed for the built-in data that is heard now. */
  public String credit() {
    return String.join(" ", new Settings(descriptor(), Map.of(), files()).credits(this::value));
  }

  private Map<String, Path> files() {
    Map<String, Path> files = new LinkedHashMap<>();
    for (FileSlot<?> slot : descriptor().files()) {
      link.status(slot.symbol()).sounding().ifPresent(file -> files.put(slot.symbol(), file));
    }
    return files;
  }

  public void poll() {
    all.forEach(Binding::poll);
  }

  /** Ends every gesture, so that a window that closes leaves no control touched. */
  public void letGo() {
    all.forEach(Binding::letGo);
  }
}
