package hubbub.standalone.picture;

import hubbub.analysis.plot.Plot;
import hubbub.io.OutputFile;
import hubbub.io.text.Numbers;
import hubbub.picture.PictureCurves;
import hubbub.plugin.BadInputException;
import hubbub.standalone.options.ForceOption;
import hubbub.standalone.options.Terminal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a video's curves as a table that {@code --automate} reads. */
@Command(
    name = "curves",
    description = "Write a video's motion, brightness and cuts over time, each from 0 to 1.",
    footer = {
      "",
      "Example, in which a crowd's excitement follows the action, smoothed over 2 seconds:",
      "  hubbub picture curves clip.mp4 -o curves.csv --plot curves.png",
      "  hubbub render walla --video clip.mp4 -o crowd.wav \\",
      "      --automate excitement=curves.csv:motion:0.1..0.9:2"
    })
final class CurvesCommand implements Callable<Integer> {
  private static final double TIME_STEPS = 1e6;
  private static final double VALUE_STEPS = 1e3;

  @Parameters(paramLabel = "VIDEO", description = "Any video that ffmpeg reads.")
  private Path video;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description = "The CSV file to write, with the columns time, motion, brightness and cut.")
  private Path output;

  @Option(names = "--plot", paramLabel = "FILE", description = "Draw the curves in a PNG file too.")
  private @Nullable Path plot;

  @Option(
      names = "--stretch",
      description = "Scale motion and brightness so that each fills 0 to 1 in this video.")
  private boolean stretch;

  @Mixin private ForceOption force;
  @Mixin private Terminal terminal;

  @Override
  public Integer call() throws IOException {
    checkOutput(output, ".csv");
    if (plot != null) {
      checkOutput(plot, ".png");
    }
    PictureCurves curves = analyse();
    OutputFile.write(output, force.isOn(), List.of(video), tableOf(curves));
    terminal.say(
        String.format(
            Locale.ROOT,
            "Wrote %s: %.1f s, cuts: %.0f",
            output,
            curves.lengthSeconds(),
            Arrays.stream(curves.cut()).sum()));
    if (plot != null) {
      OutputFile.write(plot, force.isOn(), List.of(video), plotOf(curves).png());
      terminal.say("Wrote " + plot);
    }
    return 0;
  }

  private void checkOutput(Path file, String ending) throws IOException {
    OutputFile.check(file, force.isOn(), List.of(video));
    if (!file.toString().toLowerCase(Locale.ROOT).endsWith(ending)) {
      throw new BadInputException(file + ": end the name in " + ending);
    }
  }

  private PictureCurves analyse() throws IOException {
    try (AnalysisProgress progress = new AnalysisProgress(video, terminal)) {
      PictureCurves curves = PictureCurves.of(video, terminal, progress);
      return stretch ? curves.stretched() : curves;
    }
  }

  private static String tableOf(PictureCurves curves) {
    double[] seconds = curves.seconds();
    List<double[]> columns = List.of(curves.motion(), curves.brightness(), curves.cut());
    StringBuilder table = new StringBuilder("time,motion,brightness,cut\n");
    for (int row = 0; row < seconds.length; row++) {
      table.append(rounded(seconds[row], TIME_STEPS));
      for (double[] column : columns) {
        table.append(',').append(rounded(column[row], VALUE_STEPS));
      }
      table.append('\n');
    }
    return table.toString();
  }

  private static String rounded(double value, double steps) {
    return Numbers.format(Math.rint(value * steps) / steps);
  }

  private Plot plotOf(PictureCurves curves) {
    double[] seconds = curves.seconds();
    double[] cut = curves.cut();
    double[] cutSeconds =
        IntStream.range(0, cut.length)
            .filter(i -> cut[i] > 0)
            .mapToDouble(i -> seconds[i])
            .toArray();
    Plot picture =
        new Plot(String.valueOf(video.getFileName()), "Time (s)").xRange(0, curves.lengthSeconds());
    picture
        .panel("Motion")
        .yRange(0, 1)
        .line("", seconds, curves.motion())
        .markers("Cut", cutSeconds);
    picture
        .panel("Brightness")
        .yRange(0, 1)
        .line("", seconds, curves.brightness())
        .markers("Cut", cutSeconds);
    return picture;
  }
}
