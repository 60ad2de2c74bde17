package hubbub.vary.sampler;

import static hubbub.vary.TakeStream.BLOCK_FRAMES;
import static hubbub.vary.TakeStream.CHANNELS;
import static hubbub.vary.sampler.Sampler.FOLLOW_KEY;
import static hubbub.vary.sampler.Sampler.PITCH;
import static hubbub.vary.sampler.Sampler.PITCH_RANGE;
import static hubbub.vary.sampler.Sampler.START_RANGE;
import static hubbub.vary.sampler.Sampler.VELOCITY_BRIGHTNESS;
import static hubbub.vary.sampler.Sampler.VELOCITY_LEVEL;

import hubbub.dsp.Curves;
import hubbub.dsp.Draw;
import hubbub.plugin.Tick;
import hubbub.vary.Chance;
import hubbub.vary.ControlValues;
import hubbub.vary.Shelf;
import hubbub.vary.TakeStream;

/** One note: its hit, at its pitch and velocity, through a take of its own. */
final class SamplerVoice {
  private static final int MIDDLE_C = 60;
  private static final double BRIGHTNESS_HZ = 2000;
  private static final double FADE_SECONDS = 0.005;

  private final ControlValues knobs;
  private final int sampleRate;
  private final HitReader reader;
  private final Shelf brightness;
  private final TakeStream take;
  private final int fadeFrames;
  private final float[][] block = new float[CHANNELS][BLOCK_FRAMES];

  /** The compiler vectorises only arrays that share an index. */
  private final float[] aligned = new float[Tick.FRAMES];

  private float gain;
  private int framesLeft;

  /** The first frame of the block that has not been played. */
  private int next;

  SamplerVoice(ControlValues knobs, int sampleRate) {
    this.knobs = knobs;
    this.sampleRate = sampleRate;
    reader = new HitReader(sampleRate);
    brightness = new Shelf(CHANNELS, sampleRate);
    take = new TakeStream(knobs, sampleRate);
    fadeFrames = (int) (FADE_SECONDS * sampleRate);
  }

  /** The recording is at hand, so the take's look-ahead is read at once, and delays nothing. */
  void start(Hit hit, long takeKey, int midiKey, float velocity) {
    double semitones = knobs.value(PITCH) + knobs.value(FOLLOW_KEY) * (midiKey - MIDDLE_C);
    double stray = TakeStream.speed(takeKey, knobs.value(PITCH_RANGE));
    double skipSeconds = knobs.value(START_RANGE) / 1000 * Draw.uniform(takeKey, Chance.START);
    reader.start(hit, Curves.exp2(semitones / 12) * stray, (int) (skipSeconds * sampleRate));
    // Full strength is the square law of General MIDI.
    double velocityGain = Math.pow(velocity, 2 * knobs.value(VELOCITY_LEVEL) / 100);
    gain = (float) (hit.gain() * velocityGain * TakeStream.gainAt(stray, knobs));
    brightness.high(BRIGHTNESS_HZ, knobs.value(VELOCITY_BRIGHTNESS) * (velocity - 1));
    take.start(takeKey);
    framesLeft = reader.frames() + take.tailFrames() + fadeFrames;
    for (int ahead = take.latencyFrames(); ahead >= 0; ahead -= BLOCK_FRAMES) {
      render();
      next = ahead;
    }
  }

  int framesLeft() {
    return framesLeft;
  }

  /** Whether it is fading out, or has ended. */
  boolean isEnding() {
    return framesLeft <= fadeFrames;
  }

  void fadeOut() {
    framesLeft = Math.min(framesLeft, fadeFrames);
  }

  void stop() {
    framesLeft = 0;
    reader.release();
  }

  /** Adds its sound to a tick's outputs, from a frame on. */
  void play(float[][] outputs, int start) {
    for (int at = start; at < Tick.FRAMES && framesLeft > 0; ) {
      if (next == BLOCK_FRAMES) {
        render();
      }
      int frames = Math.min(framesLeft, Math.min(Tick.FRAMES - at, BLOCK_FRAMES - next));
      for (int channel = 0; channel < CHANNELS; channel++) {
        add(block[channel], outputs[channel], at, frames);
      }
      at += frames;
      next += frames;
      framesLeft -= frames;
    }
    if (framesLeft == 0) {
      stop();
    }
  }

  private void render() {
    reader.read(block);
    if (!brightness.isFlat()) {
      brightness.process(block, block, 0, BLOCK_FRAMES);
    }
    take.process(block);
    next = 0;
  }

  private void add(float[] signal, float[] sum, int start, int frames) {
    for (int i = Math.max(0, framesLeft - fadeFrames); i < frames; i++) {
      signal[next + i] *= Curves.smoothStep((float) (framesLeft - i) / fadeFrames);
    }
    System.arraycopy(signal, next, aligned, start, frames);
    for (int i = start; i < start + frames; i++) {
      sum[i] += gain * aligned[i];
    }
  }
}
