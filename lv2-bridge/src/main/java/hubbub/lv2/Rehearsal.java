package hubbub.lv2;

import static hubbub.hosting.HostMemory.ADDRESS_BYTES;
import static hubbub.hosting.HostMemory.ALL;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import hubbub.hosting.HostedPlugin;
import hubbub.hosting.SessionEdition;
import hubbub.hosting.WarmUpPlugins;
import hubbub.plugin.Descriptor;
import java.util.HashMap;
import java.util.Map;

/** Plays the host to a stand-in plugin, so that a real block finds nothing left to load or link. */
final class Rehearsal {
  private static final int BLOCKS = 600;
  private static final int FRAMES = 32;
  private static final int PORT_BYTES = 1024;
  private static boolean done;

  private final Urids urids;
  private final SequenceWriter events;

  private Rehearsal(Descriptor descriptor) {
    Map<String, Integer> numbers = new HashMap<>();
    urids = new Urids(uri -> numbers.computeIfAbsent(uri, key -> numbers.size() + 1), descriptor);
    events = new SequenceWriter(urids);
  }

  static synchronized void ensure() {
    if (done) {
      return;
    }
    for (Descriptor descriptor : WarmUpPlugins.PLUGINS) {
      int count = Ports.of(descriptor).count();
      try (Memory memory = new Memory((count + 1L) * PORT_BYTES)) {
        memory.clear();
        long table = Pointer.nativeValue(memory);
        for (int port = 0; port < count; port++) {
          ALL.setLong(table + (long) port * ADDRESS_BYTES, buffer(table, port));
        }
        new Rehearsal(descriptor).play(WarmUpPlugins.start(descriptor), table);
      }
    }
    done = true;
  }

  private void play(HostedPlugin plugin, long table) {
    FileProperties properties = new FileProperties(plugin.files(), urids, message -> {});
    SessionEdition edition = new SessionEdition(plugin.instance().descriptor(), message -> {});
    BlockRunner runner = new BlockRunner(plugin, edition, properties, urids, table);
    ALL.setFloat(buffer(table, Ports.ENABLED), 1);
    for (int block = 0; block < BLOCKS; block++) {
      ALL.setInt(buffer(table, Ports.NOTIFY), PORT_BYTES - Atoms.HEADER_BYTES);
      begin(buffer(table, Ports.MIDI));
      sendNote(60);
      begin(buffer(table, Ports.CONTROL));
      sendNote(60 + block % 2);
      if (block % 4 == 0) {
        sendOneOfEach(block);
      }
      runner.run(FRAMES, false);
    }
  }

  private void begin(long port) {
    ALL.setInt(port, PORT_BYTES - Atoms.HEADER_BYTES);
    events.begin(port);
  }

  private void sendNote(int key) {
    byte[] noteOn = {(byte) 0x90, (byte) key, 100};
    ALL.write(events.add(0, urids.midiEvent, noteOn.length), noteOn, 0, noteOn.length);
  }

  private void sendOneOfEach(int block) {
    long position = events.openObject(urids.timePosition);
    if (block % 3 == 0) {
      ALL.setLong(events.add(urids.timeFrame, urids.atomLong, Long.BYTES), block);
      ALL.setFloat(events.add(urids.timeSpeed, urids.atomFloat, Float.BYTES), block % 5 / 2f);
      ALL.setFloat(events.add(urids.timeBeatsPerMinute, urids.atomFloat, Float.BYTES), 120);
      ALL.setFloat(events.add(urids.timeBarBeat, urids.atomFloat, Float.BYTES), block % 7);
      ALL.setInt(events.add(urids.timeBeatUnit, urids.atomInt, Integer.BYTES), 4);
    } else {
      ALL.setDouble(events.add(urids.timeFrame, urids.atomDouble, Double.BYTES), block);
    }
    events.close(position);
    events.close(events.openObject(urids.patchGet));
    events.setPath(urids.files[0], Feature.cString(""));
  }

  private static long buffer(long table, int port) {
    return table + (port + 1L) * PORT_BYTES;
  }
}
