package hubbub.space.hrtf;

import hubbub.plugin.FileSlot;
import hubbub.space.sofa.SofaFile;
import java.util.List;
import java.util.function.BiFunction;

/** The {@code sofa} file, which means the same in every plugin that has one. */
public final class HrtfSlot {
  /** What a production owes for the built-in HRTF. */
  public static final String CREDIT =
      "Binaural sound uses the KEMAR measurements by Bill Gardner and Keith Martin,"
          + " MIT Media Laboratory, 1994.";

  private HrtfSlot() {}

  /** Declares the file, with what a plugin makes of an HRTF and a sample rate. */
  public static <T> FileSlot<T> slot(BiFunction<MeasuredHrtf, Integer, T> prepare) {
    return new FileSlot<>(
        "sofa",
        "HRTF",
        "Your own HRTF for headphones, as a SOFA file, in place of the built-in one.",
        List.of("sofa"),
        (file, sampleRate, log) -> {
          MeasuredHrtf head =
              file.isPresent()
                  ? HrtfSurvey.survey(new SofaFile(file.get()), log)
                  : DefaultHrtf.get();
          return prepare.apply(head, sampleRate);
        });
  }
}
