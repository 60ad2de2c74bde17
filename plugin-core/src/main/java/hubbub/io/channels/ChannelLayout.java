package hubbub.io.channels;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** What the channels of a file are, and so how they fold to stereo and count in loudness. */
public sealed interface ChannelLayout permits SpeakerFeeds, Ambisonics, SeparateTracks {
  /**
   * Goes by the mask, then by the names, and then by the count.
   *
   * @param names one for each channel; empty where a channel has none
   * @param mask the loudspeakers, as WAVE_FORMAT_EXTENSIBLE numbers them; 0 for none
   */
  static ChannelLayout of(List<String> names, int mask) {
    if (names.size() <= 2) {
      return new SeparateTracks(names);
    }
    return SpeakerFeeds.ofMask(names, mask)
        .or(() -> SpeakerFeeds.ofNames(names))
        .or(() -> Ambisonics.ofNames(names))
        .or(() -> ofCount(names))
        .orElseGet(() -> new SeparateTracks(names));
  }

  /** What a channel gives to a side of the stereo fold: 0 is left and 1 right. */
  float stereoGain(int channel, int side);

  /** Folds the first frames of all channels into one side, or two. */
  default void fold(float[][] channels, int frames, float[][] sides) {
    for (int side = 0; side < sides.length; side++) {
      Arrays.fill(sides[side], 0, frames, 0);
      for (int channel = 0; channel < channels.length; channel++) {
        float middle = (stereoGain(channel, 0) + stereoGain(channel, 1)) / 2;
        float gain = sides.length == 1 ? middle : stereoGain(channel, side);
        for (int i = 0; gain != 0 && i < frames; i++) {
          sides[side][i] += gain * channels[channel][i];
        }
      }
    }
  }

  /** What a channel's power counts for in loudness. */
  double loudnessWeight(int channel);

  /** What the channels are taken for and what the fold leaves out, to follow "taken for". */
  String description();

  /** Whether the fold rests on a guess, or leaves out more than the usual LFE channel. */
  boolean isDoubtful();

  /** The loudspeaker of each channel; none unless every channel feeds one. */
  default List<Speaker> speakers() {
    return List.of();
  }

  /** One name is enough to show a recorder's tracks, which no count makes into a layout. */
  private static Optional<ChannelLayout> ofCount(List<String> names) {
    return names.stream().allMatch(String::isEmpty)
        ? SpeakerFeeds.ofCount(names).or(() -> Ambisonics.ofCount(names.size()))
        : Optional.empty();
  }
}
