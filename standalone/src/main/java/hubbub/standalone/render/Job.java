package hubbub.standalone.render;

import hubbub.io.OutputFile;
import hubbub.io.audio.Depth;
import hubbub.io.audio.Slate.Field;
import hubbub.io.audio.SoundFiles;
import hubbub.io.audio.SoundReader;
import hubbub.io.audio.WaveInfo;
import hubbub.standalone.cue.Cue;
import hubbub.standalone.take.Take;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/**
 * A checked cue: its take and the files to make of it.
 *
 * @param info what all of its files have in common
 * @param joinFrames the length of the crossfade that makes it a loop; 0 for no loop
 */
record Job(Cue cue, Take take, WaveInfo info, TakeCredit credit, List<Stem> stems, int joinFrames) {
  /** Every file that the job reads. */
  List<Path> inputs() {
    List<Path> inputs = new ArrayList<>(cue.documents());
    inputs.addAll(take.settings().files().values());
    cue.input().ifPresent(inputs::add);
    take.score().file().ifPresent(inputs::add);
    take.lanes().forEach(lane -> lane.file().ifPresent(inputs::add));
    return inputs;
  }

  /** Refuses to go on if a file would replace an input, or anything else without force. */
  void checkFiles(boolean force, List<Path> inputs) throws IOException {
    for (Stem stem : stems) {
      OutputFile.check(stem.file(), force, inputs);
    }
  }

  /** The take is played once for each of these: the whole, and each part that is soloed. */
  List<OptionalInt> passes() {
    return stems.stream().map(Stem::part).distinct().toList();
  }

  WaveInfo infoOf(Stem stem) {
    String name = info.slate().get(Field.DESCRIPTION);
    String description = stem.label().isEmpty() ? name : name + " (" + stem.label() + ")";
    return info.with(stem.tracks())
        .with(Field.DESCRIPTION, description)
        .with(Field.CREDIT, credit.of(stem.part()));
  }

  /** The length of each file, or a guess that leaves out an effect's tail. */
  long expectedFrames() {
    return take.span().fileFrames().orElseGet(this::inputFrames);
  }

  long expectedBytes(Depth depth) {
    int channels = stems.stream().mapToInt(stem -> stem.tracks().count()).sum();
    return expectedFrames() * channels * depth.bytes();
  }

  private long inputFrames() {
    if (cue.input().isEmpty()) {
      return Math.max(
          0, (long) (take.score().endSeconds() * take.sampleRate()) - take.span().from());
    }
    try (SoundReader reader = SoundFiles.open(cue.input().get())) {
      return (long) ((double) reader.frames().orElse(0) * take.sampleRate() / reader.sampleRate());
    }
  }
}
