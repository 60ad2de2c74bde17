package hubbub.corpus.talk;

import hubbub.corpus.SpeechModel;
import hubbub.dsp.Draw;

/**
 * The first stage of Grimaldi's speech model: whether a person talks in each step of about a
 * second, on a clock of their own, taking turns with their group.
 *
 * <p>The Markov chain keeps no state. It is replayed over the last few steps from fixed draws,
 * starting in talk as often as it would be there, so the answer depends only on the time and the
 * present controls.
 */
public final class Conversation {
  private static final int REPLAYED_STEPS = 8;
  private static final double JITTER_SECONDS = 0.2;

  /** Nobody talks for more steps than this without starting a new phrase. */
  private static final int STEPS_PER_BREATH = 3;

  private static final float FLOOR_HOLDER_ODDS = 3;

  private final Identity who;
  private boolean talking;
  private boolean talksNext;
  private int stepsIntoPhrase;

  public Conversation(Identity who) {
    this.who = who;
  }

  /** Multiplies the odds of a chance. */
  public static float withOdds(float chance, float factor) {
    return chance * factor / (chance * factor + 1 - chance);
  }

  public double startOf(long step) {
    long clock = Draw.key(who.key, Trait.CLOCK);
    return (double) step
        + Draw.uniform(who.key, Trait.CLOCK)
        + JITTER_SECONDS * Draw.bipolar(clock, step);
  }

  public long stepAt(double seconds) {
    long step = (long) Math.floor(seconds) + 1;
    while (startOf(step) > seconds) {
      step--;
    }
    return step;
  }

  /** Works out the step that the other methods speak of. */
  public void decide(long step, SpeechModel.Chain chain, float excitement, float chattiness) {
    float eagerness = (float) Math.exp(5 * (chattiness - 0.5) + excitement - 0.4);
    // The more excited people are, the more they talk over each other.
    float interrupting = 0.1f + 0.25f * excitement * excitement;
    long draws = Draw.key(who.key, Trait.TALK);
    long first = (Math.floorDiv(step, REPLAYED_STEPS) - 1) * REPLAYED_STEPS;
    float starting = withOdds(chain.afterPausePause(), eagerness);
    float stopping = 1 - withOdds(chain.afterTalkTalk(), eagerness);
    boolean last = Draw.uniform(~draws, first) * (starting + stopping) < starting;
    boolean before = last;
    int run = 0;
    for (long at = first; at <= step + 1; at++) {
      float odds = eagerness * (holdsFloor(at) ? FLOOR_HOLDER_ODDS : interrupting);
      boolean talks = Draw.uniform(draws, at) < withOdds(chain.chanceOfTalk(before, last), odds);
      run = last && talks && !breathesBefore(at) ? run + 1 : 0;
      if (at == step) {
        talking = talks;
        stepsIntoPhrase = run;
      }
      before = last;
      last = talks;
    }
    talksNext = run > 0;
  }

  public boolean isTalking() {
    return talking;
  }

  public boolean beginsPhrase() {
    return stepsIntoPhrase == 0;
  }

  public boolean endsPhrase() {
    return !talksNext;
  }

  /** From 0 to 1 over the longest phrase, at a share of the way through this step. */
  public float phraseProgress(float shareOfStep) {
    return (stepsIntoPhrase + shareOfStep) / STEPS_PER_BREATH;
  }

  private boolean breathesBefore(long step) {
    return Math.floorMod(step + (who.key >>> 40), STEPS_PER_BREATH) == 0;
  }

  /** Everyone in a group has the floor once a round, in a new order each round. */
  private boolean holdsFloor(long step) {
    int turnSteps = 2 + Draw.below(who.groupKey, Trait.TURN_LENGTH, 3);
    long turn = Math.floorDiv(step + (who.groupKey >>> 48), turnSteps);
    long round = Draw.key(Draw.key(who.groupKey, Trait.TURNS), Math.floorDiv(turn, who.groupSize));
    int first = Draw.below(round, 0, who.groupSize);
    return Math.floorMod(turn + first, who.groupSize) == who.placeInGroup;
  }
}
