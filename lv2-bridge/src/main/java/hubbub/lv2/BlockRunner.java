package hubbub.lv2;

import static hubbub.hosting.HostMemory.ALL;

import hubbub.hosting.HostMemory;
import hubbub.hosting.HostedPlugin;
import hubbub.hosting.SessionEdition;
import hubbub.plugin.AudioThread;
import hubbub.plugin.Instance;
import hubbub.plugin.Parameter;

/** One LV2 {@code run}: reads the controls, plays the events in their places, writes the meters. */
final class BlockRunner {
  private static final int MIDI_BYTES = 3;

  private final HostedPlugin plugin;
  private final Instance instance;
  private final SessionEdition edition;
  private final FileProperties properties;
  private final Urids urids;
  private final PositionReader positions;
  private final long portTable;
  private final long buffers;
  private final int firstParameter;
  private final Parameter[] parameters;
  private boolean choresDue;
  private boolean loadOutstanding;
  private int done;
  private long notes;
  private long nextNote;

  BlockRunner(
      HostedPlugin plugin,
      SessionEdition edition,
      FileProperties properties,
      Urids urids,
      long portTable) {
    this.plugin = plugin;
    this.edition = edition;
    this.properties = properties;
    this.urids = urids;
    this.portTable = portTable;
    instance = plugin.instance();
    positions = new PositionReader(plugin.playhead(), urids);
    Ports ports = Ports.of(instance.descriptor());
    buffers = portTable + (long) ports.firstInput() * HostMemory.ADDRESS_BYTES;
    firstParameter = ports.firstParameter();
    parameters = instance.descriptor().parameters().toArray(Parameter[]::new);
  }

  /**
   * Returns whether the block has left something for the worker.
   *
   * @param exporting whether an export is known of by other means than the freewheel port
   */
  @AudioThread
  boolean run(int frames, boolean exporting) {
    done = 0;
    choresDue = false;
    notes = instance.descriptor().takesMidi() ? port(Ports.MIDI) : 0;
    nextNote = Atoms.first(notes);
    plugin.beginBlock(frames, exporting || read(Ports.FREEWHEEL, 0) > 0);
    readControls();
    long events = port(Ports.CONTROL);
    for (long event = Atoms.first(events); event != 0; event = Atoms.next(events, event)) {
      take(event, placeOf(event, frames));
    }
    processUpTo(frames);
    queueNotes(Long.MAX_VALUE, frames);
    writeMeters();
    properties.announce(port(Ports.NOTIFY));
    return plugin.hasNewFault() || choresDue;
  }

  private void readControls() {
    instance.setEnabled(read(Ports.ENABLED, 1) > 0 && edition.isPlayable());
    for (int i = 0; i < parameters.length; i++) {
      if (!parameters[i].isMeter()) {
        instance.follow(i, read(firstParameter + i, parameters[i].defaultValue()));
      }
    }
  }

  private void writeMeters() {
    write(Ports.LATENCY, instance.latencyFrames());
    for (int i = 0; i < parameters.length; i++) {
      if (parameters[i].isMeter()) {
        write(firstParameter + i, instance.get(i));
      }
    }
  }

  private void take(long message, int frame) {
    int type = Atoms.type(message);
    if (type == urids.atomObject || type == urids.atomBlank) {
      takeObject(message, frame);
    } else if (instance.descriptor().takesMidi() && isNote(message) && !isOnMidiPort(message)) {
      // Carla sends its MIDI to the control port, whichever port declares it.
      queueNotes(frame + 1L, frame);
      queue(message, frame);
    }
  }

  private void takeObject(long message, int frame) {
    int kind = Atoms.classOf(message);
    if (kind == urids.timePosition) {
      processUpTo(frame);
      positions.read(message);
    } else if (kind == urids.patchGet) {
      properties.get(message);
    } else if (kind == urids.patchSet) {
      processUpTo(frame);
      boolean requested = properties.set(message);
      choresDue |= requested;
      loadOutstanding |= requested;
    }
  }

  private void processUpTo(int frame) {
    // A bounce has no deadline, and must not depend on how soon the worker gets to a file.
    if (loadOutstanding && plugin.waitsForFiles()) {
      properties.loadRequested();
      loadOutstanding = false;
    }
    queueNotes(frame, frame);
    plugin.process(buffers, done, frame);
    done = frame;
  }

  /** Queues the notes that are stamped before a frame, none to sound later than {@code latest}. */
  private void queueNotes(long before, int latest) {
    for (;
        nextNote != 0 && Atoms.frameOf(nextNote) < before;
        nextNote = Atoms.next(notes, nextNote)) {
      if (isNote(nextNote)) {
        queue(nextNote, placeOf(nextNote, latest));
      }
    }
  }

  private void queue(long note, int frame) {
    instance.midi(frame - done, midiByte(note, 0), midiByte(note, 1), midiByte(note, 2));
  }

  private boolean isNote(long event) {
    return Atoms.type(event) == urids.midiEvent && Atoms.size(event) == MIDI_BYTES;
  }

  /** A host that sends a note to both ports means it once. */
  private boolean isOnMidiPort(long note) {
    for (long other = Atoms.first(notes); other != 0; other = Atoms.next(notes, other)) {
      if (Atoms.frameOf(other) == Atoms.frameOf(note) && isNote(other) && sameBytes(note, other)) {
        return true;
      }
    }
    return false;
  }

  private static boolean sameBytes(long note, long other) {
    return midiByte(note, 0) == midiByte(other, 0)
        && midiByte(note, 1) == midiByte(other, 1)
        && midiByte(note, 2) == midiByte(other, 2);
  }

  private int placeOf(long event, int latest) {
    return (int) Math.max(done, Math.min(latest, Atoms.frameOf(event)));
  }

  private static int midiByte(long note, int index) {
    return Byte.toUnsignedInt(ALL.getByte(Atoms.body(note) + index));
  }

  private long port(int index) {
    return HostMemory.entry(portTable, index);
  }

  private float read(int index, float unconnected) {
    long port = port(index);
    return port == 0 ? unconnected : ALL.getFloat(port);
  }

  private void write(int index, float value) {
    long port = port(index);
    if (port != 0) {
      ALL.setFloat(port, value);
    }
  }
}
