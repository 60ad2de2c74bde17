package hubbub.lv2;

import hubbub.plugin.Descriptor;

/**
 * The order of a plugin's ports: five that every plugin has, MIDI if it takes any, audio in, audio
 * out, and last the parameters, so that a new parameter moves nothing.
 */
record Ports(int firstInput, int firstOutput, int firstParameter, int count) {
  static final int CONTROL = 0;
  static final int NOTIFY = 1;
  static final int LATENCY = 2;
  static final int ENABLED = 3;
  static final int FREEWHEEL = 4;

  /**
   * The control port takes MIDI too, but must not declare it: on an audio track, Ardour sends no
   * position to a port that does. Nor may this one be designated {@code lv2:control}: Carla would
   * then read it in place of its own event input, the only one that its patchbay feeds.
   */
  static final int MIDI = 5;

  static Ports of(Descriptor descriptor) {
    int firstInput = descriptor.takesMidi() ? MIDI + 1 : MIDI;
    int firstOutput = firstInput + descriptor.inputChannels();
    int firstParameter = firstOutput + descriptor.outputChannels();
    return new Ports(
        firstInput, firstOutput, firstParameter, firstParameter + descriptor.parameters().size());
  }
}
