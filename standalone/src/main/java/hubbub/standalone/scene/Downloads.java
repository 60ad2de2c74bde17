package hubbub.standalone.scene;

import static java.nio.charset.StandardCharsets.UTF_8;

import hubbub.dsp.Decibels;
import hubbub.io.audio.Depth;
import hubbub.io.audio.Slate;
import hubbub.io.audio.WaveInfo;
import hubbub.io.audio.WaveWriter;
import hubbub.plugin.Layout;
import hubbub.scene.Scene;
import hubbub.scene.ScenePreview;
import hubbub.scene.timing.TakeSpan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** Renders a scene that the page sends, from its start, as {@code hubbub render} would. */
final class Downloads {
  private static final int BLOCK_FRAMES = 4096;
  private static final int PREVIEW_SECONDS = 6;

  private final Document document;

  Downloads(Document document) {
    this.document = document;
  }

  /** The first seconds, for the picker to play a crowd. */
  void preview(Exchange call) throws IOException {
    float[][] sound = new float[2][PREVIEW_SECONDS * Editor.RATE];
    auditionOf(call).render(0, sound, sound[0].length);
    call.replyFloats(sound);
  }

  void mixdown(Exchange call) throws IOException {
    ScenePreview audition = auditionOf(call);
    Path scratch = Files.createTempFile("hubbub-mixdown", ".wav");
    scratch.toFile().deleteOnExit();
    try {
      record(audition, scratch).ifPresent(call::warn);
      call.replyFile(scratch, "audio/wav");
    } finally {
      Files.delete(scratch);
    }
  }

  void events(Exchange call) throws IOException {
    StringBuilder text = new StringBuilder();
    listOf(call).writeCsv(text);
    call.send(Exchange.OK, "text/csv; charset=utf-8", text.toString().getBytes(UTF_8));
  }

  void labels(Exchange call) throws IOException {
    StringBuilder text = new StringBuilder();
    listOf(call).writeLabels(text);
    call.send(Exchange.OK, "text/plain; charset=utf-8", text.toString().getBytes(UTF_8));
  }

  /** Returns a warning if the sound clips. */
  private static Optional<String> record(ScenePreview audition, Path file) throws IOException {
    WaveInfo info =
        WaveInfo.of(Editor.RATE, Layout.STEREO)
            .with(Slate.Field.DESCRIPTION, audition.score().name())
            .with(Slate.Field.CREDIT, Scene.credit(audition.score()));
    float[][] block = new float[2][BLOCK_FRAMES];
    try (WaveWriter writer = new WaveWriter(file, info, Depth.PCM_24)) {
      for (long at = 0; at < audition.lengthFrames(); at += BLOCK_FRAMES) {
        int frames = (int) Math.min(BLOCK_FRAMES, audition.lengthFrames() - at);
        audition.render(at, block, frames);
        writer.write(block, frames);
      }
      writer.finish();
      return writer.peak() > 1 ? Optional.of(clipping(writer.peak())) : Optional.empty();
    }
  }

  /** The writer's own warning names a gain and an option, and the page has neither. */
  private static String clipping(double peak) {
    return String.format(
        Locale.ROOT,
        "the sound clips by %.1f dB. Lower the loudest tracks, and press Mixdown again.",
        Math.ceil(10 * Decibels.ofGain(peak)) / 10);
  }

  private EventList listOf(Exchange call) throws IOException {
    ScenePreview audition = auditionOf(call);
    return new EventList(audition, TakeSpan.plain(0, audition.lengthFrames()));
  }

  /** The page already shows what is missing. */
  private ScenePreview auditionOf(Exchange call) throws IOException {
    return new ScenePreview(
        document.adopt(call.json()), document.library(), Editor.RATE, message -> {});
  }
}
