package hubbub.corpus.cast;

import hubbub.corpus.Grain;
import hubbub.corpus.talk.DrawFamily;
import hubbub.dsp.Curves;
import hubbub.dsp.Decibels;
import hubbub.dsp.Draw;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One speaker's syllables in one manner, dealt as from Grimaldi's urn but without history.
 *
 * <p>The syllables lie in piles, each shuffled by the seed, and a hand is one card from every pile.
 * A talker moves on one card a step, so nothing returns until its pile is through. Talkers who
 * share a pool start as far apart in each pile as their number allows, so they keep out of each
 * other's way; and they are spaced differently in each pile, so no two hold the same hand.
 */
public final class GrainPool {
  public static final int HAND = 8;

  /** Listeners notice a long syllable coming back, so these are dealt far more slowly. */
  private static final float LONG_SHARE = 0.1f;

  private static final int STEPS_PER_LONG_CARD = 6;

  public final float levelDb;
  public final float pitchHz;
  public final float alphaDb;
  public final float seconds;
  private final Grain[][] piles;
  private final Grain[] longPile;

  GrainPool(List<Grain> grains) {
    levelDb = (float) grains.stream().mapToDouble(Grain::levelDb).average().orElseThrow();
    seconds = (float) grains.stream().mapToDouble(Grain::seconds).average().orElseThrow();
    alphaDb = alphaOf(grains);
    double octaves =
        grains.stream()
            .filter(grain -> grain.pitchHz() > 0)
            .mapToDouble(grain -> Curves.log2(grain.pitchHz()))
            .average()
            .orElse(0);
    pitchHz = (float) Curves.exp2(octaves);

    List<Grain> byLength = new ArrayList<>(grains);
    byLength.sort(Comparator.comparingInt(Grain::frames));
    int usual = byLength.size() - (int) (LONG_SHARE * byLength.size());
    longPile = byLength.subList(usual, byLength.size()).toArray(Grain[]::new);
    piles = stack(byLength.subList(0, usual));
  }

  /** Each pile is a card taller than the last, so they go round out of step and no hand returns. */
  private static Grain[][] stack(List<Grain> grains) {
    Grain[][] piles = new Grain[Math.min(HAND, grains.size())][];
    int stairs = HAND * (HAND - 1) / 2;
    int rise = grains.size() >= 2 * stairs ? 1 : 0;
    List<Grain> left = new ArrayList<>(grains);
    left.sort(Comparator.comparingLong(grain -> Draw.key(0, grain.index())));
    int taken = 0;
    for (int pile = 0; pile < piles.length; pile++) {
      int height = (grains.size() - rise * stairs + pile) / piles.length + rise * pile;
      piles[pile] = left.subList(taken, taken + height).toArray(Grain[]::new);
      taken += height;
    }
    return piles;
  }

  /**
   * Deals the hand of one talker at one step.
   *
   * @param rank the talker's number among those who share this pool
   * @return how many cards were dealt
   */
  public int deal(long seedKey, int rank, long step, Grain[] hand) {
    for (int pile = 0; pile < piles.length; pile++) {
      Grain[] cards = piles[pile];
      int place = Math.floorMod(step + start(rank, pile, cards.length), cards.length);
      hand[pile] = cards[Draw.shuffled(pileKey(seedKey, pile), place, cards.length)];
    }
    return piles.length;
  }

  /** The long syllable that a talker may use at this step, if this is one of their turns. */
  public @Nullable Grain dealLong(long seedKey, int rank, long step) {
    if (longPile.length == 0) {
      return null;
    }
    int lap = longPile.length * STEPS_PER_LONG_CARD;
    int place = Math.floorMod(step + start(rank, 0, lap), lap);
    if (place % STEPS_PER_LONG_CARD != 0) {
      return null;
    }
    long key = pileKey(seedKey, HAND);
    return longPile[Draw.shuffled(key, place / STEPS_PER_LONG_CARD, longPile.length)];
  }

  private static long pileKey(long seedKey, int pile) {
    return Draw.key(Draw.key(seedKey, DrawFamily.PILES), pile);
  }

  /**
   * Reversing the bits of 0, 1, 2, 3 gives 0, 1/2, 1/4, 3/4: each newcomer takes the widest gap. An
   * odd factor reorders those places without bringing any two closer.
   */
  private static long start(int rank, int pile, int lap) {
    int fraction = Integer.reverse(rank) * (6 * pile * pile + 2 * pile + 1);
    return (Integer.toUnsignedLong(fraction) * lap) >>> Integer.SIZE;
  }

  private static float alphaOf(List<Grain> grains) {
    double low = 0;
    double high = 0;
    for (Grain grain : grains) {
      double ratio = Math.pow(10, grain.alphaDb() / 10);
      low += 1 / (1 + ratio);
      high += ratio / (1 + ratio);
    }
    return (float) Decibels.ofPower(high / low);
  }
}
