package hubbub.space.stage;

import hubbub.plugin.Parameter;
import hubbub.space.Ring;

/**
 * Grimaldi's three rings of eight feeds. Feed {@code ring * FEEDS_PER_RING + k} lies {@code k}
 * times 45 degrees anticlockwise from straight ahead, and ring 0 is the nearest.
 */
public final class Rings {
  public static final int COUNT = 3;
  public static final int FEEDS_PER_RING = Ring.DIRECTIONS;
  public static final int FEEDS = COUNT * FEEDS_PER_RING;

  /** Whoever fills the feeds obeys this; the stage must know it to hold the level. */
  public static final Parameter PANNING =
      Parameter.choice("panning", 0, "Amplitude", "Summing")
          .describedAs("Places each person between two feeds of a ring, or on the nearest one.");

  /** The choice of {@link #PANNING} that puts each person on one feed. */
  public static final int SUMMING = 1;

  private static final float[] GAINS = {1, 0.5f, 0.35f};

  private Rings() {}

  /** The gain of a ring's direct and reverberant sound together, at the default distance. */
  public static float gain(int ring) {
    return GAINS[ring];
  }

  /** A ring's distance, as a multiple of the nearest one's. */
  static int radius(int ring) {
    return 2 * ring + 1;
  }
}
