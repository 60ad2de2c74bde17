package hubbub.lv2;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.jna.Callback;
import com.sun.jna.CallbackReference;
import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import hubbub.plugin.Descriptor;
import hubbub.testing.HostClock;
import hubbub.testing.Probe;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;

/** An LV2 host for the {@link Probe}. It lays out its structs and atoms from the LV2 headers. */
@SuppressWarnings("ByteBufferBackingArray") // Every buffer comes from ByteBuffer.allocate.
final class TestHost implements AutoCloseable {
  static final int FRAMES = 1024;
  static final String FILE_PROPERTY = "urn:hubbub:probe#number";

  private static final Ports PORTS = Ports.of(Probe.PLUGIN);
  private static final int PORT_BYTES = 8192;

  /** A value in a saved state. */
  record Saved(String type, String bytes) {
    static Saved text(String atomType, Object text) {
      return new Saved(
          "http://lv2plug.in/ns/ext/atom#" + atomType,
          HexFormat.of().formatHex((text + "\0").getBytes(UTF_8)));
    }
  }

  public interface MapFunction extends Callback {
    int map(Pointer handle, Pointer uri);
  }

  public interface LogFunction extends Callback {
    int print(Pointer handle, int type, Pointer format, Pointer text);
  }

  public interface StoreFunction extends Callback {
    int store(Pointer handle, int key, Pointer value, long size, int type, int flags);
  }

  public interface RetrieveFunction extends Callback {
    Pointer retrieve(Pointer handle, int key, Pointer size, Pointer type, Pointer flags);
  }

  public interface WriteFunction extends Callback {
    void write(Pointer controller, int port, int size, int protocol, Pointer buffer);
  }

  final List<String> log = new CopyOnWriteArrayList<>();
  final HostClock clock = new HostClock();
  final Lv2Plugin plugin;

  private final List<String> uris = new CopyOnWriteArrayList<>(List.of(""));
  private final List<Object> keptAlive = new CopyOnWriteArrayList<>();
  private final Memory table = memory(8L * PORTS.count());
  private final Memory[] ports = new Memory[PORTS.count()];
  private final ByteBuffer messages = bytes(PORT_BYTES - 16);
  private final ByteBuffer notes = bytes(PORT_BYTES - 16);

  TestHost(boolean withWorker) {
    this(Probe.PLUGIN, withWorker);
  }

  /** The plugin must have the probe's ports. */
  TestHost(Descriptor descriptor, boolean withWorker) {
    for (int port = 0; port < ports.length; port++) {
      ports[port] = memory(PORT_BYTES);
      table.setPointer(8L * port, ports[port]);
    }
    set(Ports.ENABLED, 1);
    setLevel(25);
    MapFunction map = (handle, uri) -> urid(uri.getString(0));
    LogFunction print = (handle, type, format, text) -> log.add(text.getString(0, "UTF-8")) ? 1 : 0;
    Memory features = memory(32);
    features.setPointer(0, feature(Uris.MAP, map));
    features.setPointer(8, feature(Uris.LOG, print));
    features.setPointer(16, withWorker ? feature(Uris.WORKER, map) : null);
    plugin =
        new Lv2Plugin(
            descriptor, 48_000, Pointer.nativeValue(features), Pointer.nativeValue(table), clock);
  }

  void set(int port, float value) {
    ports[port].setFloat(0, value);
  }

  void setLevel(float value) {
    set(PORTS.firstParameter(), value);
  }

  float meter() {
    return ports[PORTS.firstParameter() + 1].getFloat(0);
  }

  void disconnectAllButOutput(int channel) {
    table.clear();
    table.setPointer(8L * (PORTS.firstOutput() + channel), ports[PORTS.firstOutput() + channel]);
  }

  void position(int frame, long position, float speed) {
    object(
        frame,
        "time#Position",
        property("time#frame", "atom#Long", bytes(8).putLong(position).array()),
        property("time#speed", "atom#Float", bytes(4).putFloat(speed).array()));
  }

  /** A rolling position with its tempo, in the types that Ardour sends. */
  void position(long position, float tempo, long bar, float barBeat, float beatsPerBar, int unit) {
    object(
        0,
        "time#Position",
        property("time#frame", "atom#Long", bytes(8).putLong(position).array()),
        property("time#speed", "atom#Float", bytes(4).putFloat(1).array()),
        property("time#barBeat", "atom#Float", bytes(4).putFloat(barBeat).array()),
        property("time#bar", "atom#Long", bytes(8).putLong(bar).array()),
        property("time#beatUnit", "atom#Int", bytes(4).putInt(unit).array()),
        property("time#beatsPerBar", "atom#Float", bytes(4).putFloat(beatsPerBar).array()),
        property("time#beatsPerMinute", "atom#Float", bytes(4).putFloat(tempo).array()));
  }

  void setFile(Object path) {
    object(
        0,
        "patch#Set",
        property("patch#property", "atom#URID", bytes(4).putInt(urid(FILE_PROPERTY)).array()),
        property("patch#value", "atom#Path", (path + "\0").getBytes(UTF_8)));
  }

  void askForFiles() {
    object(0, "patch#Get");
  }

  void note(int frame, int key) {
    note(frame, key, 1);
  }

  void note(int frame, int key, int channel) {
    byte[] message = {(byte) (0x90 + channel - 1), (byte) key, 100};
    notes.putLong(frame).put(atom("midi#MidiEvent", message));
  }

  void noteOnControlPort(int frame, int key) {
    messages.putLong(frame).put(atom("midi#MidiEvent", new byte[] {(byte) 0x90, (byte) key, 100}));
  }

  /** Delivers what has been sent, and says whether the plugin wants the worker. */
  boolean run(int frames) {
    deliver();
    return plugin.run(frames, false, false);
  }

  void deliver() {
    deliver(messages, ports[Ports.CONTROL]);
    deliver(notes, ports[Ports.MIDI]);
    ports[Ports.NOTIFY].setInt(0, PORT_BYTES - 8);
  }

  /** Runs the worker, and waits for the loads that it starts. */
  void work() {
    nudgeWorker();
    plugin.files().awaitLoads();
  }

  void nudgeWorker() {
    Lv2Plugin.work(Pointer.nativeValue(table));
  }

  float[] output(int channel) {
    return ports[PORTS.firstOutput() + channel].getFloatArray(0, FRAMES);
  }

  /** Runs a block, and returns one output's last frame. */
  float next(int channel) {
    run(FRAMES);
    return output(channel)[FRAMES - 1];
  }

  /** The path in the last block's {@code patch:Set}, if there was one. */
  List<String> announced() {
    Memory notify = ports[Ports.NOTIFY];
    // The sequence, the event, the object, its first property, and the second's header.
    int path = 16 + 16 + 8 + 24 + 16;
    boolean isSet = notify.getInt(0) > 8 && notify.getInt(36) == standard("patch#Set");
    return isSet ? List.of(notify.getString(path, "UTF-8")) : List.of();
  }

  /** Whether the last block ended by saying that the state has changed. */
  boolean wasToldToSave() {
    Memory notify = ports[Ports.NOTIFY];
    return notify.getInt(8L + notify.getInt(0) - 4) == standard("state#StateChanged");
  }

  /** A window, whose moves and messages reach the plugin with the next block. */
  Lv2Window window() {
    WriteFunction write =
        (controller, port, size, protocol, buffer) -> {
          if (protocol == 0) {
            set(port, buffer.getFloat(0));
          } else if (port == Ports.CONTROL && protocol == standard("atom#eventTransfer")) {
            messages.putLong(0).put(buffer.getByteArray(0, size)).put(new byte[-size & 7]);
          }
        };
    Memory told = memory(4L * PORTS.count());
    told.setMemory(0, told.size(), (byte) -1);
    return plugin.window(
        new Lv2Window.Host(Pointer.nativeValue(function(write)), 0, 0, Pointer.nativeValue(told)));
  }

  Map<String, Saved> save() {
    Map<String, Saved> state = new HashMap<>();
    StoreFunction store =
        (handle, key, value, size, type, flags) -> {
          String bytes = HexFormat.of().formatHex(value.getByteArray(0, (int) size));
          state.put(uris.get(key), new Saved(uris.get(type), bytes));
          return 0;
        };
    plugin.save(Pointer.nativeValue(function(store)), 0, 0);
    return state;
  }

  int restore(Map<String, Saved> state) {
    RetrieveFunction retrieve =
        (handle, key, size, type, flags) -> {
          Saved saved = state.get(uris.get(key));
          if (saved == null) {
            return null;
          }
          byte[] bytes = HexFormat.of().parseHex(saved.bytes());
          size.setLong(0, bytes.length);
          type.setInt(0, urid(saved.type()));
          Memory value = memory(bytes.length + 1L);
          value.write(0, bytes, 0, bytes.length);
          return value;
        };
    return plugin.restore(Pointer.nativeValue(function(retrieve)), 0, 0);
  }

  @Override
  public void close() {
    plugin.close();
  }

  private void deliver(ByteBuffer events, Memory port) {
    port.setInt(0, 8 + events.position());
    port.setInt(4, standard("atom#Sequence"));
    port.write(16, events.array(), 0, events.position());
    events.clear();
  }

  private void object(int frame, String kind, byte[]... properties) {
    ByteBuffer body = bytes(PORT_BYTES).putInt(0).putInt(standard(kind));
    for (byte[] property : properties) {
      body.put(property);
    }
    messages.putLong(frame).put(atom("atom#Object", Arrays.copyOf(body.array(), body.position())));
  }

  private byte[] property(String key, String type, byte[] body) {
    byte[] value = atom(type, body);
    return bytes(8 + value.length).putInt(standard(key)).putInt(0).put(value).array();
  }

  private byte[] atom(String type, byte[] body) {
    int padded = (body.length + 7) / 8 * 8;
    return bytes(8 + padded).putInt(body.length).putInt(standard(type)).put(body).array();
  }

  private int standard(String name) {
    return urid("http://lv2plug.in/ns/ext/" + name);
  }

  private synchronized int urid(String uri) {
    if (!uris.contains(uri)) {
      uris.add(uri);
    }
    return uris.indexOf(uri);
  }

  private Pointer feature(String uri, Callback function) {
    Memory feature = memory(256);
    feature.setPointer(0, feature.share(32));
    feature.setPointer(8, feature.share(16));
    feature.setPointer(24, function(function));
    feature.setString(32, uri);
    return feature;
  }

  private Pointer function(Callback callback) {
    keptAlive.add(callback);
    return CallbackReference.getFunctionPointer(callback);
  }

  private Memory memory(long bytes) {
    Memory memory = new Memory(bytes);
    memory.clear();
    keptAlive.add(memory);
    return memory;
  }

  private static ByteBuffer bytes(int count) {
    return ByteBuffer.allocate(count).order(ByteOrder.nativeOrder());
  }
}
