package hubbub.picture.synth;

import static hubbub.picture.synth.Harmonics.HARMONICS;

import hubbub.dsp.Curves;
import hubbub.picture.analysis.Feature;
import hubbub.picture.controls.PictureControls;

/**
 * A source's waveform in this tick: two moments' spectra, softened, levelled and blended. Levelling
 * leaves loudness to motion alone.
 */
final class Waveform {
  /** The share of Hardness that a strip without contrast keeps. */
  private static final float LEAST_HARDNESS = 0.25f;

  /** The moving average covers half a cycle at its softest, and this many halvings less at most. */
  private static final double AVERAGE_HALVINGS = 6;

  /** Spiky waveforms are held to this peak, where a sine has 1, so that the sum cannot clip. */
  private static final float HIGHEST_PEAK = 2;

  /** What the softening leaves below this is not turned up. */
  private static final float FAINTEST = 0.02f;

  private static final float INAUDIBLE = 1e-5f;

  final float[] sines = new float[HARMONICS];
  final float[] cosines = new float[HARMONICS];

  private final Strip strip;
  private final PictureControls settings;
  private final float[] weights = new float[HARMONICS];
  private Harmonics earlier = new Harmonics();
  private Harmonics later = new Harmonics();

  Waveform(Strip strip, PictureControls settings) {
    this.strip = strip;
    this.settings = settings;
  }

  void forget() {
    earlier.forget();
    later.forget();
  }

  void update() {
    boolean scan = strip.arrangement.scans(strip.place);
    readMoments(scan);
    float contrast = strip.directedNow(Feature.BRIGHTNESS_DEVIATION);
    float hardness = settings.hardness.value() * Curves.mix(LEAST_HARDNESS, 1, contrast);
    if (scan) {
      weighAsMovingAverage(0.5 * Curves.exp2(-AVERAGE_HALVINGS * hardness));
    } else {
      weighByDecay((float) Math.sqrt(hardness));
    }
    float earlierGain = (1 - strip.share()) / levelOf(earlier);
    float laterGain = strip.share() / levelOf(later);
    for (int i = 0; i < HARMONICS; i++) {
      sines[i] =
          audible(weights[i] * (earlierGain * earlier.sines[i] + laterGain * later.sines[i]));
      cosines[i] =
          audible(weights[i] * (earlierGain * earlier.cosines[i] + laterGain * later.cosines[i]));
    }
  }

  private void readMoments(boolean scan) {
    if (!earlier.holds(strip.earlierMoment()) && later.holds(strip.earlierMoment())) {
      Harmonics spare = earlier;
      earlier = later;
      later = spare;
    }
    earlier.read(strip, strip.earlierMoment(), scan);
    later.read(strip, strip.laterMoment(), scan);
  }

  private void weighAsMovingAverage(double cycles) {
    for (int i = 0; i < HARMONICS; i++) {
      double halfWidth = (i + 1) * cycles / 2;
      weights[i] = Sine.sin(Sine.angle(halfWidth)) / (float) (2 * Math.PI * halfWidth);
    }
  }

  /** The powers of gamma in equation 2 in Unemi. */
  private void weighByDecay(float gamma) {
    weights[0] = 1;
    for (int i = 1; i < HARMONICS; i++) {
      weights[i] = audible(weights[i - 1] * gamma);
    }
  }

  private float levelOf(Harmonics spectrum) {
    float power = 0;
    float peak = 0;
    for (int i = 0; i < HARMONICS; i++) {
      float magnitude = Math.abs(weights[i]) * spectrum.magnitudes[i];
      power += magnitude * magnitude;
      peak += magnitude;
    }
    return Math.max(FAINTEST, Math.max((float) Math.sqrt(power), peak / HIGHEST_PEAK));
  }

  private static float audible(float amplitude) {
    return Math.abs(amplitude) < INAUDIBLE ? 0 : amplitude;
  }
}
