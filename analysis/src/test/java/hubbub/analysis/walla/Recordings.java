package hubbub.analysis.walla;

import hubbub.io.audio.Sound;
import hubbub.preset.Settings;
import hubbub.walla.Walla;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;

/** Stand-ins for production recordings. */
final class Recordings {
  static final Settings WALLA = Settings.defaults(Walla.STEREO);

  private static final int AU_HEADER_BYTES = 24;
  private static final int AU_MAGIC = 0x2e736e64;
  private static final int AU_FLOAT = 6;

  private Recordings() {}

  static Sound render(Settings settings, double seconds) {
    return new TrialPlayer(settings, message -> {}).render(settings, seconds);
  }

  /** Writes the simplest format that holds floats, and reads it as the command would. */
  static CrowdRecording read(Path folder, int rate, float[]... channels) throws IOException {
    int bytes = Float.BYTES * channels.length * channels[0].length;
    ByteBuffer file = ByteBuffer.allocate(AU_HEADER_BYTES + bytes);
    file.putInt(AU_MAGIC).putInt(AU_HEADER_BYTES).putInt(bytes).putInt(AU_FLOAT);
    file.putInt(rate).putInt(channels.length);
    for (int frame = 0; frame < channels[0].length; frame++) {
      for (float[] channel : channels) {
        file.putFloat(channel[frame]);
      }
    }
    return CrowdRecording.read(
        Files.write(folder.resolve("take.au"), file.array()), warning -> {}, share -> {});
  }
}
