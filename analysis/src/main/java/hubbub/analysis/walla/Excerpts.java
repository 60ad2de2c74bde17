package hubbub.analysis.walla;

import hubbub.dsp.Decibels;
import hubbub.io.audio.Loudness;
import hubbub.io.audio.Sound;
import hubbub.io.audio.SoundReader;
import hubbub.io.audio.Tracks;
import hubbub.io.channels.ChannelLayout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/**
 * A recording of any length and width as a few minutes of mono or stereo, at its own loudness.
 *
 * @param sound all of a short recording, or evenly spread pieces of a long one, less silent pieces
 * @param wholeSeconds the length of the recording
 * @param silentSeconds the length of the pieces that were left out for being silent
 */
record Excerpts(Sound sound, double wholeSeconds, double silentSeconds) {
  /** A level, in dBFS, under which nothing is taken for a crowd. */
  static final double SILENCE_DB = -85;

  private static final int PIECE_SECONDS = 5;
  private static final int MOST_PIECES = 50;

  /** A side so much weaker than the other is an unused track, or differs from it by dither. */
  private static final double UNUSED_DB = 25;

  /** Reads to the end, and reports the share that is read if the length is known. */
  static Excerpts read(SoundReader reader, Tracks tracks, DoubleConsumer progress) {
    int rate = reader.sampleRate();
    int sides = Math.min(2, reader.channels());
    ChannelLayout layout = tracks.layout();
    Loudness before = Loudness.withoutPeak(rate, tracks);
    Loudness after = Loudness.withoutPeak(rate, Tracks.unnamed(sides));
    float[][] buffer = new float[reader.channels()][PIECE_SECONDS * rate];
    List<Sound> pieces = new ArrayList<>();
    long frames = 0;
    long silentFrames = 0;
    int sounding = 0;
    int stride = 1;
    for (int count = buffer[0].length; count == buffer[0].length; ) {
      count = reader.read(buffer, buffer[0].length);
      frames += count;
      Sound piece = new Sound(fold(buffer, count, layout), rate);
      if (levelDb(piece.channels()) < SILENCE_DB) {
        silentFrames += count;
      } else if (sounding++ % stride == 0) {
        pieces.add(piece);
        before.add(buffer, count);
        after.add(piece.channels(), count);
      }
      // The length may be unknown, so the pieces are thinned out as they come.
      if (pieces.size() == MOST_PIECES) {
        pieces = everyOther(pieces);
        stride *= 2;
      }
      progress.accept(Math.min(1, (double) frames / reader.frames().orElse(Long.MAX_VALUE)));
    }
    Splicer splicer = new Splicer(sides, rate);
    pieces.forEach(piece -> splicer.add(piece, 0, piece.frames()));
    Sound joined = splicer.joined();
    amplify(joined.channels(), before.integratedLufs() - after.integratedLufs());
    return new Excerpts(monoIfItIs(joined), (double) frames / rate, (double) silentFrames / rate);
  }

  private static float[][] fold(float[][] channels, int frames, ChannelLayout layout) {
    float[][] sides = new float[Math.min(2, channels.length)][frames];
    if (channels.length > sides.length) {
      layout.fold(channels, frames, sides);
    } else {
      Arrays.setAll(sides, side -> Arrays.copyOf(channels[side], frames));
    }
    return sides;
  }

  private static List<Sound> everyOther(List<Sound> pieces) {
    return new ArrayList<>(
        IntStream.range(0, pieces.size() / 2).mapToObj(i -> pieces.get(2 * i)).toList());
  }

  /** Recorders write one microphone to both tracks, or to one of two. */
  private static Sound monoIfItIs(Sound sound) {
    if (sound.channels().length == 1) {
      return sound;
    }
    float[] left = sound.channels()[0];
    float[] right = sound.channels()[1];
    float[] difference = new float[left.length];
    for (int i = 0; i < left.length; i++) {
      difference[i] = left[i] - right[i];
    }
    double leftDb = levelDb(left);
    double rightDb = levelDb(right);
    if (Math.abs(leftDb - rightDb) < UNUSED_DB && leftDb - levelDb(difference) < UNUSED_DB) {
      return sound;
    }
    float[][] mono = {leftDb >= rightDb ? left : right};
    amplify(mono, levelDb(left, right) - levelDb(mono));
    return new Sound(mono, sound.sampleRate());
  }

  private static void amplify(float[][] channels, double gainDb) {
    // A sound under the loudness meter's gate gives no figure to go by.
    float gain = Double.isFinite(gainDb) ? Decibels.toGain(gainDb) : 1;
    for (float[] channel : channels) {
      for (int i = 0; i < channel.length; i++) {
        channel[i] *= gain;
      }
    }
  }

  private static double levelDb(float[]... channels) {
    double energy = 0;
    for (float[] channel : channels) {
      for (float sample : channel) {
        energy += sample * sample;
      }
    }
    return Decibels.ofPower(energy / Math.max(1, channels[0].length));
  }
}
