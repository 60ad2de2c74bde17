package hubbub.scene.timing;

import hubbub.dsp.Curves;
import hubbub.dsp.Draw;

/**
 * The times and recordings of a track's events, found for any place on the timeline with no
 * history.
 *
 * <p>SimScene adds a random spacing to the last event's time, which needs every earlier event. Here
 * a span of weeks is cut in three by two events, each third is cut again, and so on. Thirds are
 * shared out by gamma draws, which gives the spacings that adding would: independent, never
 * negative, with the mean and deviation asked for, and near normal when the deviation is small.
 *
 * <p>Density admits events coarse cuts first, and the two of a cut together. Each takes a recording
 * other than its neighbours' at the time of its cut, so none repeats back to back at any density,
 * even in a class of two. One cut below the written spacing gives the events for densities over 1.
 */
public final class Schedule {
  public static final int HIGHEST_DENSITY = 3;

  /** Enough for 30 days at the shortest spacing. */
  private static final int DEPTH = 18;

  /** The share of a layer's range of density over which an event comes up to its full level. */
  private static final float SOFT_EDGE = 0.004f;

  private final int recordings;
  private final double meanSeconds;

  /** Of the gamma distribution of a spacing; infinite when there is no deviation. */
  private final double shape;

  /** The cuts from the whole down to the last event that was asked for. */
  private final Cut[] path = new Cut[DEPTH];

  private final double[] logShares = new double[3];
  private long key;
  private double originSeconds;
  private int foundDepth;
  private int foundCorner;

  /** A span of events, with the times and recordings at its ends and at its two cuts. */
  private static final class Cut {
    final long thirdEvents;
    final double[] seconds = new double[4];
    final int[] recordings = new int[4];
    long firstEvent = -1;
    long key;

    Cut(long thirdEvents) {
      this.thirdEvents = thirdEvents;
    }
  }

  public Schedule(double meanSeconds, double deviationSeconds, int recordings) {
    this.recordings = recordings;
    this.meanSeconds = meanSeconds;
    double ratio = deviationSeconds / meanSeconds;
    shape = ratio < 1e-4 ? Double.POSITIVE_INFINITY : 1 / (ratio * ratio);
    long thirdEvents = 1;
    for (int depth = DEPTH - 1; depth >= 0; depth--, thirdEvents *= 3) {
      path[depth] = new Cut(thirdEvents);
    }
    begin(0);
  }

  /** Takes up the draw of a key. */
  public void select(long newKey) {
    if (newKey != key) {
      begin(newKey);
    }
  }

  /** Events are numbered from 1 to below this. Every third one is heard at a density of 1. */
  public long events() {
    return 3 * path[0].thirdEvents;
  }

  /** The first event that starts at or after a time. */
  public long firstFrom(double seconds) {
    long event = 0;
    for (int depth = 0; depth < DEPTH; depth++) {
      Cut cut = open(depth, event);
      int third = 0;
      while (third < 2 && cut.seconds[third + 1] - originSeconds < seconds) {
        third++;
      }
      event += third * cut.thirdEvents;
    }
    return event + 1;
  }

  /** Goes to an event, which the methods below then describe. */
  public void find(long event) {
    long first = 0;
    for (foundDepth = 0; foundDepth < DEPTH; foundDepth++) {
      Cut cut = open(foundDepth, first);
      foundCorner = (int) ((event - first) / cut.thirdEvents);
      first += foundCorner * cut.thirdEvents;
      if (first == event) {
        return;
      }
    }
  }

  /** From the track's start. */
  public double seconds() {
    return path[foundDepth].seconds[foundCorner] - originSeconds;
  }

  public int recording() {
    return path[foundDepth].recordings[foundCorner];
  }

  /** The density at which the event is at its full level. */
  public float rank() {
    Cut cut = path[foundDepth];
    float layerTop = (float) HIGHEST_DENSITY / cut.thirdEvents;
    return layerTop * Draw.between(cut.key, Chance.RANK, 1f / 3 / (1 - SOFT_EDGE), 1);
  }

  /** How much of an event is heard. The edge is soft, so that near densities sound alike. */
  public static float presence(float rank, float density) {
    return Curves.clamp(1 - (rank - density) / (SOFT_EDGE * rank), 0f, 1f);
  }

  private void begin(long newKey) {
    key = newKey;
    for (Cut cut : path) {
      cut.firstEvent = -1;
    }
    originSeconds = 0;
    // The track starts somewhere in the first spacing, so that tracks do not all fire together.
    find(HIGHEST_DENSITY);
    originSeconds = seconds() * (1 - Draw.uniform(key, Chance.PHASE));
  }

  /** The cut above this one must be open. */
  private Cut open(int depth, long firstEvent) {
    Cut cut = path[depth];
    if (cut.firstEvent != firstEvent) {
      cut.firstEvent = firstEvent;
      cut.key = Draw.key(Draw.key(key, -1 - depth), firstEvent);
      takeEnds(depth, cut);
      shareTime(cut);
      long choice = Draw.key(cut.key, Chance.RECORDING);
      int[] chosen = cut.recordings;
      // A class of four or more can also keep clear of the neighbour but one.
      boolean roomy = recordings > 3;
      chosen[1] = otherThan(Draw.key(choice, 1), chosen[0], chosen[roomy ? 3 : 0], chosen[0]);
      chosen[2] = otherThan(Draw.key(choice, 2), chosen[1], chosen[3], chosen[roomy ? 0 : 1]);
    }
    return cut;
  }

  private void takeEnds(int depth, Cut cut) {
    if (depth == 0) {
      cut.seconds[3] = meanSeconds * (double) cut.thirdEvents;
      cut.recordings[0] = Draw.below(key, Chance.RECORDING, recordings);
      cut.recordings[3] = (cut.recordings[0] + 1) % recordings;
      return;
    }
    Cut above = path[depth - 1];
    int third = (int) ((cut.firstEvent - above.firstEvent) / above.thirdEvents);
    cut.seconds[0] = above.seconds[third];
    cut.seconds[3] = above.seconds[third + 1];
    cut.recordings[0] = above.recordings[third];
    cut.recordings[3] = above.recordings[third + 1];
  }

  private void shareTime(Cut cut) {
    long gaps = Draw.key(cut.key, Chance.GAPS);
    double thirdShape = shape * (double) Math.max(1, cut.thirdEvents / HIGHEST_DENSITY);
    for (int third = 0; third < 3; third++) {
      logShares[third] =
          Double.isInfinite(shape) ? 0 : Gamma.logOfDraw(Draw.key(gaps, third), thirdShape);
    }
    double largest = Math.max(logShares[0], Math.max(logShares[1], logShares[2]));
    double first = Math.exp(logShares[0] - largest);
    double second = Math.exp(logShares[1] - largest);
    double whole = first + second + Math.exp(logShares[2] - largest);
    double span = cut.seconds[3] - cut.seconds[0];
    cut.seconds[1] = Math.min(cut.seconds[3], cut.seconds[0] + span * first / whole);
    cut.seconds[2] = Math.min(cut.seconds[3], cut.seconds[1] + span * second / whole);
  }

  private int otherThan(long choice, int one, int two, int three) {
    for (int attempt = 0; recordings > 1; attempt++) {
      int recording = Draw.below(choice, attempt, recordings);
      if (recording != one && recording != two && recording != three) {
        return recording;
      }
    }
    return 0;
  }
}
