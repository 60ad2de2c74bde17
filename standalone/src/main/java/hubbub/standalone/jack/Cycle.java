package hubbub.standalone.jack;

import static hubbub.standalone.jack.DirectJack.MEMORY;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import hubbub.plugin.AudioThread;
import hubbub.plugin.Instance;

/** One JACK period: the controls, the transport and MIDI, then the sound. */
final class Cycle {
  /** Longer periods go in pieces, so a change of buffer size needs nothing. */
  private static final int PIECE_FRAMES = 1024;

  // From jack_transport_state_t and jack_midi_event_t in JACK's headers.
  private static final int TRANSPORT_ROLLING = 1;
  private static final int EVENT_BYTES = 24;
  private static final int EVENT_SIZE = 8;
  private static final int EVENT_DATA = 16;

  private final long client;
  private final Ports ports;
  private final LivePlugin plugin;
  private final ControlChanges controlChanges;
  private final float[][] inputs;
  private final float[][] outputs;
  private final Memory event = new Memory(EVENT_BYTES);
  private volatile boolean freewheeling;
  private volatile int serverRate;

  Cycle(long client, Ports ports, LivePlugin plugin, ControlChanges controlChanges) {
    this.client = client;
    this.ports = ports;
    this.plugin = plugin;
    this.controlChanges = controlChanges;
    serverRate = plugin.running().instance().sampleRate();
    inputs = new float[ports.inputs.length][PIECE_FRAMES];
    outputs = new float[ports.outputs.length][PIECE_FRAMES];
  }

  void setFreewheeling(boolean now) {
    freewheeling = now;
  }

  void setServerRate(int sampleRate) {
    serverRate = sampleRate;
  }

  int serverRate() {
    return serverRate;
  }

  /** Called from C. It is silent, and not out of tune, until the plugin has the server's rate. */
  @AudioThread
  void run(int frames) {
    LivePlugin.Running running = plugin.running();
    if (running.instance().sampleRate() == serverRate) {
      play(running, frames);
    } else {
      for (long port : ports.outputs) {
        MEMORY.setMemory(
            DirectJack.portGetBuffer(port, frames), (long) frames * Float.BYTES, (byte) 0);
      }
    }
  }

  private void play(LivePlugin.Running running, int frames) {
    Instance instance = running.instance();
    instance.setOffline(freewheeling);
    plugin.desk.applyTo(instance);
    running.files().showStatus();
    int state = DirectJack.transportQuery(client, running.position().address());
    running.position().apply(state == TRANSPORT_ROLLING);
    readMidi(instance, frames);
    for (int done = 0; done < frames; done += PIECE_FRAMES) {
      int count = Math.min(PIECE_FRAMES, frames - done);
      long skipped = (long) done * Float.BYTES;
      for (int channel = 0; channel < inputs.length; channel++) {
        long buffer = DirectJack.portGetBuffer(ports.inputs[channel], frames);
        MEMORY.read(buffer + skipped, inputs[channel], 0, count);
      }
      instance.process(inputs, outputs, 0, count);
      running.feed().observe(outputs, count);
      for (int channel = 0; channel < outputs.length; channel++) {
        long buffer = DirectJack.portGetBuffer(ports.outputs[channel], frames);
        MEMORY.write(buffer + skipped, outputs[channel], 0, count);
      }
    }
  }

  private void readMidi(Instance instance, int frames) {
    long buffer = DirectJack.portGetBuffer(ports.midi, frames);
    int count = DirectJack.midiGetEventCount(buffer);
    for (int index = 0; index < count; index++) {
      boolean found = DirectJack.midiEventGet(Pointer.nativeValue(event), buffer, index) == 0;
      if (found && event.getLong(EVENT_SIZE) == 3) {
        long data = event.getLong(EVENT_DATA);
        int status = Byte.toUnsignedInt(MEMORY.getByte(data));
        int first = MEMORY.getByte(data + 1) & 0x7F;
        int second = MEMORY.getByte(data + 2) & 0x7F;
        controlChanges.apply(status, first, second, instance);
        instance.midi(event.getInt(0), status, first, second);
      }
    }
  }
}
