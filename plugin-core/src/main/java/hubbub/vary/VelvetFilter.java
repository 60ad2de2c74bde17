package hubbub.vary;

import static hubbub.vary.VaryParameters.DEPTH;
import static hubbub.vary.VaryParameters.HIGH_SHELF_FREQUENCY;
import static hubbub.vary.VaryParameters.HIGH_SHELF_GAIN;
import static hubbub.vary.VaryParameters.SHELF_FREQUENCY;
import static hubbub.vary.VaryParameters.SHELF_FREQUENCY_RANGE;
import static hubbub.vary.VaryParameters.SHELF_GAIN;
import static hubbub.vary.VaryParameters.SHELF_GAIN_RANGE;

import hubbub.dsp.Curves;
import hubbub.dsp.Draw;
import hubbub.plugin.AudioThread;
import java.util.Arrays;

/**
 * Fagerström and Välimäki's filter, the same on every channel: y = x + amount · depth · (velvet ∗
 * shelves(x)).
 */
public final class VelvetFilter {
  /** The longest block that it takes. */
  public static final int MOST_FRAMES = 256;

  private final Velvet velvet;
  private final Shelf lowShelf;
  private final Shelf highShelf;

  /** The shelved sound of each channel, oldest first, up to {@link #now}. */
  private final float[][] shelved;

  private final float[][] halfShelved;
  private final float[][] echoes = new float[4][MOST_FRAMES];
  private int now;
  private float depth;
  private float lastWetGain;

  public VelvetFilter(int channels, int sampleRate) {
    velvet = new Velvet(sampleRate);
    lowShelf = new Shelf(channels, sampleRate);
    highShelf = new Shelf(channels, sampleRate);
    halfShelved = new float[channels][MOST_FRAMES];
    shelved = new float[channels][2 * Velvet.longestFrames(sampleRate) + MOST_FRAMES];
  }

  /** Becomes the filter of a key, with no memory of earlier sound. */
  @AudioThread
  public void draw(long key, ControlValues knobs) {
    velvet.draw(key, knobs);
    float strayDb = knobs.value(SHELF_GAIN_RANGE) * Draw.bipolar(key, Chance.SHELF_GAIN);
    float octaves = knobs.value(SHELF_FREQUENCY_RANGE) * Draw.bipolar(key, Chance.SHELF_FREQUENCY);
    lowShelf.low(
        knobs.value(SHELF_FREQUENCY) * Curves.exp2(octaves), knobs.value(SHELF_GAIN) + strayDb);
    highShelf.high(knobs.value(HIGH_SHELF_FREQUENCY), knobs.value(HIGH_SHELF_GAIN));
    depth = knobs.value(DEPTH);
    lastWetGain = Float.NaN;
    now = velvet.lengthFrames();
    for (float[] channel : shelved) {
      Arrays.fill(channel, 0, now, 0);
    }
  }

  int lengthFrames() {
    return velvet.lengthFrames();
  }

  /** Filters the first frames of each channel in place. A new amount is reached by a ramp. */
  @AudioThread
  public void process(float[][] block, int frames, float amount) {
    if (now + frames > shelved[0].length) {
      rewind();
    }
    float wetGain = amount * depth;
    float startGain = Float.isNaN(lastWetGain) ? wetGain : lastWetGain;
    shelve(block, frames);
    for (int channel = 0; channel < block.length; channel++) {
      if (startGain == wetGain) {
        addEchoes(shelved[channel], wetGain, block[channel], frames);
      } else {
        addRampedEchoes(shelved[channel], startGain, wetGain, block[channel], frames);
      }
    }
    lastWetGain = wetGain;
    now += frames;
  }

  private void shelve(float[][] block, int frames) {
    if (highShelf.isFlat()) {
      lowShelf.process(block, shelved, now, frames);
    } else {
      highShelf.process(block, halfShelved, 0, frames);
      lowShelf.process(halfShelved, shelved, now, frames);
    }
  }

  /** The compiler vectorises only arrays that share an index, so each echo is copied out first. */
  private void addEchoes(float[] source, float wetGain, float[] sum, int frames) {
    for (int first = 0; first < velvet.impulses(); first += echoes.length) {
      for (int i = 0; i < echoes.length; i++) {
        System.arraycopy(source, now - velvet.delayFrames(first + i), echoes[i], 0, frames);
      }
      addFour(echoes, velvet.gains(), first, wetGain, sum, frames);
    }
  }

  /** Adds four echoes, each with its gain from {@code first} on. */
  static void addFour(
      float[][] echoes, float[] gains, int first, float wetGain, float[] sum, int frames) {
    float[] echo0 = echoes[0];
    float[] echo1 = echoes[1];
    float[] echo2 = echoes[2];
    float[] echo3 = echoes[3];
    float gain0 = wetGain * gains[first];
    float gain1 = wetGain * gains[first + 1];
    float gain2 = wetGain * gains[first + 2];
    float gain3 = wetGain * gains[first + 3];
    for (int i = 0; i < frames; i++) {
      sum[i] += gain0 * echo0[i] + gain1 * echo1[i] + gain2 * echo2[i] + gain3 * echo3[i];
    }
  }

  private void addRampedEchoes(float[] source, float from, float to, float[] sum, int frames) {
    for (int i = 0; i < frames; i++) {
      float wet = 0;
      for (int impulse = 0; impulse < velvet.impulses(); impulse++) {
        wet += velvet.gains()[impulse] * source[now + i - velvet.delayFrames(impulse)];
      }
      sum[i] += Curves.mix(from, to, (i + 1f) / frames) * wet;
    }
  }

  private void rewind() {
    int kept = velvet.lengthFrames();
    for (float[] channel : shelved) {
      System.arraycopy(channel, now - kept, channel, 0, kept);
    }
    now = kept;
  }
}
