package hubbub.crowd.voice;

import hubbub.corpus.Corpus;
import hubbub.space.stage.Feeds;
import hubbub.space.stage.Placement;

/**
 * The crowd's inner loop: cuts a windowed pulse from the corpus and adds it to the feeds.
 *
 * <p>This is pitch-synchronous overlap-add. The spacing of the pulses sets a voice's pitch, and the
 * speed at which each is read sets its formants, so the two are independent. And since every pulse
 * fades in and out, no change of gain or place between pulses can click.
 */
public final class Pulses {
  /** Formants can rise by this much before a pulse outreaches the corpus's margin. */
  private static final float HIGHEST_FORMANT_RATIO = 2;

  private static final int FRACTION_BITS = 15;
  private static final int ONE = 1 << FRACTION_BITS;
  private static final float FULL_SCALE = (float) ONE * (Short.MAX_VALUE + 1);

  /**
   * The window, in periods: it opens just before the glottis closes and stays open while the
   * formants ring. Windows a period apart sum to one. A Hann window would be two periods long, and
   * would spend the difference on the tail of the period before.
   */
  private static final double LEAD = 0.45;

  private static final double CROSSFADE = 0.4;
  private static final double SPAN = 1 + CROSSFADE;

  // Both lengths are powers of two: a masked index needs no range check.
  private static final float[] WINDOW = window(4096);
  private final short[] source = new short[2 * Corpus.MARGIN_FRAMES];

  private final Feeds feeds;
  final WorkCounter work;

  /** The pulse to be added next. */
  double seconds;

  float periodSeconds;
  float formantRatio;
  float gain;

  public Pulses(Feeds feeds, WorkCounter work) {
    this.feeds = feeds;
    this.work = work;
  }

  /**
   * Adds the pulse.
   *
   * @param offset its mark in the corpus's sound, in frames from {@code start}
   */
  void add(Corpus corpus, int start, float offset, Tilt tilt, Placement placement) {
    work.add(WorkCounter.PULSE_SOUNDED);
    int sampleRate = feeds.sampleRate();
    double period = Math.min(periodSeconds, Feeds.REACH_SECONDS) * sampleRate;
    double centre = feeds.indexAt(seconds);
    double opening = centre - LEAD * period;
    int from = (int) Math.ceil(opening);
    int to = (int) Math.ceil(opening + SPAN * period);

    double speed = Math.min(formantRatio, HIGHEST_FORMANT_RATIO) * Corpus.SAMPLE_RATE / sampleRate;
    double first = offset + (from - centre) * speed;
    int firstFrame = (int) Math.floor(first);
    corpus.read(start + firstFrame, source, (int) ((to - from) * speed) + 3);

    double windowSpeed = WINDOW.length / (SPAN * period);
    float retention = (float) Math.exp(-2 * Math.PI * tilt.cornerHz / sampleRate);
    float scale = gain / FULL_SCALE;
    shape(
        from,
        to,
        fixed(first - firstFrame),
        fixed(speed),
        retention,
        scale * tilt.directGain,
        scale * tilt.lowGain * (1 - retention));
    fadeEnds(from, to, fixed((from - opening) * windowSpeed), fixed(windowSpeed));
    feeds.add(from, to, placement);
  }

  /** Takes two frames a turn, which halves the chain of results that each wait for the last. */
  private void shape(
      int from,
      int to,
      int firstRead,
      int readStep,
      float retention,
      float directGain,
      float lowGain) {
    short[] samples = source;
    float[] pulse = feeds.scratch;
    float retentionOfTwo = retention * retention;
    int read = firstRead;
    float low = 0;
    for (int i = from; i < to; i += 2) {
      float first = sampleAt(samples, read);
      float second = sampleAt(samples, read + readStep);
      float firstLow = retention * low + first;
      low = retentionOfTwo * low + (retention * first + second);
      pulse[i] = directGain * first + lowGain * firstLow;
      pulse[i + 1] = directGain * second + lowGain * low;
      read += 2 * readStep;
    }
  }

  /** The middle of the window is 1, and is left out. */
  private void fadeEnds(int from, int to, int firstWindow, int windowStep) {
    int faded = (int) (CROSSFADE / SPAN * (to - from)) + 2;
    int open = Math.min(to, from + faded);
    int closing = Math.max(open, to - faded);
    fade(from, open, firstWindow, windowStep);
    fade(closing, to, firstWindow + (closing - from) * windowStep, windowStep);
  }

  private void fade(int from, int to, int firstWindow, int windowStep) {
    float[] pulse = feeds.scratch;
    int window = firstWindow;
    for (int i = from; i < to; i++) {
      pulse[i] *= WINDOW[(window >> FRACTION_BITS) & (WINDOW.length - 1)];
      window += windowStep;
    }
  }

  private static float sampleAt(short[] samples, int place) {
    int frame = place >> FRACTION_BITS;
    int before = samples[frame & (samples.length - 1)];
    int after = samples[(frame + 1) & (samples.length - 1)];
    return (float) ((before << FRACTION_BITS) + (after - before) * (place & (ONE - 1)));
  }

  private static int fixed(double value) {
    return (int) (value * ONE);
  }

  private static float[] window(int length) {
    float[] window = new float[length];
    for (int i = 0; i < length; i++) {
      double periods = SPAN * (i + 0.5) / length;
      double open = Math.min(1, Math.min(periods, SPAN - periods) / CROSSFADE);
      window[i] = (float) (0.5 - 0.5 * Math.cos(Math.PI * open));
    }
    return window;
  }
}
