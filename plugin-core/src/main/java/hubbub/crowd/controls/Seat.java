package hubbub.crowd.controls;

import hubbub.corpus.talk.Identity;
import hubbub.corpus.talk.Trait;
import hubbub.dsp.Decibels;
import hubbub.dsp.Draw;
import hubbub.plugin.Control;
import hubbub.plugin.Setup;
import hubbub.space.stage.Placement;
import hubbub.space.stage.Rings;
import hubbub.space.stage.StageParameters;

/** Where one person stands: on which ring, at what angle, and how much nearer or further. */
public final class Seat {
  /** The controls that arrange everyone. */
  public static final class Plan {
    public final Control rings;
    private final Control width;
    private final Control direction;
    private final Control wander;
    private final Control panning;
    private final Control headYaw;

    public Plan(Setup setup) {
      rings = setup.control(CrowdParameters.RINGS);
      width = setup.control(StageParameters.WIDTH);
      direction = setup.control(StageParameters.DIRECTION);
      wander = setup.control(CrowdParameters.WANDER);
      panning = setup.control(Rings.PANNING);
      headYaw = setup.control(StageParameters.HEAD_YAW);
    }
  }

  /**
   * The ring of each party after the first, repeating, for all, inner and outer rings. There is
   * room for more people further out: 96 stand as 18, 30 and 48, close to Grimaldi's division.
   */
  private static final int[][] RING_OF_PARTY = {{1, 2, 0, 2, 1, 2, 2, 1, 2}, {1, 1, 0}, {2, 2, 1}};

  private static final int[] NEAREST_RING = {0, 0, 1};

  /** The close voices stand out of the bed by this much. */
  private static final float CLOSE_GAIN = Decibels.toGain(2);

  private static final float LEVEL_SPREAD_DB = 2;

  /** Successive multiples of the golden section fill a circle evenly, however many there are. */
  private static final double GOLDEN_SECTION = 0.6180339887;

  private static final float NEIGHBOUR_TURNS = 0.045f;
  private static final float FARTHEST_DRIFT_TURNS = 0.12f;
  private static final double DRIFT_SECONDS = 11;

  private final Identity who;
  private final Plan plan;

  /** From -0.5 to 0.5 of the crowd's width. */
  private float bearing;

  private float gain;
  private int polarity;
  private long driftKey;
  private float drift;

  public Seat(Identity who, Plan plan) {
    this.who = who;
    this.plan = plan;
  }

  static int ringOf(int party, int rings) {
    int[] pattern = RING_OF_PARTY[rings];
    return party == 0 ? NEAREST_RING[rings] : pattern[(party - 1) % pattern.length];
  }

  /** Whether someone stands close enough for their breath to be heard. */
  public static boolean isNear(Identity who) {
    return ringOf(who.party(), 0) == 0;
  }

  /** The power that a person's seat passes to the listener, on average over seeds. */
  public static double expectedPower(int number, int rings) {
    int party = number / Identity.PARTY;
    double gain = Rings.gain(ringOf(party, rings)) * (party == 0 ? CLOSE_GAIN : 1);
    return gain * gain;
  }

  public void draw(long seedKey) {
    double turns =
        who.party() * GOLDEN_SECTION
            + who.groupTurns
            + 0.04 * Draw.bipolar(who.groupKey, Trait.BEARING)
            + NEIGHBOUR_TURNS * (who.placeInGroup - (who.groupSize - 1) / 2f);
    bearing = (float) ((seedKey < 0 ? -1 : 1) * (turns - Math.rint(turns)));
    float levelDb = LEVEL_SPREAD_DB * (2 * who.evenly(Trait.LOUDNESS) - 1);
    gain = Decibels.toGain(levelDb) * (who.isClose() ? CLOSE_GAIN : 1);
    // Voices of one polarity would pile their peaks up on one side.
    polarity = who.evenly(Trait.POLARITY) < 0.5f ? 1 : -1;
    driftKey = Draw.key(who.groupKey, Trait.DRIFT);
  }

  /** The gain with which the listener hears this seat. */
  public float audibility() {
    return gain * Rings.gain(ringOf(who.party(), plan.rings.whole()));
  }

  /** Where they last made a sound, as a share of the crowd's width from its middle. */
  public float lastBearing() {
    return bearing + drift;
  }

  /** From 0 on the nearest ring to 1 on the farthest. */
  public float depth() {
    return ringOf(who.party(), plan.rings.whole()) / (Rings.COUNT - 1f);
  }

  /** Pans a sound of this person's, at constant power, into a bank of feeds. */
  public void place(double seconds, int bank, float soundGain, Placement placement) {
    double ownTime = seconds / DRIFT_SECONDS + who.group * GOLDEN_SECTION;
    drift = plan.wander.value() * FARTHEST_DRIFT_TURNS * Draw.wander(driftKey, ownTime);
    float degrees =
        (bearing + drift) * plan.width.value() + plan.direction.value() - plan.headYaw.value();
    float place = Rings.FEEDS_PER_RING * (degrees / 360 + 2);
    if (plan.panning.whole() == Rings.SUMMING) {
      place = Math.round(place);
    }
    int ring = bank * Rings.FEEDS + ringOf(who.party(), plan.rings.whole()) * Rings.FEEDS_PER_RING;
    placement.pan(ring, place, polarity * gain * soundGain);
  }
}
