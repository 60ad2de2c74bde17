package hubbub.preset;

import hubbub.io.BuiltInData;
import hubbub.io.InputFiles;
import hubbub.io.OutputFile;
import hubbub.io.text.Names;
import hubbub.io.text.UserPaths;
import hubbub.plugin.BadInputException;
import hubbub.plugin.Descriptor;
import hubbub.plugin.Log;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Finds presets: the factory's, the user's own, and files named by their path. */
public final class Presets {
  private Presets() {}

  /** The factory presets of the plugin's family, in the order of their ids. */
  public static List<Preset> factory(Descriptor plugin) {
    return factoryFiles(plugin).values().stream().map(file -> read(file, plugin)).toList();
  }

  /** What finds a factory preset: its id, or its path if one of the user's own has that id. */
  public static String factoryName(Descriptor plugin, String id) {
    Path factory = Objects.requireNonNull(factoryFiles(plugin).get(id), id);
    return locate(plugin, id, Path.of("")).equals(factory)
        ? id
        : factory.toAbsolutePath().toString();
  }

  /** The factory's presets and the user's own. One that cannot be read is reported and left out. */
  public static List<Preset> all(Descriptor plugin, Log log) {
    List<Preset> presets = new ArrayList<>();
    for (Path file : allFiles(plugin).values()) {
      try {
        presets.add(read(file, plugin));
      } catch (BadInputException e) {
        log.warn(String.valueOf(e.getMessage()));
      }
    }
    return presets;
  }

  /** Reads the preset that {@link #locate} finds from the working folder. */
  public static Preset find(Descriptor plugin, String name) {
    return read(locate(plugin, name, Path.of("")), plugin);
  }

  /**
   * The file of a preset, by its id or its name, or by a path from a folder. The user's own preset
   * comes before a factory preset of the same id.
   */
  public static Path locate(Descriptor plugin, String name, Path folder) {
    if (isPath(name)) {
      return UserPaths.resolve(folder, name);
    }
    Map<String, Path> files = allFiles(plugin);
    return Names.find(name, files.keySet())
        .map(files::get)
        .or(() -> files.values().stream().filter(file -> isNamed(file, plugin, name)).findFirst())
        .or(() -> Stream.of(UserPaths.resolve(folder, name)).filter(Files::isRegularFile).findAny())
        .orElseThrow(
            () ->
                new BadInputException(Names.unknown("preset of " + plugin, name, files.keySet())));
  }

  public static Preset read(Path file, Descriptor plugin) {
    return PresetFile.read(file, plugin);
  }

  /** Where {@link #save} puts a preset: at a path, or by its name among the user's own. */
  public static Path placeFor(Descriptor plugin, String name) {
    if (isPath(name)) {
      return UserPaths.resolve(Path.of(""), name);
    }
    String id = UserPaths.safeName(Names.fold(name).replace('_', '-'));
    return userFolder(plugin).resolve(id + ".json");
  }

  /** Saves settings as a preset, under a name or at a path, and returns its file. */
  public static Path save(Settings settings, String name, String description, boolean force)
      throws IOException {
    Path file = placeFor(settings.plugin(), name);
    String id = PresetFile.idOf(file);
    Preset preset = new Preset(id, isPath(name) ? id : name, description, settings);
    OutputFile.write(file, force, settings.files().values(), PresetFile.write(preset, file));
    return file;
  }

  private static boolean isPath(String name) {
    return name.contains("/") || name.toLowerCase(Locale.ROOT).endsWith(".json");
  }

  private static boolean isNamed(Path file, Descriptor plugin, String name) {
    try {
      return Names.fold(read(file, plugin).name()).equals(Names.fold(name));
    } catch (BadInputException brokenPreset) {
      return false;
    }
  }

  private static SortedMap<String, Path> allFiles(Descriptor plugin) {
    SortedMap<String, Path> files = factoryFiles(plugin);
    files.putAll(filesIn(userFolder(plugin)));
    return files;
  }

  private static SortedMap<String, Path> factoryFiles(Descriptor plugin) {
    return filesIn(BuiltInData.folder().resolve("presets").resolve(plugin.family()));
  }

  private static Path userFolder(Descriptor plugin) {
    return UserPaths.dataHome().resolve("hubbub/presets").resolve(plugin.family());
  }

  private static SortedMap<String, Path> filesIn(Path folder) {
    SortedMap<String, Path> files = new TreeMap<>();
    if (Files.isDirectory(folder)) {
      try (Stream<Path> listed = Files.list(folder)) {
        listed
            .filter(file -> file.getFileName().toString().matches("(?i)[^.].*\\.json"))
            .forEach(file -> files.put(PresetFile.idOf(file), file));
      } catch (IOException e) {
        throw InputFiles.unreadable(folder, e);
      }
    }
    return files;
  }
}
