package hubbub.io.audio;

import hubbub.io.channels.ChannelLayout;
import java.util.Arrays;
import java.util.OptionalLong;

/** Reads a stream that has more channels as mono or stereo. */
final class Downmix implements SoundReader {
  private final SoundReader source;
  private final ChannelLayout layout;
  private final int channels;
  private float[][] wide;

  Downmix(SoundReader source, ChannelLayout layout, int channels) {
    this.source = source;
    this.layout = layout;
    this.channels = channels;
    wide = new float[source.channels()][0];
  }

  @Override
  public int sampleRate() {
    return source.sampleRate();
  }

  @Override
  public int channels() {
    return channels;
  }

  @Override
  public OptionalLong frames() {
    return source.frames();
  }

  @Override
  public int read(float[][] into, int frames) {
    if (wide[0].length < frames) {
      wide = new float[wide.length][frames];
    }
    int count = source.read(wide, frames);
    layout.fold(wide, count, Arrays.copyOf(into, channels));
    return count;
  }

  @Override
  public void close() {
    source.close();
  }
}
