package hubbub.crowd.controls;

/** Grimaldi's grain envelopes, in the order of the control. Each passes about the same power. */
public enum GrainEnvelope {
  TRAPEZOID,
  GAUSSIAN,
  HANN,
  TRIANGLE;

  static final GrainEnvelope[] ALL = values();

  private static final float GAUSSIAN_DEVIATION = 0.2f;

  /**
   * The gain at a share of the way through a grain. The trapezoid is level here: its slopes are the
   * attack and release that every utterance has.
   */
  public float gainAt(float progress) {
    float fromMiddle = progress - 0.5f;
    if (this == GAUSSIAN) {
      float deviations = fromMiddle / GAUSSIAN_DEVIATION;
      return 1.4f * (float) Math.exp(-0.5f * deviations * deviations);
    }
    if (this == HANN) {
      return 0.67f * (1 + (float) Math.cos(2 * Math.PI * fromMiddle));
    }
    return this == TRIANGLE ? 1.45f * (1 - 2 * Math.abs(fromMiddle)) : 1;
  }
}
