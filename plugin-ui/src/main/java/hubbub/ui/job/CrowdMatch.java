package hubbub.ui.job;

import hubbub.analysis.walla.CrowdRecording;
import hubbub.analysis.walla.Match;
import hubbub.analysis.walla.WallaFit;
import hubbub.plugin.Log;
import hubbub.preset.Presets;
import hubbub.preset.Settings;
import hubbub.ui.job.Word.Kind;
import hubbub.walla.Walla;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Does what {@code hubbub match} does, and keeps the fit as a preset named after the recording. */
final class CrowdMatch {
  private static final double READING_SHARE = 0.05;

  private CrowdMatch() {}

  static void run(Path file, List<String> assignments) throws IOException {
    Log log = warning -> Jobs.say(Kind.NOTE, Jobs.sentence(warning, file));
    Settings given = settingsOf(assignments);
    CrowdRecording recording =
        CrowdRecording.read(file, log, share -> Jobs.say(Kind.PROGRESS, READING_SHARE * share));
    Match match =
        WallaFit.fit(
            recording,
            given,
            Set.of(),
            log,
            share -> Jobs.say(Kind.PROGRESS, READING_SHARE + (1 - READING_SHARE) * share));
    String name = unusedName(file);
    Presets.save(match.settings(), name, "Matched to " + file.getFileName() + ".", false);
    warn(match, log);
    for (String symbol : match.fitted()) {
      Jobs.say(Kind.SET, symbol + "=" + match.settings().value(match.settings().parameter(symbol)));
    }
    Jobs.say(
        Kind.DONE,
        String.format(
            Locale.ROOT,
            "Matched, with a spectrum within %.1f dB rms, and kept as the preset “%s”.",
            match.spectrumDistanceDb(),
            name));
  }

  /** The fit is made in stereo, which lacks a few of its siblings' controls. */
  private static Settings settingsOf(List<String> assignments) {
    Settings settings = Settings.defaults(Walla.STEREO);
    for (String assignment : assignments) {
      String[] parts = assignment.split("=", 2);
      if (settings.fileSymbols().contains(parts[0])) {
        settings = settings.withFile(parts[0], parts[1], Path.of(""));
      } else if (settings.controlSymbols().contains(parts[0])) {
        settings = settings.with(parts[0], Float.parseFloat(parts[1]));
      }
    }
    return settings;
  }

  private static String unusedName(Path recording) {
    String stem = String.valueOf(recording.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    String name = stem + " match";
    for (int copy = 2; Files.exists(Presets.placeFor(Walla.STEREO, name)); copy++) {
      name = stem + " match " + copy;
    }
    return name;
  }

  private static void warn(Match match, Log log) {
    if (!match.recording().hasVoices()) {
      log.warn("no voices can be made out in the recording, so it may not be a crowd");
    }
    if (!match.isCloseInLoudness()) {
      log.warn("the loudness is more than 1 LU from the recording's");
    }
    if (!match.isCloseInSpectrum()) {
      log.warn("the tone is not close, and may need an equaliser");
    }
    if (!match.isCloseInStrands()) {
      log.warn(
          "single voices stand out otherwise than in the recording: if it has children or a reaction, set them and match again");
    }
    if (match.truePeakDb() > 0) {
      log.warn("at this loudness the peaks pass full scale: lower Gain");
    }
  }
}
