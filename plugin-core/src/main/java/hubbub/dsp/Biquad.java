package hubbub.dsp;

/**
 * A second-order filter, after the equations of Bristow-Johnson's Audio EQ Cookbook. It may be
 * retuned between blocks without allocating. Frequencies are held below Nyquist.
 */
public final class Biquad {
  public static final double BUTTERWORTH_Q = Math.sqrt(0.5);

  private final double sampleRate;
  private double b0 = 1;
  private double b1;
  private double b2;
  private double a1;
  private double a2;
  private double state1;
  private double state2;

  /** Passes everything until it is tuned. */
  public Biquad(double sampleRate) {
    this.sampleRate = sampleRate;
  }

  public Biquad lowPass(double hertz, double q) {
    double cos = Math.cos(angle(hertz));
    double alpha = alpha(hertz, q);
    return set((1 - cos) / 2, 1 - cos, (1 - cos) / 2, 1 + alpha, -2 * cos, 1 - alpha);
  }

  public Biquad highPass(double hertz, double q) {
    double cos = Math.cos(angle(hertz));
    double alpha = alpha(hertz, q);
    return set((1 + cos) / 2, -1 - cos, (1 + cos) / 2, 1 + alpha, -2 * cos, 1 - alpha);
  }

  /** Unity gain at the centre. */
  public Biquad bandPass(double hertz, double q) {
    double alpha = alpha(hertz, q);
    return set(alpha, 0, -alpha, 1 + alpha, -2 * Math.cos(angle(hertz)), 1 - alpha);
  }

  public Biquad peak(double hertz, double q, double gainDb) {
    double root = Math.pow(10, gainDb / 40);
    double alpha = alpha(hertz, q);
    double middle = -2 * Math.cos(angle(hertz));
    return set(
        1 + alpha * root, middle, 1 - alpha * root, 1 + alpha / root, middle, 1 - alpha / root);
  }

  public Biquad lowShelf(double hertz, double gainDb) {
    return shelf(hertz, gainDb, 1);
  }

  public Biquad highShelf(double hertz, double gainDb) {
    return shelf(hertz, gainDb, -1);
  }

  /** Sets the coefficients of (n0 + n1/z + n2/z²) / (d0 + d1/z + d2/z²). */
  public Biquad set(double n0, double n1, double n2, double d0, double d1, double d2) {
    b0 = n0 / d0;
    b1 = n1 / d0;
    b2 = n2 / d0;
    a1 = d1 / d0;
    a2 = d2 / d0;
    return this;
  }

  public void clear() {
    state1 = 0;
    state2 = 0;
  }

  /** Filters in place. */
  public void process(float[] signal) {
    process(signal, 0, signal.length);
  }

  public void process(float[] signal, int from, int to) {
    double first = state1;
    double second = state2;
    for (int i = from; i < to; i++) {
      double input = signal[i];
      double output = b0 * input + first;
      first = b1 * input - a1 * output + second;
      second = b2 * input - a2 * output;
      signal[i] = (float) output;
    }
    keep(first, second);
  }

  /**
   * Filters two channels in place through two {@link #peak} filters in series, in under a third of
   * the time that {@link #process} would take. Each is a pair that is tuned alike, left first.
   *
   * <p>A peak is its input plus a band-pass, which has the same states and fewer terms.
   */
  public static void peaksInStereo(Biquad[] first, Biquad[] second, float[][] block, int frames) {
    Biquad a = first[0];
    Biquad b = second[0];
    double liftA = a.b0 - 1;
    double liftB = b.b0 - 1;
    double decayA = -a.a2;
    double decayB = -b.a2;
    float[] left = block[0];
    float[] right = block[1];
    double leftA1 = a.state1;
    double leftA2 = a.state2;
    double leftB1 = b.state1;
    double leftB2 = b.state2;
    double rightA1 = first[1].state1;
    double rightA2 = first[1].state2;
    double rightB1 = second[1].state1;
    double rightB2 = second[1].state2;
    for (int i = 0; i < frames; i++) {
      double sample = left[i];
      double band = liftA * sample + leftA1;
      leftA1 = leftA2 - a.a1 * band;
      leftA2 = decayA * band - liftA * sample;
      sample += band;
      band = liftB * sample + leftB1;
      leftB1 = leftB2 - b.a1 * band;
      leftB2 = decayB * band - liftB * sample;
      left[i] = (float) (sample + band);

      sample = right[i];
      band = liftA * sample + rightA1;
      rightA1 = rightA2 - a.a1 * band;
      rightA2 = decayA * band - liftA * sample;
      sample += band;
      band = liftB * sample + rightB1;
      rightB1 = rightB2 - b.a1 * band;
      rightB2 = decayB * band - liftB * sample;
      right[i] = (float) (sample + band);
    }
    a.keep(leftA1, leftA2);
    b.keep(leftB1, leftB2);
    first[1].keep(rightA1, rightA2);
    second[1].keep(rightB1, rightB2);
  }

  /**
   * Filters a short sound in place through three filters that are at rest, and leaves them so. Each
   * waits for its own last result, so three side by side take little longer than one.
   */
  public static void inSeries(Biquad a, Biquad b, Biquad c, float[] signal, int frames) {
    double firstA = 0;
    double secondA = 0;
    double firstB = 0;
    double secondB = 0;
    double firstC = 0;
    double secondC = 0;
    for (int i = 0; i < frames; i++) {
      double input = signal[i];
      double outputA = a.b0 * input + firstA;
      firstA = a.b1 * input + secondA - a.a1 * outputA;
      secondA = a.b2 * input - a.a2 * outputA;
      double outputB = b.b0 * outputA + firstB;
      firstB = b.b1 * outputA + secondB - b.a1 * outputB;
      secondB = b.b2 * outputA - b.a2 * outputB;
      double outputC = c.b0 * outputB + firstC;
      firstC = c.b1 * outputB + secondC - c.a1 * outputC;
      secondC = c.b2 * outputB - c.a2 * outputC;
      signal[i] = (float) outputC;
    }
  }

  private void keep(double first, double second) {
    state1 = Curves.flush(first);
    state2 = Curves.flush(second);
  }

  /** A high shelf is a low shelf mirrored about a quarter of the sample rate. */
  private Biquad shelf(double hertz, double gainDb, int side) {
    double root = Math.pow(10, gainDb / 40);
    double cos = side * Math.cos(angle(hertz));
    double slope = 2 * Math.sqrt(root) * alpha(hertz, BUTTERWORTH_Q);
    double zeros = root + 1 - (root - 1) * cos;
    double poles = root + 1 + (root - 1) * cos;
    return set(
        root * (zeros + slope),
        2 * side * root * (root - 1 - (root + 1) * cos),
        root * (zeros - slope),
        poles + slope,
        -2 * side * (root - 1 + (root + 1) * cos),
        poles - slope);
  }

  private double angle(double hertz) {
    return 2 * Math.PI * Math.min(hertz / sampleRate, 0.49);
  }

  private double alpha(double hertz, double q) {
    return Math.sin(angle(hertz)) / (2 * q);
  }
}
