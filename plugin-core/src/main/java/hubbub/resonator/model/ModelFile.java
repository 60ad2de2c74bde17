package hubbub.resonator.model;

import hubbub.io.audio.SoundFiles;
import hubbub.io.text.Json;
import hubbub.io.text.Names;
import hubbub.plugin.BadInputException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Models on disk: Hubbub's own JSON, and SDIF, which is only read. */
public final class ModelFile {
  public static final String RESONANCES = "resonances";
  public static final String SINUSOIDS = "sinusoids";
  public static final List<String> KINDS = List.of(RESONANCES, SINUSOIDS);

  private static final String FORMAT = "hubbub-resonator-model";
  private static final int VERSION = 1;

  private ModelFile() {}

  /**
   * Reads either format, by its content.
   *
   * @throws BadInputException when the file cannot be used
   */
  public static Model read(Path file) {
    if (Sdif.isSdif(file)) {
      return requirePlayable(Sdif.read(file), file);
    }
    if (SoundFiles.isAudio(file)) {
      throw new BadInputException(
          file + " is a recording, not a model: make one from it with `hubbub model analyse`");
    }
    return requirePlayable(parse(Json.read(file, FORMAT, VERSION)), file);
  }

  /** The JSON text of a model. The source says what it was made from. */
  public static String write(Model model, String source) {
    Map<String, Object> document = Json.document(FORMAT, VERSION);
    document.put("source", source);
    if (model instanceof Resonances resonances) {
      document.put("kind", RESONANCES);
      document.put("partials", resonances.modes().stream().map(ModelFile::describe).toList());
    } else if (model instanceof Sinusoids sinusoids) {
      document.put("kind", SINUSOIDS);
      document.put("partials", sinusoids.tracks().stream().map(ModelFile::describe).toList());
    }
    return Json.write(document);
  }

  private static Model parse(Json document) {
    document.allowOnly("source", "kind", "partials");
    Json kind = document.get("kind");
    String name = kind.text();
    List<Json> partials = document.get("partials").list();
    return kind.blame(() -> Names.require("kind", name, KINDS)).equals(RESONANCES)
        ? new Resonances(partials.stream().map(ModelFile::mode).toList())
        : new Sinusoids(partials.stream().map(ModelFile::track).toList());
  }

  private static Mode mode(Json partial) {
    partial.allowOnly("frequency", "amplitude", "decay_rate", "phase");
    return new Mode(
        partial.get("frequency").number(0, Model.HIGHEST_HERTZ),
        partial.get("amplitude").number(0, Model.LOUDEST_AMPLITUDE),
        partial.get("decay_rate").number(0, Mode.FASTEST_DECAY_RATE),
        partial.find("phase").map(Json::number).orElse(Mode.FROM_REST));
  }

  private static PartialTrack track(Json partial) {
    partial.allowOnly("time", "frequency", "amplitude");
    List<Json> times = partial.get("time").list();
    List<Json> frequencies = partial.get("frequency").list();
    List<Json> amplitudes = partial.get("amplitude").list();
    if (times.isEmpty()
        || frequencies.size() != times.size()
        || amplitudes.size() != times.size()) {
      throw partial.error("time, frequency and amplitude must be equally long, and not empty");
    }
    List<PartialTrack.Point> points = new ArrayList<>();
    for (int i = 0; i < times.size(); i++) {
      double seconds = times.get(i).number(0, PartialTrack.LATEST_SECONDS);
      if (i > 0 && seconds < points.get(i - 1).seconds()) {
        throw times.get(i).error("this time is earlier than the one before it");
      }
      points.add(
          new PartialTrack.Point(
              seconds,
              frequencies.get(i).number(0, Model.HIGHEST_HERTZ),
              amplitudes.get(i).number(0, Model.LOUDEST_AMPLITUDE)));
    }
    return new PartialTrack(points);
  }

  private static Model requirePlayable(Model model, Path file) {
    int atOnce = 0;
    boolean sounds = false;
    if (model instanceof Resonances resonances) {
      atOnce = resonances.modes().size();
      sounds = resonances.modes().stream().anyMatch(m -> m.amplitude() > 0 && m.hertz() > 0);
    } else if (model instanceof Sinusoids sinusoids) {
      atOnce = sinusoids.chained().size();
      sounds =
          sinusoids.tracks().stream()
              .flatMap(track -> track.points().stream())
              .anyMatch(point -> point.amplitude() > 0 && point.hertz() > 0);
    }
    if (!sounds) {
      throw new BadInputException(file + " holds no partial with a frequency and an amplitude");
    }
    if (atOnce > Model.MOST_PARTIALS) {
      throw new BadInputException(
          "%s has %d partials at once; the limit is %d"
              .formatted(file, atOnce, Model.MOST_PARTIALS));
    }
    return model;
  }

  private static Map<String, Object> describe(Mode mode) {
    Map<String, Object> partial = new LinkedHashMap<>();
    partial.put("frequency", rounded(mode.hertz(), 8));
    partial.put("amplitude", rounded(mode.amplitude(), 5));
    partial.put("decay_rate", rounded(mode.decayRate(), 5));
    partial.put("phase", rounded(mode.phase(), 5));
    return partial;
  }

  private static Map<String, Object> describe(PartialTrack track) {
    Map<String, Object> partial = new LinkedHashMap<>();
    partial.put("time", column(track, PartialTrack.Point::seconds, 7));
    partial.put("frequency", column(track, PartialTrack.Point::hertz, 6));
    partial.put("amplitude", column(track, PartialTrack.Point::amplitude, 4));
    return partial;
  }

  private static List<Double> column(
      PartialTrack track, ToDoubleFunction<PartialTrack.Point> value, int digits) {
    return track.points().stream().map(p -> rounded(value.applyAsDouble(p), digits)).toList();
  }

  private static double rounded(double value, int digits) {
    return BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue();
  }
}
