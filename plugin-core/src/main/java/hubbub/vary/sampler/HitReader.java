package hubbub.vary.sampler;

import static hubbub.vary.TakeStream.BLOCK_FRAMES;

import hubbub.dsp.Curves;
import hubbub.io.samples.Samples;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Reads a hit in stereo, with its fades, at any speed. Its own speed changes no sample. */
final class HitReader {
  private static final int FRACTION_BITS = 32;
  private static final long ONE = 1L << FRACTION_BITS;

  /** Four octaves down, so that no voice outlasts its hit by far. */
  private static final double SLOWEST = 1 / 16.0;

  /** Rounds the edge of a start within the sound. */
  private static final double SKIP_FADE_SECONDS = 0.001;

  private final int skipFadeFrames;
  private final float[][] window;
  private SincTable table = SincTable.forSpeed(1);
  private @Nullable Samples samples;
  private int first;
  private int end;
  private int fadeInFrames;
  private int fadeOutFrames;

  // In frames of the hit, in fixed point, so that no error adds up and blocks make no difference.
  private long place;
  private long step;

  HitReader(int sampleRate) {
    skipFadeFrames = (int) (SKIP_FADE_SECONDS * sampleRate);
    int longest = SincTable.forSpeed(SincTable.FASTEST).taps() + SincTable.FASTEST * BLOCK_FRAMES;
    window = new float[2][longest + 1];
  }

  void start(Hit hit, double speed, int skipFrames) {
    double playable = Curves.clamp(speed, SLOWEST, SincTable.FASTEST);
    samples = hit.samples();
    table = SincTable.forSpeed(playable);
    end = hit.samples().frames();
    first = Math.min(skipFrames, end / 2);
    fadeInFrames = Math.max(hit.fadeInFrames(), Math.min(first, skipFadeFrames));
    fadeOutFrames = hit.fadeOutFrames();
    place = first * ONE;
    step = Math.round(playable * ONE);
  }

  /** Lets the collector have a file that has been replaced. */
  void release() {
    samples = null;
  }

  /** How many frames of sound it has yet to give. */
  int frames() {
    return (int) (((end + table.taps() / 2) * ONE - place) / step);
  }

  /** Fills a block, with silence after the hit's end. */
  void read(float[][] block) {
    Samples source = samples;
    if (source == null || frames() < 0) {
      Arrays.fill(block[0], 0);
      Arrays.fill(block[1], 0);
      return;
    }
    int now = (int) (place >> FRACTION_BITS);
    if (step == ONE) {
      fetch(source, now, block, BLOCK_FRAMES);
    } else {
      int last = (int) ((place + step * BLOCK_FRAMES) >> FRACTION_BITS);
      fetch(source, now + 1 - table.taps() / 2, window, last - now + table.taps());
      interpolate(block[0], block[1]);
    }
    place += step * BLOCK_FRAMES;
  }

  private void fetch(Samples source, int from, float[][] into, int frames) {
    for (int channel = 0; channel < into.length; channel++) {
      float[] signal = into[channel];
      source.copy(Math.min(channel, source.channels() - 1), from, signal, frames);
      for (int i = 0; i < Math.min(frames, first + fadeInFrames - from); i++) {
        signal[i] *= Curves.smoothStep((from + i - first + 1f) / (fadeInFrames + 1));
      }
      for (int i = Math.max(0, end - fadeOutFrames - from); i < frames; i++) {
        signal[i] *= Curves.smoothStep((end - from - i) / (fadeOutFrames + 1f));
      }
    }
  }

  private void interpolate(float[] left, float[] right) {
    float[] leftWindow = window[0];
    float[] rightWindow = window[1];
    float[] weights = table.weights();
    long fraction = place & (ONE - 1);
    Arrays.fill(left, 0);
    Arrays.fill(right, 0);
    for (int tap = 0; tap < table.taps(); tap += SincTable.RUN) {
      long at = fraction + tap * ONE;
      for (int i = 0; i < BLOCK_FRAMES; i++, at += step) {
        int weight = table.rowAt((int) at) + tap;
        int frame = (int) (at >> FRACTION_BITS);
        float leftSum =
            four(weights, weight, leftWindow, frame)
                + four(weights, weight + 4, leftWindow, frame + 4);
        float rightSum =
            four(weights, weight, rightWindow, frame)
                + four(weights, weight + 4, rightWindow, frame + 4);
        left[i] += leftSum;
        right[i] += rightSum;
      }
    }
  }

  /**
   * Written out, since a loop this short spends most of its time starting and ending. Any longer,
   * and a host's compiler would not inline it.
   */
  private static float four(float[] weights, int tap, float[] signal, int frame) {
    float first = weights[tap] * signal[frame] + weights[tap + 1] * signal[frame + 1];
    float second = weights[tap + 2] * signal[frame + 2] + weights[tap + 3] * signal[frame + 3];
    return first + second;
  }
}
