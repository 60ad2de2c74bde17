package hubbub.preset;

import hubbub.io.BuiltInData;
import hubbub.io.text.Names;
import hubbub.io.text.UserPaths;
import hubbub.plugin.BadInputException;
import hubbub.plugin.Descriptor;
import hubbub.plugin.FileSlot;
import hubbub.plugin.Instance;
import hubbub.plugin.Log;
import hubbub.plugin.Parameter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** A plugin with checked values and files, by symbol. What is not named keeps its default. */
public record Settings(Descriptor plugin, Map<String, Float> values, Map<String, Path> files) {
  /** Starts the name of a file in the built-in data, wherever Hubbub is installed. */
  public static final String BUILT_IN = "builtin:";

  public Settings {
    values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
    files = Collections.unmodifiableMap(new LinkedHashMap<>(files));
  }

  public static Settings defaults(Descriptor plugin) {
    return new Settings(plugin, Map.of(), Map.of());
  }

  /** The symbols of the parameters that can be set: all but the meters. */
  public List<String> controlSymbols() {
    return plugin.parameters().stream().filter(p -> !p.isMeter()).map(Parameter::symbol).toList();
  }

  public List<String> fileSymbols() {
    return plugin.files().stream().map(FileSlot::symbol).toList();
  }

  /** The parameter that the user means by a name, or a refusal with the nearest match. */
  public Parameter parameter(String name) {
    if (Names.find(name, fileSymbols()).isPresent()) {
      throw new BadInputException("%s is a file of %s, not a parameter".formatted(name, plugin));
    }
    String symbol = Names.require("parameter of " + plugin, name, controlSymbols());
    return plugin.parameters().get(plugin.indexOf(symbol));
  }

  public float value(Parameter parameter) {
    return values.getOrDefault(parameter.symbol(), parameter.defaultValue());
  }

  /** Sets a value as the user wrote it. */
  public Settings with(String name, String text) {
    return with(name, ParameterText.parse(parameter(name), text));
  }

  public Settings with(String name, double value) {
    Parameter parameter = parameter(name);
    Map<String, Float> changed = new LinkedHashMap<>(values);
    changed.put(parameter.symbol(), ParameterText.check(parameter, value));
    return new Settings(plugin, changed, files);
  }

  /** Sets a file as the user wrote it: relative to a folder, or after {@link #BUILT_IN}. */
  public Settings withFile(String name, String text, Path folder) {
    String symbol = Names.require("file of " + plugin, name, fileSymbols());
    Path file =
        text.startsWith(BUILT_IN)
            ? UserPaths.resolve(BuiltInData.folder(), text.substring(BUILT_IN.length()))
            : UserPaths.resolve(folder, text);
    if (Files.notExists(file)) {
      throw new BadInputException(file + ": no such file");
    }
    Map<String, Path> changed = new LinkedHashMap<>(files);
    changed.put(symbol, file);
    return new Settings(plugin, values, changed);
  }

  /** The same settings for a sibling in the family, without those that it lacks. */
  public Settings forSibling(Descriptor sibling) {
    Map<String, Float> keptValues = new LinkedHashMap<>(values);
    keptValues.keySet().retainAll(defaults(sibling).controlSymbols());
    Map<String, Path> keptFiles = new LinkedHashMap<>(files);
    keptFiles.keySet().retainAll(defaults(sibling).fileSymbols());
    return new Settings(sibling, keptValues, keptFiles);
  }

  /**
   * The lines owed for the built-in data that is heard, given the highest value of each control.
   */
  public List<String> credits(ToDoubleFunction<Parameter> highest) {
    Map<String, Path> own = new LinkedHashMap<>(files);
    own.values().removeIf(file -> nameOf(file, Path.of("")).startsWith(BUILT_IN));
    return plugin.credits(own.keySet(), highest);
  }

  /** A running plugin with these files loaded and these values set. */
  public Instance start(int sampleRate, Log log) {
    return applyTo(new Instance(plugin, sampleRate, log, files));
  }

  /** Sets these values on a plugin that is already running, and returns it. */
  public Instance applyTo(Instance instance) {
    values.forEach((symbol, value) -> instance.set(plugin.indexOf(symbol), value));
    return instance;
  }

  /** How to write a file's name so that {@link #withFile} finds it from a folder. */
  public static String nameOf(Path file, Path folder) {
    Path absolute = file.toAbsolutePath().normalize();
    Path builtIn = BuiltInData.folder().toAbsolutePath().normalize();
    Path base = folder.toAbsolutePath().normalize();
    if (absolute.startsWith(builtIn)) {
      return BUILT_IN + builtIn.relativize(absolute);
    }
    return (absolute.startsWith(base) ? base.relativize(absolute) : absolute).toString();
  }
}
