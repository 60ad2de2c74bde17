package hubbub.vst3;

import static hubbub.hosting.HostMemory.ALL;

import hubbub.hosting.HostMemory;
import hubbub.plugin.AudioThread;

/** The memory that the shim shares with Java. {@code shared.h} says what each field means. */
record Shared(long address) {
  static final int MOST_CHANNELS = 64;
  static final int TEMPO = MOST_CHANNELS * HostMemory.ADDRESS_BYTES;
  static final int QUARTERS = TEMPO + 8;
  static final int NOTE_COUNT = QUARTERS + 8;
  static final int NOTES = NOTE_COUNT + 4;
  static final int NOTE_BYTES = 16;
  static final int LANES = NOTES + 1024 * NOTE_BYTES;

  static final int SHOWN = 4;
  static final int TYPED = 8;
  static final int POINT_COUNT = 12;
  static final int POINTS = 16;
  static final int POINT_BYTES = 8;
  static final int LANE_BYTES = POINTS + 64 * POINT_BYTES;

  @AudioThread
  long buffers() {
    return address;
  }

  @AudioThread
  double tempo() {
    return ALL.getDouble(address + TEMPO);
  }

  @AudioThread
  double quarters() {
    return ALL.getDouble(address + QUARTERS);
  }

  @AudioThread
  int noteCount() {
    return ALL.getInt(address + NOTE_COUNT);
  }

  @AudioThread
  int noteFrame(int note) {
    return ALL.getInt(note(note));
  }

  @AudioThread
  int noteKey(int note) {
    return ALL.getInt(note(note) + 4);
  }

  @AudioThread
  int noteVelocity(int note) {
    return ALL.getInt(note(note) + 8);
  }

  @AudioThread
  int noteChannel(int note) {
    return ALL.getInt(note(note) + 12);
  }

  @AudioThread
  float heard(int lane) {
    return ALL.getFloat(lane(lane));
  }

  @AudioThread
  void setHeard(int lane, float value) {
    ALL.setFloat(lane(lane), value);
  }

  float shown(int lane) {
    return ALL.getFloat(lane(lane) + SHOWN);
  }

  float typed(int lane) {
    return ALL.getFloat(lane(lane) + TYPED);
  }

  void setTyped(int lane, float value) {
    ALL.setFloat(lane(lane) + TYPED, value);
  }

  /** Sets a control for both the processor and the editor. */
  void set(int lane, float value) {
    setHeard(lane, value);
    ALL.setFloat(lane(lane) + SHOWN, value);
  }

  @AudioThread
  int pointCount(int lane) {
    return ALL.getInt(lane(lane) + POINT_COUNT);
  }

  @AudioThread
  int pointFrame(int lane, int point) {
    return ALL.getInt(point(lane, point));
  }

  @AudioThread
  float pointValue(int lane, int point) {
    return ALL.getFloat(point(lane, point) + 4);
  }

  /** Where a control will stand when the block is over. */
  @AudioThread
  float last(int lane) {
    int count = pointCount(lane);
    return count == 0 ? heard(lane) : pointValue(lane, count - 1);
  }

  long lane(int lane) {
    return address + LANES + (long) lane * LANE_BYTES;
  }

  private long note(int note) {
    return address + NOTES + (long) note * NOTE_BYTES;
  }

  private long point(int lane, int point) {
    return lane(lane) + POINTS + (long) point * POINT_BYTES;
  }
}
