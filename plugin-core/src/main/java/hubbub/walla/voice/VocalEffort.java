package hubbub.walla.voice;

import hubbub.corpus.cast.Timbre;
import hubbub.dsp.Curves;

/**
 * How a voice changes from a murmur (0) through talk to a shout (1) and a scream. The laws are
 * fitted at {@link #ANGER} to acted speech, and run on from there; docs/developers/walla.md has the
 * figures.
 */
public final class VocalEffort {
  /** Where the recorded voices are heard unchanged. */
  public static final float TALK = 0.3f;

  /** Where the angry sentences of the Berlin database lie. */
  public static final float ANGER = 0.74f;

  public static final float SCREAM = 1.25f;

  private VocalEffort() {}

  /** From talk to anger, men rise by twelve semitones and women by nine. */
  public static float pitchSemitones(float effort, Timbre timbre) {
    float raised = effort - TALK;
    if (raised < 0) {
      return 5 * raised;
    }
    float anger = timbre.child ? 7.5f : timbre.high ? 8.5f : 11.5f;
    float share = raised / (ANGER - TALK);
    return anger * (share < 1 ? (float) Math.pow(share, 1.4) : 1 + 0.7f * (share - 1));
  }

  /** The height of a stress. */
  public static float rangeSemitones(float effort) {
    return Curves.mix(3f, 5.4f, Curves.smoothStep(0.1f + 0.9f * effort / ANGER));
  }

  /** Talk is quicker than the read speech of a corpus, until shouting draws the vowels out. */
  public static float vowelStretch(float effort) {
    return 0.88f + 0.75f * Curves.smoothStep((effort - 0.55f) / 0.55f);
  }

  /** The share of a soft voice that is breath. */
  public static float breath(float effort) {
    return 0.02f * Curves.smoothStep(1 - effort / TALK);
  }

  /** The jaw drops, and close vowels open the most. */
  static float firstFormantHz(float recordedHz, float effort, float opening) {
    return recordedHz + opening * strain(effort) * Math.max(60, 530 - 0.45f * recordedHz);
  }

  /** A pressed voice has a weak fundamental: this is the corner below which it falls away. */
  static float lowCornerHz(float effort) {
    return 40 + 200 * strain(effort);
  }

  /** Past anger the folds are closed for most of each period, and the bass falls away steeply. */
  static float steepCornerHz(float effort) {
    return 720 * Curves.smoothStep((effort - 0.58f) / 0.6f);
  }

  /** A soft voice is mostly its fundamental; a loud one differs from others in its treble. */
  static float slopeCornerHz(float effort) {
    return Curves.mix(450f, 2400f, Math.min(1, effort));
  }

  /** The gain above that corner, beside what the first formant brings as it rises. */
  static float brightnessDb(float effort) {
    return effort < TALK ? 36 * (effort - TALK) - 1.5f : 4 * (effort - TALK) - 1.5f;
  }

  /** Shouting raises vowels more than consonants, and a murmur swallows them. */
  static float consonantsDb(float effort) {
    return 1 + (effort < TALK ? 12 : -5) * (effort - TALK);
  }

  static float roughness(float effort) {
    // A voice is steadiest at ease: a murmur creaks, and a scream breaks up.
    return 0.11f
        + 0.5f * Math.max(0, TALK - effort)
        + 0.31f * Curves.smoothStep((effort - 0.7f) / 0.5f);
  }

  private static float strain(float effort) {
    return Curves.clamp((effort - TALK) / (1 - TALK), 0f, 1.15f);
  }
}
