package hubbub.crowd;

/**
 * Paces a crowd's return after a live locate. Someone in the middle of a cheer has hundreds of
 * pulses to catch up on, so a tick may do what ticks did before the locate, or a little more. Work
 * is in the units of {@link hubbub.crowd.voice.WorkCounter}.
 */
final class LocateBudget {
  /** About a twelfth of a core. */
  private static final double MARGIN_PER_SECOND = 1.3e6;

  /** A busy tick has less to spare: one that has done this many margins gets half of another. */
  private static final double HALVING_MARGINS = 3;

  /**
   * The call of 128 frames that holds a jump runs the stage for the old place too, and up to this
   * many new ticks. They get the margin alone, all of it in the first.
   */
  private static final int LEAN_TICKS = 3;

  private static final double AVERAGING_SECONDS = 0.03;

  private final double margin;
  private final double averagingShare;
  private double usualWork;

  LocateBudget(double secondsPerTick) {
    margin = MARGIN_PER_SECOND * secondsPerTick;
    averagingShare = secondsPerTick / AVERAGING_SECONDS;
  }

  /** Learns from a tick in which nobody was away. */
  void noteUsual(long work) {
    usualWork += averagingShare * ((double) work - usualWork);
  }

  /** The work that a tick may spend on bringing people back, after those who are here. */
  long spare(long ticksSinceJump, long workDone) {
    if (ticksSinceJump < LEAN_TICKS) {
      return ticksSinceJump == 0 ? (long) (LEAN_TICKS * margin) : 0;
    }
    double busyness = (double) workDone / (HALVING_MARGINS * margin);
    return (long) Math.max(usualWork - (double) workDone, margin / (1 + busyness));
  }
}
