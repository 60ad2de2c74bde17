package hubbub.vst3;

import hubbub.hosting.FactoryPresets;
import hubbub.hosting.FileChoice;
import hubbub.hosting.HostedPlugin;
import hubbub.hosting.SessionEdition;
import hubbub.io.text.Editions;
import hubbub.io.text.Json;
import hubbub.plugin.Descriptor;
import hubbub.plugin.Log;
import hubbub.plugin.Parameter;
import hubbub.plugin.Standard;
import hubbub.preset.Preset;
import hubbub.preset.Settings;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a session holds: JSON with any edition, every control, in its own units, and every chosen
 * file.
 */
final class SavedState {
  private static final String FORMAT = "hubbub-vst3-state";
  private static final int VERSION = 1;
  private static final String TYPED_OFFSET = "typed_offset";

  private record SavedFile(int number, FileChoice choice) {
    static SavedFile builtIn() {
      return new SavedFile(0, FileChoice.builtIn());
    }
  }

  private final Descriptor descriptor;
  private final List<Parameter> parameters;
  private final ControlOrder lanes;
  private final int offset;
  private final Shared shared;
  private final FileControls files;
  private final SessionEdition edition;
  private final Log log;

  /** A state of an edition that this build lacks. What only that edition knows is saved again. */
  private volatile Optional<Json> unplayable = Optional.empty();

  SavedState(
      Descriptor descriptor, Shared shared, FileControls files, SessionEdition edition, Log log) {
    this.descriptor = descriptor;
    this.shared = shared;
    this.files = files;
    this.edition = edition;
    this.log = log;
    parameters = descriptor.parameters();
    lanes = ControlOrder.of(descriptor);
    offset = descriptor.indexOf(Standard.OFFSET.symbol());
  }

  String save() {
    Map<String, Object> values = keptSection("values");
    for (int i = 0; i < parameters.size(); i++) {
      if (!parameters.get(i).isMeter()) {
        values.put(parameters.get(i).symbol(), shared.shown(i));
      }
    }
    Map<String, Object> document = Json.document(FORMAT, VERSION);
    unplayable.ifPresent(state -> document.putAll(state.members()));
    edition.saved().ifPresent(number -> document.put(Editions.KEY, number));
    document.put("bypass", shared.shown(lanes.bypass()) != 0);
    document.put("preset", (int) shared.shown(lanes.preset()));
    document.put("values", values);
    if (offset >= 0) {
      document.put(TYPED_OFFSET, shared.typed(offset));
    }
    document.put("files", savedFiles());
    return Json.write(document);
  }

  /**
   * What the state lacks goes to its default, and what this release does not know is passed over.
   *
   * @throws BadInputException when it is damaged; nothing has then changed
   */
  void restore(String text) {
    Json document = Json.parse(text, "the saved state").requireFormat(FORMAT, Integer.MAX_VALUE);
    float[] values = readValues(document.get("values"));
    List<SavedFile> saved = readFiles(document.get("files"));
    double typedOffset = document.find(TYPED_OFFSET).map(Json::number).orElse(0.0);
    boolean bypass = document.get("bypass").bool();
    int preset = document.get("preset").whole(0, Short.MAX_VALUE);
    Optional<Integer> named =
        document.find(Editions.KEY).map(number -> number.whole(1, Integer.MAX_VALUE));
    edition.restore(named);
    unplayable = edition.isPlayable() ? Optional.empty() : Optional.of(document);
    if (document.get("version").number() > VERSION) {
      log.warn(HostedPlugin.FROM_NEWER_RELEASE);
    }
    setTypedOffset((float) typedOffset);
    for (int i = 0; i < values.length; i++) {
      shared.set(i, values[i]);
    }
    for (int slot = 0; slot < saved.size(); slot++) {
      files.restore(slot, saved.get(slot).number(), saved.get(slot).choice());
    }
    shared.set(lanes.bypass(), bypass ? 1 : 0);
    shared.set(lanes.preset(), preset);
  }

  void load(Preset preset) {
    edition.restore(Optional.empty());
    unplayable = Optional.empty();
    files.catchUp();
    for (int slot = 0; slot < descriptor.files().size(); slot++) {
      Optional<Path> named = Optional.ofNullable(preset.files().get(symbolOf(slot)));
      if (named.isPresent()
          || !FactoryPresets.keepsOwnFiles(preset)
          || !files.choice(slot).isOwn()) {
        files.restore(slot, 0, FileChoice.of(named));
      }
    }
    setTypedOffset(0);
    for (int i = 0; i < parameters.size(); i++) {
      shared.set(i, preset.settings().value(parameters.get(i)));
    }
  }

  /** It is saved apart from the control, which automation may have taken elsewhere for now. */
  private void setTypedOffset(float seconds) {
    if (offset >= 0) {
      shared.setTyped(offset, Standard.OFFSET.constrain(seconds));
    }
  }

  private Map<String, Object> keptSection(String name) {
    Map<String, Object> members = new LinkedHashMap<>();
    unplayable.ifPresent(state -> members.putAll(state.get(name).members()));
    return members;
  }

  private Map<String, Object> savedFiles() {
    files.catchUp();
    Map<String, Object> saved = keptSection("files");
    for (int slot = 0; slot < descriptor.files().size(); slot++) {
      FileChoice choice = files.choice(slot);
      Map<String, Object> file = new LinkedHashMap<>();
      file.put("number", files.number(slot));
      choice
          .factoryName()
          .map(name -> Settings.BUILT_IN + name)
          .or(() -> choice.file().map(Path::toString))
          .ifPresent(path -> file.put("path", path));
      choice.hash().ifPresent(hash -> file.put("hash", hash));
      saved.put(symbolOf(slot), file);
    }
    return saved;
  }

  private float[] readValues(Json saved) {
    float[] values = new float[parameters.size()];
    for (int i = 0; i < values.length; i++) {
      Parameter parameter = parameters.get(i);
      // NaN stands for the default.
      double value = saved.find(parameter.symbol()).map(Json::number).orElse(Double.NaN);
      values[i] = parameter.constrain((float) value);
    }
    return values;
  }

  private List<SavedFile> readFiles(Json saved) {
    List<SavedFile> read = new ArrayList<>();
    for (int slot = 0; slot < descriptor.files().size(); slot++) {
      SlotFolder shelf = files.shelf(slot);
      read.add(
          saved
              .find(symbolOf(slot))
              .map(file -> readFile(file, shelf))
              .orElseGet(SavedFile::builtIn));
    }
    return read;
  }

  private static SavedFile readFile(Json file, SlotFolder shelf) {
    Optional<String> hash = file.find("hash").map(Json::text);
    Optional<FileChoice> choice =
        file.find("path").map(path -> readChoice(path, shelf).withHash(hash));
    return new SavedFile(
        file.get("number").whole(0, SlotFolder.PLACES), choice.orElseGet(FileChoice::builtIn));
  }

  private static FileChoice readChoice(Json path, SlotFolder shelf) {
    String name = path.text();
    try {
      return name.startsWith(Settings.BUILT_IN)
          ? FileChoice.factory(name.substring(Settings.BUILT_IN.length()))
          : FileChoice.of(shelf.find(Path.of(name)));
    } catch (InvalidPathException e) {
      throw path.error("this is not a file name that the system can open");
    }
  }

  private String symbolOf(int slot) {
    return descriptor.files().get(slot).symbol();
  }
}
