package hubbub.ui.frame;

import hubbub.plugin.BadInputException;
import hubbub.plugin.Descriptor;
import hubbub.plugin.Instance;
import hubbub.plugin.Processor;
import hubbub.testing.Rig;
import hubbub.testing.Signals;
import hubbub.ui.link.PluginLink;
import hubbub.ui.link.SlotStatus;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A host in the window's own thread, which plays a real instance and notes what it is told. */
final class InstanceLink implements PluginLink {
  static final int FRAMES_PER_POLL = Rig.RATE / 30;

  private static final int FRAMES_PER_KNOCK = 23_000;
  private static final SlotStatus BUILT_IN =
      new SlotStatus(Optional.empty(), Optional.empty(), false, "");

  final Instance instance;

  /** Such as "begin mood", "set mood" and "end mood". */
  final List<String> edits = new ArrayList<>();

  private final Map<String, SlotStatus> slots = new HashMap<>();
  private final float[] snapshot = new float[Processor.SNAPSHOT_FLOATS];
  private final float[] noise = Signals.noise(1, 0.25, FRAMES_PER_KNOCK);
  private final float[][] inputs;
  private final float[][] outputs;
  private final float[] peaks;
  private boolean fresh;
  private int frame;
  private boolean hushed;

  InstanceLink(Descriptor plugin) {
    instance = new Instance(plugin, Rig.RATE, message -> {});
    instance.setTransport(0, true);
    inputs = new float[plugin.inputChannels()][FRAMES_PER_POLL];
    outputs = new float[plugin.outputChannels()][FRAMES_PER_POLL];
    peaks = new float[outputs.length];
  }

  /**
   * Loads what was chosen, and plays on for the time between two polls. An effect is fed knocks,
   * and an instrument notes.
   */
  void play() {
    slots.replaceAll((slot, status) -> status.loading() ? load(slot, status.chosen()) : status);
    for (int i = 0; i < FRAMES_PER_POLL; i++, frame++) {
      int age = frame % FRAMES_PER_KNOCK;
      double force = hushed ? 0 : 1 - 0.25 * (frame / FRAMES_PER_KNOCK % 3);
      if (age == 0 && descriptor().category() == Descriptor.Category.INSTRUMENT) {
        instance.midi(i, 0x90, 60, (int) (120 * force));
      }
      for (float[] channel : inputs) {
        channel[i] = (float) (force * noise[age] * Math.exp(-age / 1500.0));
      }
    }
    instance.process(inputs, outputs, 0, FRAMES_PER_POLL);
    for (int channel = 0; channel < peaks.length; channel++) {
      peaks[channel] = (float) Signals.peak(new float[][] {outputs[channel]});
    }
    instance.snapshot(snapshot);
    fresh = true;
  }

  /** Feeds silence from now on, as a host does once it has stopped. */
  void hush() {
    hushed = true;
  }

  float[] snapshot() {
    return snapshot.clone();
  }

  float value(String symbol) {
    return value(descriptor().indexOf(symbol));
  }

  /** Moves a parameter as the host's automation would. */
  void automate(String symbol, double value) {
    instance.set(descriptor().indexOf(symbol), (float) value);
  }

  @Override
  public Descriptor descriptor() {
    return instance.descriptor();
  }

  @Override
  public float value(int parameter) {
    return instance.get(parameter);
  }

  @Override
  public void beginGesture(int parameter) {
    note("begin", parameter);
  }

  @Override
  public void set(int parameter, float value) {
    note("set", parameter);
    instance.set(parameter, value);
  }

  @Override
  public void endGesture(int parameter) {
    note("end", parameter);
  }

  @Override
  public SlotStatus status(String slot) {
    return slots.getOrDefault(slot, BUILT_IN);
  }

  @Override
  public void choose(String slot, Optional<Path> file) {
    slots.put(slot, new SlotStatus(instance.file(slot), file, true, ""));
  }

  @Override
  public float takePeak(int channel) {
    float peak = peaks[channel];
    peaks[channel] = 0;
    return peak;
  }

  @Override
  public boolean takeSnapshot(float[] into) {
    if (!fresh) {
      return false;
    }
    System.arraycopy(snapshot, 0, into, 0, snapshot.length);
    fresh = false;
    return true;
  }

  private SlotStatus load(String slot, Optional<Path> file) {
    try {
      instance.load(slot, file);
      return new SlotStatus(file, file, false, "");
    } catch (BadInputException refusal) {
      return new SlotStatus(instance.file(slot), file, false, String.valueOf(refusal.getMessage()));
    }
  }

  private void note(String what, int parameter) {
    edits.add(what + " " + descriptor().parameters().get(parameter).symbol());
  }
}
