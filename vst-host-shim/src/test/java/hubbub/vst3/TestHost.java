package hubbub.vst3;

import static hubbub.hosting.HostMemory.ALL;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import hubbub.plugin.Descriptor;
import hubbub.testing.HostClock;
import hubbub.testing.Probe;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Takes the shim's place for the {@link Probe}. */
final class TestHost implements AutoCloseable {
  static final int FRAMES = 1024;
  static final int LEVEL_LANE = 0;
  static final int METER_LANE = 1;
  static final ControlOrder LANES = ControlOrder.of(Probe.PLUGIN);

  final List<String> log = new CopyOnWriteArrayList<>();
  final HostClock clock = new HostClock();
  final Shared shared;
  final Vst3Plugin plugin;
  boolean offline = true;

  private final Memory memory;
  private final Memory audio = new Memory(4L * FRAMES * Float.BYTES);
  private long position;

  TestHost(Path shelves) {
    this(Probe.PLUGIN, shelves);
  }

  /** To be played, the plugin must have the probe's ports. */
  TestHost(Descriptor descriptor, Path shelves) {
    memory = new Memory(new Shared(0).lane(ControlOrder.of(descriptor).count()));
    memory.clear();
    for (int channel = 0; channel < 4; channel++) {
      memory.setPointer(8L * channel, audio.share((long) channel * FRAMES * Float.BYTES));
    }
    shared = new Shared(Pointer.nativeValue(memory));
    shared.set(LEVEL_LANE, 25);
    plugin = new Vst3Plugin(descriptor, shared, shelves, log::add, clock);
  }

  TestHost prepared() {
    plugin.prepare(48_000, false);
    return this;
  }

  void point(int lane, int frame, float value) {
    int count = shared.pointCount(lane);
    long point = shared.lane(lane) + Shared.POINTS + (long) count * Shared.POINT_BYTES;
    ALL.setInt(point, frame);
    ALL.setFloat(point + 4, value);
    ALL.setInt(shared.lane(lane) + Shared.POINT_COUNT, count + 1);
  }

  void tempo(double quartersPerMinute, double quarters) {
    memory.setDouble(Shared.TEMPO, quartersPerMinute);
    memory.setDouble(Shared.QUARTERS, quarters);
  }

  void note(int frame, int key) {
    note(frame, key, 1);
  }

  void note(int frame, int key, int channel) {
    memory.setInt(Shared.NOTE_COUNT, 1);
    memory.setInt(Shared.NOTES, frame);
    memory.setInt(Shared.NOTES + 4, key);
    memory.setInt(Shared.NOTES + 8, 100);
    memory.setInt(Shared.NOTES + 12, channel - 1);
  }

  void run(long from) {
    plugin.process(FRAMES, false, offline, true, true, from);
    position = from + FRAMES;
    memory.setInt(Shared.NOTE_COUNT, 0);
    for (int lane = 0; lane < LANES.count(); lane++) {
      if (shared.pointCount(lane) > 0) {
        shared.set(lane, shared.last(lane));
        ALL.setInt(shared.lane(lane) + Shared.POINT_COUNT, 0);
      }
    }
  }

  float[] output(int channel) {
    return audio.getFloatArray((long) channel * FRAMES * Float.BYTES, FRAMES);
  }

  /** Plays on for a block, and returns one output. */
  float[] next(int channel) {
    run(position);
    return output(channel);
  }

  String save() {
    return new String(plugin.save(), UTF_8);
  }

  boolean restore(byte[] state) {
    try (Memory bytes = new Memory(state.length + 1L)) {
      bytes.write(0, state, 0, state.length);
      return plugin.restore(Pointer.nativeValue(bytes), state.length);
    }
  }

  @Override
  public void close() {
    plugin.close();
    memory.close();
    audio.close();
  }
}
