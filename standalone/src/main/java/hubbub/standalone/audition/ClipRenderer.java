package hubbub.standalone.audition;

import hubbub.analysis.plot.Spectrogram;
import hubbub.io.OutputFile;
import hubbub.io.audio.Loudness;
import hubbub.io.audio.Slate;
import hubbub.io.audio.Sound;
import hubbub.io.audio.SoundFiles;
import hubbub.io.audio.WaveInfo;
import hubbub.plugin.BadInputException;
import hubbub.plugin.Log;
import hubbub.standalone.options.Progress;
import hubbub.standalone.take.Parallel;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** Renders clips and their spectrograms into an audition's folder, on all cores, and each once. */
final class ClipRenderer {
  /** What a clip turned out to be. */
  record Result(double seconds, double loudnessLufs, String credit) {}

  private static final int WRONG_INPUT = 2;

  private final CommandRunner hubbub;
  private final Path folder;
  private final boolean force;
  private final Log log;
  private final Map<Clip, Result> results = new ConcurrentHashMap<>();

  ClipRenderer(CommandRunner hubbub, Path folder, boolean force, Log log) {
    this.hubbub = hubbub;
    this.folder = folder;
    this.force = force;
    this.log = log;
  }

  /**
   * Advances the progress by one for each clip.
   *
   * @throws BadInputException if something that the chapter needs is not installed
   */
  void render(Chapter chapter, Progress progress) throws IOException {
    if (chapter.needsVideo()) {
      ExampleVideo.write(folder, force);
    }
    List<Clip> waiting = new ArrayList<>(chapter.clips().toList());
    waiting.removeIf(results::containsKey);
    while (!waiting.isEmpty()) {
      Parallel.forEach(
          waiting.stream().filter(this::hasItsInput).toList(),
          clip -> {
            render(clip);
            progress.advance(1);
          });
      waiting.removeIf(results::containsKey);
    }
  }

  Result resultOf(Clip clip) {
    return Objects.requireNonNull(results.get(clip));
  }

  private boolean hasItsInput(Clip clip) {
    return clip.input().map(results::containsKey).orElse(true);
  }

  private void render(Clip clip) throws IOException {
    List<String> arguments = new ArrayList<>(clip.arguments(folder));
    arguments.addAll(List.of("-o", clip.output(folder).toString(), "--quiet"));
    if (force) {
      arguments.add("--force");
    }
    call(clip, arguments);

    Sound sound = SoundFiles.read(clip.sound(folder));
    WaveInfo info = WaveInfo.read(clip.sound(folder));
    byte[] picture = Spectrogram.png(sound.channels(), sound.sampleRate());
    OutputFile.write(clip.spectrogram(folder), force, List.of(), picture);
    Loudness loudness = Loudness.withoutPeak(sound.sampleRate(), info.tracks());
    loudness.add(sound.channels(), sound.frames());
    String credit = info.slate().get(Slate.Field.CREDIT);
    results.put(clip, new Result(sound.seconds(), loudness.integratedLufs(), credit));
  }

  private void call(Clip clip, List<String> arguments) throws IOException {
    StringWriter printed = new StringWriter();
    int status = hubbub.execute(arguments, new PrintWriter(printed));
    String messages = printed.toString().replaceAll("(?m)^hubbub: (warning: )?", "").strip();
    if (status == WRONG_INPUT) {
      throw new BadInputException(messages);
    }
    if (status != 0) {
      throw new IOException(clip.name() + ": " + messages);
    }
    messages.lines().forEach(log::warn);
  }
}
