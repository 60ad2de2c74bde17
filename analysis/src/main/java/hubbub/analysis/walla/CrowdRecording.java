package hubbub.analysis.walla;

import hubbub.io.audio.Sound;
import hubbub.io.audio.SoundFiles;
import hubbub.io.audio.SoundReader;
import hubbub.io.audio.WaveInfo;
import hubbub.plugin.BadInputException;
import hubbub.plugin.Log;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleConsumer;

/**
 * The crowd in a recording, measured.
 *
 * @param isMono whether it has one microphone's sound, which says nothing of the crowd's width
 * @param topHz the centre of the highest third-octave that the recording holds in full
 * @param wholeSeconds the length of the file
 * @param crowdSeconds how much was measured: of a long file, only excerpts
 * @param silentSeconds how much was passed over as silence
 * @param nearVoiceSeconds how much was passed over for a near voice
 */
public record CrowdRecording(
    CrowdProfile profile,
    boolean isMono,
    double topHz,
    double wholeSeconds,
    double crowdSeconds,
    double silentSeconds,
    double nearVoiceSeconds) {
  private static final int LEAST_SECONDS = 5;
  private static final int LOWEST_RATE = 8000;

  /** Real talk scores under 0.05, a crowd that boos or chants 0.2, and chords 0.6. */
  private static final double MUSIC_SUSTAIN = 0.35;

  /** What noise may score by chance. */
  private static final double NOISE_STRANDS = 0.015;

  /** The flux of steady noise is 1.3 to 1.4 dB, by the statistics of its bandwidth. */
  private static final double NOISE_FLUX_DB = 1.5;

  /** Only between the words of one or two people does the level fall so far. */
  private static final double TALKER_FLUX_DB = 10;

  /**
   * Reads and measures a file of any length.
   *
   * @param progress is told the share that is read, from 0 to 1
   * @throws BadInputException when the file is too short, or holds no crowd
   */
  public static CrowdRecording read(Path file, Log log, DoubleConsumer progress) {
    Excerpts excerpts = excerptsOf(file, log, progress);
    CrowdGate gate = new CrowdGate(excerpts.sound());
    Sound crowd = gate.crowd();
    CrowdProfile profile = CrowdProfile.of(crowd);
    double nearSeconds = gate.nearVoiceSeconds();
    if (nearSeconds == 0 && !Double.isFinite(profile.lufs())) {
      throw new BadInputException(file + " holds no crowd: it is silent");
    }
    if (crowd.seconds() < LEAST_SECONDS) {
      String passedOver = nearSeconds > 0 ? "a near voice and silence" : "silence";
      throw tooShort(file, "without " + passedOver + " it", crowd.seconds());
    }
    Optional<String> other = otherThanCrowd(crowd, profile);
    if (other.isPresent()) {
      String beside = nearSeconds > 0 ? "apart from a near voice, " : "";
      throw new BadInputException(file + " holds no crowd: " + beside + "it is " + other.get());
    }
    return new CrowdRecording(
        profile,
        crowd.channels().length == 1,
        ThirdOctaves.centreHz(profile.spectrum().lastWholeBand(crowd.sampleRate())),
        excerpts.wholeSeconds(),
        crowd.seconds(),
        excerpts.silentSeconds() + gate.silentSeconds(),
        nearSeconds);
  }

  /** False for applause, rain or traffic, which are too lively to be refused as steady noise. */
  public boolean hasVoices() {
    return profile.strands() >= NOISE_STRANDS;
  }

  int lastBand() {
    return ThirdOctaves.bandAt(topHz);
  }

  private static Excerpts excerptsOf(Path file, Log log, DoubleConsumer progress) {
    try (SoundReader reader = SoundFiles.open(file)) {
      if (reader.sampleRate() < LOWEST_RATE) {
        throw new BadInputException(
            "%s has a sample rate of %d Hz, and a match needs at least %d"
                .formatted(file, reader.sampleRate(), LOWEST_RATE));
      }
      Excerpts excerpts = Excerpts.read(reader, WaveInfo.read(file, log).tracks(), progress);
      if (excerpts.wholeSeconds() < LEAST_SECONDS) {
        throw tooShort(file, "it", excerpts.wholeSeconds());
      }
      return excerpts;
    }
  }

  private static Optional<String> otherThanCrowd(Sound sound, CrowdProfile profile) {
    Stft speech = Stft.ofSpeech(sound.channels()[0], sound.sampleRate());
    double sustain = new FineDetail(speech).sustain();
    boolean isSteady = profile.fluxDb() < NOISE_FLUX_DB;
    if (sustain > MUSIC_SUSTAIN) {
      return Optional.of("a tone, a drone or music");
    }
    if (isSteady && profile.strands() < Math.max(NOISE_STRANDS, sustain)) {
      return Optional.of("steady noise or hum");
    }
    if (profile.fluxDb() > TALKER_FLUX_DB) {
      return Optional.of("one or two near voices, or other single sounds");
    }
    return Optional.empty();
  }

  private static BadInputException tooShort(Path file, String subject, double seconds) {
    return new BadInputException(
        String.format(
            Locale.ROOT,
            "%s is too short: %s lasts %.1f s, and a match needs %d s of crowd, or better 20",
            file,
            subject,
            Math.floor(10 * seconds) / 10,
            LEAST_SECONDS));
  }
}
