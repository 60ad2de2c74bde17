package hubbub.testing;

import hubbub.plugin.Descriptor;
import hubbub.plugin.Instance;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;

/** Renders a plugin offline, as a host would. Each render starts a new instance. */
public final class Rig {
  public static final int RATE = 48_000;

  private record Note(double seconds, int key, int velocity) {}

  /** The built-in data stays loaded only while an instance holds it, and is slow to load again. */
  private static final Map<String, Instance> HOLDING_DATA = new ConcurrentHashMap<>();

  private final Descriptor descriptor;
  private final Map<Integer, DoubleUnaryOperator> curves = new LinkedHashMap<>();
  private final Map<String, Path> files = new LinkedHashMap<>();
  private final List<Note> notes = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private int rate = RATE;
  private int block = 1024;
  private double fromSeconds;
  private int solo = -1;

  private Rig(Descriptor descriptor) {
    this.descriptor = descriptor;
  }

  public static Rig of(Descriptor descriptor) {
    return new Rig(descriptor);
  }

  public Rig set(String symbol, double value) {
    return automate(symbol, seconds -> value);
  }

  /** Gives a parameter as a function of seconds on the host's timeline. */
  public Rig automate(String symbol, DoubleUnaryOperator curve) {
    int index = descriptor.indexOf(symbol);
    if (index < 0) {
      throw new IllegalArgumentException(descriptor + " has no parameter " + symbol);
    }
    curves.put(index, curve);
    return this;
  }

  public Rig file(String slot, Path file) {
    files.put(slot, file);
    return this;
  }

  /** A key goes down, or with velocity 0 comes up, at a time on the host's timeline. */
  public Rig note(double seconds, int key, int velocity) {
    notes.add(new Note(seconds, key, velocity));
    return this;
  }

  public Rig rate(int hertz) {
    rate = hertz;
    return this;
  }

  public Rig block(int frames) {
    block = frames;
    return this;
  }

  public Rig from(double seconds) {
    fromSeconds = seconds;
    return this;
  }

  public Rig solo(int part) {
    solo = part;
    return this;
  }

  public List<String> warnings() {
    return warnings;
  }

  /** An offline instance with this rig's settings, rolling from its start. */
  public Instance start() {
    Instance instance = new Instance(descriptor, rate, warnings::add, files);
    if (files.isEmpty()) {
      HOLDING_DATA.putIfAbsent(descriptor.family() + " at " + rate, instance);
    }
    instance.setOffline(true);
    instance.solo(solo);
    instance.setTransport(Math.round(fromSeconds * rate), true);
    applyCurves(instance, fromSeconds);
    instance.automate(frame -> applyCurves(instance, (double) frame / rate));
    return instance;
  }

  /** The output for silent input. */
  public float[][] render(double seconds) {
    int frames = (int) Math.round(seconds * rate);
    return run(new float[descriptor.inputChannels()][frames], frames);
  }

  /** An effect's output, as long as its input, with the latency removed. */
  public float[][] process(float[]... input) {
    return run(input, input[0].length);
  }

  private float[][] run(float[][] input, int frames) {
    Instance instance = start();
    int latency = instance.latencyFrames();
    int total = frames + latency;
    float[][] padded = Signals.slice(input, 0, total);
    float[][] output = new float[descriptor.outputChannels()][total];
    for (int at = 0; at < total; at += block) {
      int count = Math.min(block, total - at);
      sendNotes(instance, at, count);
      instance.process(padded, output, at, count);
    }
    Throwable fault = instance.takeFault();
    if (fault != null) {
      throw new AssertionError(descriptor + " threw on the audio thread", fault);
    }
    return Arrays.stream(output)
        .map(channel -> Arrays.copyOfRange(channel, latency, total))
        .toArray(float[][]::new);
  }

  private void sendNotes(Instance instance, int at, int count) {
    for (Note note : notes) {
      long frame = Math.round((note.seconds() - fromSeconds) * rate) - at;
      if (frame >= 0 && frame < count) {
        instance.midi((int) frame, 0x90, note.key(), note.velocity());
      }
    }
  }

  private void applyCurves(Instance instance, double seconds) {
    curves.forEach((index, curve) -> instance.set(index, (float) curve.applyAsDouble(seconds)));
  }
}
