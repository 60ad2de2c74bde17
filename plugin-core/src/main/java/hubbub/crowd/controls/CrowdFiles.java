package hubbub.crowd.controls;

import hubbub.corpus.CorpusFile;
import hubbub.corpus.SpeechModel;
import hubbub.corpus.SpeechModels;
import hubbub.corpus.cast.Cast;
import hubbub.plugin.FileSlot;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The files that a user may give the crowd. */
public final class CrowdFiles {
  public static final FileSlot<Cast> CORPUS =
      new FileSlot<>(
          "corpus",
          "Voices",
          "Your own voices, from `hubbub corpus build`.",
          List.of("corpus"),
          (file, rate, log) -> Cast.of(CorpusFile.load(file)));
  public static final FileSlot<SpeechModel[]> SPEECH_MODEL =
      new FileSlot<>(
          "speech_model",
          "Your own pattern of talk and pauses, from `hubbub model train`.",
          List.of("json"),
          (file, rate, log) -> modelForEachChoice(file));

  private CrowdFiles() {}

  private static SpeechModel[] modelForEachChoice(Optional<Path> file) {
    Optional<SpeechModel> own = file.map(SpeechModels::load);
    return CrowdParameters.SPEECH.choices().stream()
        .map(choice -> own.orElseGet(() -> SpeechModels.builtIn(choice.toLowerCase(Locale.ROOT))))
        .toArray(SpeechModel[]::new);
  }
}
