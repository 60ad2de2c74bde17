package hubbub.space.sofa;

import hubbub.io.InputFiles;
import hubbub.plugin.BadInputException;
import hubbub.plugin.Log;
import hubbub.space.ImpulseResponses;
import hubbub.space.Vector;
import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import io.jhdf.api.Node;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The two-eared impulse responses in a SOFA file (AES69), whatever convention it claims. */
public final class SofaFile {
  private static final String HDF_SIGNATURE = "\u0089HDF";
  private static final long MOST_VALUES = 100_000_000;
  private static final double LOWEST_RATE = 8_000;
  private static final double HIGHEST_RATE = 768_000;

  /** One measurement this far from the rest is a fault, and would upset their average. */
  private static final double WIDEST_SPREAD_DB = 40;

  private static final List<String> WANTED =
      List.of(
          "Data.IR",
          "Data.SamplingRate",
          "Data.Delay",
          "SourcePosition",
          "EmitterPosition",
          "ListenerPosition",
          "ListenerView",
          "ListenerUp");

  private final Path path;
  private final Map<String, SofaVariable> variables = new HashMap<>();
  private final SofaVariable responses;
  private final double sampleRate;
  private final int places;
  private final int emitters;
  private final int frames;

  /** AES69-2015 put the emitters before the frames, and later editions after. */
  private final boolean emittersLast;

  /**
   * Reads a file.
   *
   * @throws BadInputException when it holds no such responses
   */
  public SofaFile(Path path) throws IOException {
    this.path = path;
    if (!isHdf(path)) {
      throw refusal("is not a SOFA file: it does not begin as netCDF-4 and HDF5 files do");
    }
    emittersLast = !read().equals("FIRE");
    responses = require("Data.IR");
    int[] shape = responses.shape;
    if (shape.length < 3 || shape.length > 4 || responses.count() == 0) {
      throw refusal("has a Data.IR of shape " + Arrays.toString(shape) + ", which AES69 lacks");
    }
    if (shape[1] != 2) {
      throw refusal("has %d receivers, not two ears".formatted(shape[1]));
    }
    places = shape[0];
    emitters = shape.length == 3 ? 1 : shape[emittersLast ? 3 : 2];
    frames = responses.count() / (2 * places * emitters);
    SofaVariable rates = require("Data.SamplingRate");
    sampleRate = rates.count() == 0 ? 0 : rates.get(0);
    if (!(sampleRate >= LOWEST_RATE && sampleRate <= HIGHEST_RATE)) {
      throw refusal("gives its sample rate as %s Hz".formatted(sampleRate));
    }
  }

  public static boolean isHdf(Path path) throws IOException {
    InputFiles.require(path);
    try (InputStream stream = Files.newInputStream(path)) {
      byte[] start = stream.readNBytes(HDF_SIGNATURE.length());
      return new String(start, StandardCharsets.ISO_8859_1).equals(HDF_SIGNATURE);
    }
  }

  public String name() {
    return path.toString();
  }

  public double sampleRate() {
    return sampleRate;
  }

  public int emitters() {
    return emitters;
  }

  public BadInputException refusal(String cause) {
    return new BadInputException(path + " " + cause);
  }

  /** Every measurement that holds sound; there is at least one. */
  public List<Measurement> measurements(Log log) {
    SofaGeometry geometry = new SofaGeometry(this, variables, places, emitters);
    List<Measurement> usable = new ArrayList<>();
    for (int place = 0; place < places; place++) {
      for (int emitter = 0; emitter < emitters; emitter++) {
        Vector source = geometry.source(place, emitter);
        double metres = source.length();
        float[][] ears = {response(place, 0, emitter), response(place, 1, emitter)};
        double[] delays = {delay(place, 0, emitter), delay(place, 1, emitter)};
        usable.add(new Measurement(source.normalise(), metres, ears, delays));
      }
    }
    return withoutFlawed(usable, log);
  }

  private List<Measurement> withoutFlawed(List<Measurement> usable, Log log) {
    int all = usable.size();
    if (usable.stream().allMatch(each -> ImpulseResponses.energy(each.ears, 0) == 0)) {
      throw refusal("holds only silence");
    }
    usable.removeIf(each -> !each.isUsable());
    String flaws = "a silent ear, no direction, or impossible values";
    if (usable.isEmpty()) {
      throw refusal("has no usable measurement: each has " + flaws);
    }
    double usualDb = Measurement.medianDb(usable);
    usable.removeIf(each -> Math.abs(each.levelDb() - usualDb) > WIDEST_SPREAD_DB);
    if (usable.size() < all) {
      log.warn(
          "%s: %d of %d measurements are left out for %s"
              .formatted(path, all - usable.size(), all, flaws));
    }
    return usable;
  }

  SofaVariable require(String name) {
    SofaVariable variable = variables.get(name);
    if (variable == null) {
      throw refusal("has no " + name + ", which a SOFA file of impulse responses must have");
    }
    return variable;
  }

  /** Takes what is wanted, and returns the type of the data. */
  private String read() {
    try (HdfFile file = new HdfFile(path)) {
      String type = SofaVariable.text(file, "DataType");
      requireResponses(SofaVariable.text(file, "SOFAConventions"), type);
      Map<String, Node> children = file.getChildren();
      for (String name : WANTED) {
        if (children.get(name) instanceof Dataset dataset) {
          // ListenerUp has no coordinate type of its own.
          Node typed = children.get(name.replace("Up", "View"));
          variables.put(name, take(dataset, typed == null ? dataset : typed));
        }
      }
      return type;
    } catch (BadInputException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError e) {
      throw new BadInputException(
          "%s is damaged, or uses a part of HDF5 that Hubbub cannot read (%s)"
              .formatted(path, rootCause(e)),
          e);
    }
  }

  private void requireResponses(String convention, String type) {
    if (convention.contains("Headphone")) {
      throw refusal(
          "is a measurement of headphones (" + convention + "), not an HRTF or a room response");
    }
    if (type.startsWith("TF")) {
      throw refusal("holds spectra (DataType " + type + "), not impulse responses (FIR)");
    }
    if (type.equals("SOS")) {
      throw refusal("holds filter coefficients (DataType SOS), not impulse responses (FIR)");
    }
  }

  private SofaVariable take(Dataset dataset, Node typed) {
    double values =
        Arrays.stream(dataset.getDimensions()).asDoubleStream().reduce(1, (a, b) -> a * b);
    if (values > MOST_VALUES) {
      throw refusal(
          "has more than the %d million values that Hubbub can hold in %s"
              .formatted(MOST_VALUES / 1_000_000, dataset.getName()));
    }
    Class<?> type = dataset.getJavaType();
    if (!type.isPrimitive() && !Number.class.isAssignableFrom(type)) {
      throw refusal("has something other than numbers in " + dataset.getName());
    }
    return new SofaVariable(dataset, typed);
  }

  private float[] response(int place, int ear, int emitter) {
    int start = (2 * place + ear) * frames * emitters + emitter * (emittersLast ? 1 : frames);
    int step = emittersLast ? emitters : 1;
    float[] response = new float[frames];
    for (int i = 0; i < frames; i++) {
      response[i] = (float) responses.get(start + i * step);
    }
    return response;
  }

  private double delay(int place, int ear, int emitter) {
    SofaVariable delays = variables.get("Data.Delay");
    if (delays == null || delays.count() == 0) {
      return 0;
    }
    if (delays.shape.length == 1 && delays.count() == 2) {
      return delays.get(ear);
    }
    if (!delays.fits(places, 2, emitters)) {
      throw refusal("has a Data.Delay whose shape does not match its responses");
    }
    return delays.at(place, ear, emitter);
  }

  private static String rootCause(Throwable fault) {
    Throwable cause = fault.getCause();
    if (cause != null) {
      return rootCause(cause);
    }
    return fault.getMessage() == null ? fault.getClass().getSimpleName() : fault.getMessage();
  }
}
