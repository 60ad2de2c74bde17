package hubbub.crowd.talk;

import hubbub.corpus.Grain;
import hubbub.corpus.SpeechModel;
import hubbub.corpus.cast.GrainPool;
import hubbub.corpus.talk.Conversation;
import hubbub.dsp.Curves;
import hubbub.dsp.Draw;
import java.util.Arrays;

/**
 * The syllables and short pauses that fill one step of talk: the second stage of Grimaldi's speech
 * model. They are stretched a little to fit, so timing never carries over into the next step.
 */
final class Phrase {
  private static final int MOST_SYLLABLES = GrainPool.HAND + 1;
  private static final float USUAL_SYLLABLE_SECONDS = 0.19f;
  private static final float PAUSE_SECONDS = 0.25f;
  private static final float MOST_STRETCH = 1.35f;
  private static final float ACCENT_CHANCE = 0.42f;

  /** Grimaldi's listeners disliked a loud grain straight after a soft one. */
  private static final float LARGEST_LEVEL_STEP_DB = 4.5f;

  private enum Choice {
    PAUSE,
    ACCENT,
    HEIGHT,
    LONG_PLACE,
    BEATS
  }

  final Grain[] grains = new Grain[MOST_SYLLABLES];
  final double[] starts = new double[MOST_SYLLABLES];
  final double[] ends = new double[MOST_SYLLABLES];

  /** Pitch, in heights of an accent. */
  final float[] accents = new float[MOST_SYLLABLES];

  /** Levels against the phrase's usual level. */
  final float[] levelsDb = new float[MOST_SYLLABLES];

  int count;
  private final Grain[] hand = new Grain[GrainPool.HAND];
  private int cards;

  /** The length of the syllables and pauses so far, before they are fitted. */
  private float seconds;

  void clear() {
    count = 0;
    Arrays.fill(grains, null);
    Arrays.fill(hand, null);
  }

  /**
   * Takes syllables from the talker's hand until they fill the step.
   *
   * @param pauses the chain of the second stage
   * @param fluency multiplies the odds of going on without a pause
   */
  void compose(
      GrainPicker deal, SpeechModel.Chain pauses, float fluency, float pace, float stepSeconds) {
    GrainPool pool = deal.pool();
    cards = deal.hand(hand);
    Grain longCard = deal.longCard();
    int longPlace = 1 + Draw.below(deal.key(), Choice.LONG_PLACE, 3);
    float tempo = (float) Math.pow(USUAL_SYLLABLE_SECONDS / pool.seconds, 0.8) / pace;
    count = 0;
    seconds = 0;
    boolean before = true;
    boolean last = true;
    for (int beat = 0; cards > 0 && seconds < stepSeconds - 0.4f * pool.seconds * tempo; beat++) {
      long key = Draw.key(Draw.key(deal.key(), Choice.BEATS), beat);
      float chance = Conversation.withOdds(pauses.chanceOfTalk(before, last), fluency);
      boolean sounds = beat == 0 || Draw.uniform(key, Choice.PAUSE) < chance;
      before = last;
      last = sounds;
      if (!sounds) {
        seconds += PAUSE_SECONDS / pace;
      } else if (longCard != null && count == longPlace && !followsLast(longCard)) {
        add(longCard, pool, key, tempo);
      } else {
        int card = nearestCard(deal);
        if (card < 0) {
          break;
        }
        add(hand[card], pool, key, tempo);
        hand[card] = hand[--cards];
      }
    }
  }

  /** Slows the last syllable, as at the end of a phrase, and leaves time for a breath. */
  void close() {
    if (count > 0) {
      float lengthening = 0.3f * (float) (ends[count - 1] - starts[count - 1]);
      ends[count - 1] += lengthening;
      seconds += lengthening + 0.12f;
    }
  }

  /** Moves the syllables onto the timeline, filling the step as nearly as they can. */
  void fit(double from, double until) {
    double stretch = Math.min(MOST_STRETCH, (until - from) / seconds);
    for (int i = 0; i < count; i++) {
      starts[i] = from + stretch * starts[i];
      ends[i] = Math.min(until, from + stretch * ends[i]);
    }
  }

  boolean pausesBefore(int syllable) {
    return syllable > 0 && starts[syllable] > ends[syllable - 1];
  }

  private void add(Grain grain, GrainPool pool, long key, float tempo) {
    boolean afterAccent = count > 0 && accents[count - 1] > 0.5f;
    boolean accented = !afterAccent && Draw.uniform(key, Choice.ACCENT) < ACCENT_CHANCE;
    accents[count] =
        accented
            ? Draw.between(key, Choice.HEIGHT, 0.55f, 1.3f)
            : Draw.between(key, Choice.HEIGHT, -0.55f, 0.1f);
    float wantedDb = 0.4f * (grain.levelDb() - pool.levelDb) + 2.5f * accents[count];
    float lastDb = count > 0 ? levelsDb[count - 1] : 0;
    levelsDb[count] =
        Curves.clamp(wantedDb, lastDb - LARGEST_LEVEL_STEP_DB, lastDb + LARGEST_LEVEL_STEP_DB);
    grains[count] = grain;
    starts[count] = seconds;
    seconds += grain.seconds() * tempo * (accented ? 1.15f : 0.93f);
    ends[count] = seconds;
    count++;
  }

  /** The card most like the last syllable in energy and pitch, or -1 if none may follow it. */
  private int nearestCard(GrainPicker deal) {
    float levelDb = count > 0 ? grains[count - 1].levelDb() : deal.pool().levelDb;
    float pitchHz = count > 0 ? grains[count - 1].pitchHz() : deal.pool().pitchHz;
    int nearest = -1;
    float shortest = Float.MAX_VALUE;
    for (int card = 0; card < cards; card++) {
      Grain grain = hand[card];
      float pitchGap = Math.abs(grain.pitchHz() - pitchHz) / (grain.pitchHz() + pitchHz + 1);
      // A gap of 3 dB counts as much as one of two semitones.
      float distance = Math.abs(grain.levelDb() - levelDb) + 52 * pitchGap;
      if (distance < shortest && !(count > 0 ? followsLast(grain) : deal.mayContinueWord(grain))) {
        nearest = card;
        shortest = distance;
      }
    }
    return nearest;
  }

  /** Two syllables that were neighbours in the recording could be heard as a word. */
  private boolean followsLast(Grain grain) {
    return count > 0 && grain.index() == grains[count - 1].index() + 1;
  }
}
