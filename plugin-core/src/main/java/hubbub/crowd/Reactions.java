package hubbub.crowd;

import hubbub.corpus.talk.Identity;
import hubbub.corpus.talk.ReactionEnvelope;
import hubbub.corpus.talk.Trait;
import hubbub.crowd.controls.Seat;
import hubbub.crowd.controls.TalkControls;
import hubbub.crowd.reaction.Breath;
import hubbub.crowd.reaction.ClapSynth;
import hubbub.crowd.reaction.HeldCall;
import hubbub.crowd.reaction.Laugh;
import hubbub.crowd.reaction.Reaction;
import hubbub.crowd.reaction.Response;
import hubbub.crowd.reaction.VocalReaction;
import hubbub.crowd.voice.PsolaVoice;
import hubbub.crowd.voice.SoundMaker;
import hubbub.dsp.Curves;
import hubbub.dsp.Draw;
import hubbub.space.stage.Part;

/** One person's reactions: when they join in, after their own delay, and what that does to talk. */
final class Reactions {
  /** Nobody reacts sooner than this. */
  private static final float QUICKEST_SECONDS = 0.06f;

  private static final float JOINING_SECONDS = 0.05f;
  private static final float LEAVING_SECONDS = 0.15f;

  /** Someone who is just willing joins in softly; this much more urge brings them to full. */
  private static final float WARMING = 0.1f;

  /** How much of their talk someone gives up to clap. Their mouth is still free. */
  private static final float CLAPPING_QUIET = 0.6f;

  /** Claps and laughs are all peak, so the nearest people are held back to leave headroom. */
  private static final float CLOSE_GAIN = 0.6f;

  private final Venue venue;
  private final Seat seat;
  private final Identity who;
  private final Response[] responses = new Response[Reaction.ALL.length];
  private final SoundMaker[] soundings = new SoundMaker[Reaction.ALL.length];
  private final float[] engagements = new float[Reaction.ALL.length];
  private float silence;

  Reactions(Identity who, Seat seat, Venue venue) {
    this.who = who;
    this.seat = seat;
    this.venue = venue;
    TalkControls settings = venue.settings;
    ClapSynth hands = new ClapSynth(who, venue.feeds);
    responses[Reaction.APPLAUSE.ordinal()] = hands;
    soundings[Reaction.APPLAUSE.ordinal()] = hands;
    learn(Reaction.LAUGHTER, new Laugh(who, settings));
    learn(Reaction.CHEER, HeldCall.cheer(who, settings));
    learn(Reaction.BOO, HeldCall.boo(who, settings));
    learn(Reaction.GASP, Breath.gasp(who, settings));
    learn(Reaction.HUSH, Breath.shush(who, settings));
  }

  void sleep() {
    for (int i = 0; i < soundings.length; i++) {
      soundings[i].sleep();
      engagements[i] = 0;
    }
    silence = 0;
  }

  /**
   * Plays one step of whatever this person joins in.
   *
   * @param settled whether to act as if they had been doing so all along
   * @return the gain that is left for their talk
   */
  float play(double from, double until, float gain, boolean settled) {
    float ownGain = who.isClose() ? CLOSE_GAIN * gain : gain;
    float slowness = slowness();
    float mouthFree = 1;
    float lull = 0;
    // The later reactions take the mouth from the earlier: a gasp stops a laugh.
    for (int i = Reaction.ALL.length - 1; i >= 0; i--) {
      Reaction reaction = Reaction.ALL[i];
      ReactionEnvelope envelope = venue.envelopes[i];
      // Its voice is asleep then, and a thousand such are costly to fetch from memory.
      if (!envelope.isAlive() && engagements[i] == 0) {
        continue;
      }
      float delay = QUICKEST_SECONDS + slowness * reaction.spreadSeconds;
      float urge = envelope.urge(delay);
      lull = Math.max(lull, envelope.lull(delay));
      float wanted = urge > 0 ? willingness(urge, responses[i].reluctance(until)) : 0;
      engagements[i] = settled ? wanted : approach(engagements[i], wanted);
      boolean vocal = reaction != Reaction.APPLAUSE;
      sound(soundings[i], from, until, ownGain * engagements[i] * (vocal ? mouthFree : 1));
      mouthFree *= vocal ? 1 - engagements[i] : 1;
    }
    float silenced = lull > 0 ? willingness(lull, who.evenly(Trait.REACTIONS)) : 0;
    silence = settled ? silenced : approach(silence, silenced);
    float clapping = engagements[Reaction.APPLAUSE.ordinal()];
    return mouthFree * (1 - silence) * (1 - CLAPPING_QUIET * clapping);
  }

  /** How far they have joined in the reaction that has most of them. */
  float engagement() {
    float most = 0;
    for (float engagement : engagements) {
      most = Math.max(most, engagement);
    }
    return most;
  }

  private void learn(Reaction reaction, VocalReaction bouts) {
    responses[reaction.ordinal()] = bouts;
    soundings[reaction.ordinal()] = new PsolaVoice(bouts, venue.pulses);
  }

  private void sound(SoundMaker sounding, double from, double until, float gain) {
    if (gain > 0) {
      seat.place(until, venue.bankOf(Part.REACTIONS), gain, venue.placement);
      sounding.play(from, until, venue.placement);
    } else {
      sounding.sleep();
    }
  }

  /** From 0 to 1: most people are fairly quick, a few are slow, and a group goes together. */
  private float slowness() {
    float mixed =
        (Draw.uniform(who.key, Trait.DELAY) + Draw.uniform(who.groupKey, Trait.DELAY)) / 2;
    return mixed * (float) Math.sqrt(mixed);
  }

  private static float willingness(float urge, float reluctance) {
    return Curves.smoothStep((urge - (1 - WARMING) * reluctance) / WARMING);
  }

  private float approach(float value, float wanted) {
    return Curves.clamp(
        wanted,
        value - venue.stepSeconds / LEAVING_SECONDS,
        value + venue.stepSeconds / JOINING_SECONDS);
  }
}
