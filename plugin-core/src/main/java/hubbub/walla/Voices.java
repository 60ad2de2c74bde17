package hubbub.walla;

import hubbub.corpus.CorpusFile;
import hubbub.corpus.SpeechModel;
import hubbub.corpus.SpeechModels;
import hubbub.corpus.cast.Cast;
import hubbub.plugin.FileSlot;
import hubbub.walla.bed.BedCache;
import hubbub.walla.bed.BedLibrary;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** What the corpus slot holds: the speakers, and the beds that were made from them. */
record Voices(Cast cast, BedLibrary beds) {
  static final FileSlot<Voices> FILE =
      new FileSlot<>(
          "corpus",
          "Voices",
          "Your own voices, from `hubbub corpus build`.",
          List.of("corpus"),
          (file, rate, log) -> load(file));

  private static Voices load(Optional<Path> file) throws IOException {
    Cast cast = Cast.of(CorpusFile.load(file));
    return new Voices(cast, file.isEmpty() ? BedCache.builtIn() : BedCache.of(cast, usualModel()));
  }

  static SpeechModel usualModel() {
    return SpeechModels.builtIn(BedLibrary.SPEECH_MODEL);
  }
}
