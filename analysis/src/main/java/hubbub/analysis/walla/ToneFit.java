package hubbub.analysis.walla;

import hubbub.analysis.fit.BoundedLeastSquares;
import hubbub.dsp.Curves;
import hubbub.dsp.Decibels;
import hubbub.io.audio.Sound;
import hubbub.preset.Settings;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;

/** Finds the tone that brings a render's spectrum nearest the recording's, without rendering. */
final class ToneFit {
  /** How many third-octaves the middle band may be moved from 1 kHz. */
  private static final List<Integer> SHIFTS = List.of(0, -4, -3, -2, -1, 1, 2, 3, 4, 5);

  /** The shift that counts as one unit of error. */
  private static final double SHIFT_UNIT = 6;

  /** The difference in every band that counts as much as one unit of any other error. */
  private static final double SPECTRUM_UNIT_DB = 0.35;

  /** Rumble and hiss count a little, because they show how much room tone there is. */
  private static final double UNJUDGED_WEIGHT = 0.08;

  /** The same unit for a tone control, so that the crowd's own controls do most of the work. */
  private static final double TONE_UNIT_DB = 6;

  /** Within this of the limit for a close match, the spectrum comes before the other figures. */
  private static final double MARGIN_DB = 0.4;

  private static final double MARGIN_UNIT_DB = 0.08;

  private static final double PROBE = 0.01;
  private static final int STEPS = 8;

  /** What a band's power counts for in loudness. */
  private static final ThirdOctaves K_WEIGHTING = new ThirdOctaves(ToneFit::lufsOfSine);

  /** Each control's share of its range, and the middle band's shift. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Tone(double[] shares, int shift) {}

  private final CrowdRecording recording;
  private final List<ToneBand> controls;
  private final boolean sweeps;

  /**
   * Prepares to fit some of the controls.
   *
   * @param sweeps whether the middle band, which was measured at 1 kHz, may be moved
   */
  ToneFit(CrowdRecording recording, List<ToneBand> controls, boolean sweeps) {
    this.sweeps = sweeps;
    this.recording = recording;
    this.controls = controls;
  }

  /** The errors that the best tone leaves, for a render in which the fitted tone is flat. */
  double[] errors(CrowdProfile flat) {
    return errors(flat, best(flat));
  }

  Settings apply(Settings settings, CrowdProfile flat) {
    Tone tone = best(flat);
    double[] shares = tone.shares();
    double hertz = ThirdOctaves.centreHz(ThirdOctaves.bandAt(ToneBand.MEASURED_HZ) + tone.shift());
    Settings toned = sweeps ? settings.with(ToneBand.SWEEP, 10 * Math.rint(hertz / 10)) : settings;
    for (int i = 0; i < shares.length; i++) {
      ToneBand control = controls.get(i);
      toned = toned.with(control.symbol(), Math.round(10 * control.gainDb(shares[i])) / 10.0);
    }
    return toned;
  }

  private Tone best(CrowdProfile flat) {
    return SHIFTS.stream()
        .filter(shift -> sweeps || shift == 0)
        .map(shift -> best(flat, shift))
        .min(Comparator.comparingDouble(tone -> Statistics.rms(errors(flat, tone))))
        .orElseThrow();
  }

  private Tone best(CrowdProfile flat, int shift) {
    double[] middle = new double[controls.size()];
    Arrays.fill(middle, 0.5);
    BoundedLeastSquares search =
        new BoundedLeastSquares(shares -> errors(flat, new Tone(shares, shift)), middle, PROBE);
    return new Tone(search.search(STEPS), shift);
  }

  /** The spectra are compared at equal loudness, since that is how the gain will be set. */
  private double[] errors(CrowdProfile flat, Tone tone) {
    ThirdOctaves toned = flat.spectrum().plus(band -> responseDb(tone, band));
    double lufs = flat.lufs() + weightedDb(toned) - weightedDb(flat.spectrum());
    double gainDb = recording.profile().lufs() - lufs;
    ThirdOctaves wanted = recording.profile().spectrum();
    double unit = SPECTRUM_UNIT_DB * Math.sqrt(recording.lastBand() + 1);
    DoubleStream.Builder errors = DoubleStream.builder();
    for (int band = 0; band <= recording.lastBand(); band++) {
      boolean isJudged = band >= ThirdOctaves.FIRST_JUDGED && band <= ThirdOctaves.LAST_JUDGED;
      double differenceDb = toned.levelDb(band) + gainDb - wanted.levelDb(band);
      errors.add((isJudged ? 1 : UNJUDGED_WEIGHT) * differenceDb / unit);
    }
    double distanceDb = toned.plus(band -> gainDb).distanceDb(wanted, recording.lastBand());
    double nearLimitDb = distanceDb - Match.CLOSE_SPECTRUM_DB + MARGIN_DB;
    errors.add(Curves.clamp(nearLimitDb, 0, 2 * MARGIN_DB) / MARGIN_UNIT_DB);
    for (int i = 0; i < controls.size(); i++) {
      errors.add(controls.get(i).gainDb(tone.shares()[i]) / TONE_UNIT_DB);
    }
    errors.add(tone.shift() / SHIFT_UNIT);
    return errors.build().toArray();
  }

  private double responseDb(Tone tone, int band) {
    double sum = 0;
    for (int i = 0; i < controls.size(); i++) {
      sum += controls.get(i).responseDb(tone.shares()[i], tone.shift(), band);
    }
    return sum;
  }

  private static double weightedDb(ThirdOctaves spectrum) {
    double power = 0;
    for (int band = 0; band < ThirdOctaves.BANDS; band++) {
      power += Math.pow(10, (spectrum.levelDb(band) + K_WEIGHTING.levelDb(band)) / 10);
    }
    return Decibels.ofPower(power);
  }

  private static double lufsOfSine(int band) {
    int rate = 48_000;
    double radiansPerFrame = 2 * Math.PI * ThirdOctaves.centreHz(band) / rate;
    float[] sine = new float[rate / 2];
    for (int i = 0; i < sine.length; i++) {
      sine[i] = (float) Math.sin(radiansPerFrame * i);
    }
    return CrowdProfile.lufsOf(new Sound(new float[][] {sine}, rate));
  }
}
