package hubbub.vary;

import static hubbub.vary.VaryParameters.HIGH_RANGE;
import static hubbub.vary.VaryParameters.LOW_RANGE;
import static hubbub.vary.VaryParameters.MID_RANGE;

import hubbub.dsp.Biquad;
import hubbub.dsp.Curves;
import hubbub.dsp.Draw;
import hubbub.plugin.Parameter;

/**
 * Random bells, two in each zone of the spectrum. The velvet filter's gentle shelves cannot make
 * the middle steadier than both ends, as it is in a real finger snap; these can.
 */
final class Tone {
  private static final Parameter[] RANGES = {
    LOW_RANGE, LOW_RANGE, MID_RANGE, MID_RANGE, HIGH_RANGE, HIGH_RANGE
  };
  private static final double[] CENTRES_HZ = {230, 500, 1200, 2400, 5600, 11_000};
  private static final double STRAY_OCTAVES = 0.25;
  private static final double Q = 1.4;

  private final Biquad[][] bells;
  private final double[] hertz = new double[RANGES.length];
  private final double[] gainsDb = new double[RANGES.length];
  private final double highestHz;
  private float tunedAmount;

  Tone(int channels, int sampleRate) {
    bells = new Biquad[RANGES.length][channels];
    for (Biquad[] bell : bells) {
      for (int channel = 0; channel < channels; channel++) {
        bell[channel] = new Biquad(sampleRate);
      }
    }
    highestHz = 0.45 * sampleRate;
  }

  /** Becomes the tone of a key, with no memory of earlier sound. */
  void draw(long key, ControlValues knobs) {
    for (int bell = 0; bell < bells.length; bell++) {
      float octaves = Draw.bipolar(Draw.key(key, Chance.TONE_FREQUENCIES), bell);
      float share = Draw.bipolar(Draw.key(key, Chance.TONE_GAINS), bell);
      hertz[bell] = CENTRES_HZ[bell] * Curves.exp2(STRAY_OCTAVES * octaves);
      gainsDb[bell] = hertz[bell] < highestHz ? share * knobs.value(RANGES[bell]) : 0;
    }
    tune(0);
  }

  /** Filters the first frames of each channel in place. */
  void process(float[][] block, int frames, float amount) {
    if (amount != tunedAmount) {
      tune(amount);
    }
    for (int bell = 0; bell < bells.length; bell += 2) {
      if (block.length == 2 && sounds(bell) && sounds(bell + 1)) {
        Biquad.peaksInStereo(bells[bell], bells[bell + 1], block, frames);
      } else {
        ring(bell, block, frames);
        ring(bell + 1, block, frames);
      }
    }
  }

  private boolean sounds(int bell) {
    return tunedAmount * gainsDb[bell] != 0;
  }

  private void ring(int bell, float[][] block, int frames) {
    for (int channel = 0; sounds(bell) && channel < block.length; channel++) {
      bells[bell][channel].process(block[channel], 0, frames);
    }
  }

  private void tune(float amount) {
    tunedAmount = amount;
    for (int bell = 0; bell < bells.length; bell++) {
      double gainDb = amount * gainsDb[bell];
      for (Biquad filter : bells[bell]) {
        if (gainDb == 0) {
          filter.clear();
        } else {
          filter.peak(hertz[bell], Q, gainDb);
        }
      }
    }
  }
}
