package hubbub.standalone.audition;

import hubbub.io.Ffmpeg;
import hubbub.io.OutputFile;
import hubbub.plugin.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Ten seconds of motion graphics for Picture to follow. Three panels, each of another brightness,
 * colour and roughness, enter one by one, stand, and leave together.
 */
final class ExampleVideo {
  private static final String GRAPH =
      "color=c=0x182038:s=384x216:r=25:d=10[ground];"
          + "color=c=0xF2B95C:s=96x150:r=25[plain];"
          + "smptebars=s=96x150:r=25[bars];"
          + "color=c=0x62C7C0:s=96x150:r=25,noise=c0s=90[rough];"
          + "[ground][plain]overlay=shortest=1:x='24-384*clip(1.6-t,0,1)+500*clip(t-8,0,1)':y=33[one];"
          + "[one][bars]overlay=shortest=1:x='144+500*clip(t-7.8,0,1)':y='33-200*clip((3.6-t)/0.6,0,1)'[two];"
          + "[two][rough]overlay=shortest=1:x='264+130*clip((5.6-t)/0.8,0,1)+500*clip(t-7.6,0,1)':y=33";

  /** Every browser plays VP8, and with frequent key frames it can follow a click at once. */
  private static final String ENCODING =
      "-pix_fmt yuv420p -c:v libvpx -b:v 1M -g 5 -deadline realtime -f webm -y";

  private ExampleVideo() {}

  static Path file(Path folder) {
    return folder.resolve("video").resolve("panels.webm");
  }

  static void write(Path folder, boolean force) throws IOException {
    if (!Ffmpeg.isInstalled()) {
      throw new BadInputException("it needs the ffmpeg command: install the ffmpeg package");
    }
    try (OutputFile video = OutputFile.create(file(folder), force, List.of())) {
      List<String> arguments = new ArrayList<>(List.of("-nostdin", "-filter_complex", GRAPH));
      arguments.addAll(List.of(ENCODING.split(" ")));
      arguments.add(Ffmpeg.nameOf(video.path()));
      Ffmpeg.run("ffmpeg", arguments, "ffmpeg could not make its video");
      video.commit();
    }
  }
}
