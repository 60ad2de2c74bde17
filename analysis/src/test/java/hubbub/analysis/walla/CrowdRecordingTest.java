package hubbub.analysis.walla;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import hubbub.dsp.Decibels;
import hubbub.dsp.Resampler;
import hubbub.io.audio.Loudness;
import hubbub.io.audio.Sound;
import hubbub.plugin.BadInputException;
import hubbub.testing.Places;
import hubbub.testing.Signals;
import hubbub.testing.SyntheticSpeech;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CrowdRecordingTest {
  private static final int RATE = 16_000;
  private static final int FRAMES = 12 * RATE;
  private static final Sound CROWD = Recordings.render(Recordings.WALLA, 12).resampled(RATE);
  private static final float[] LEFT = CROWD.channels()[0];
  private static final float[] RIGHT = CROWD.channels()[1];

  @TempDir Path folder;

  /** The loudness is that of ffmpeg's ebur128 filter. */
  @ParameterizedTest
  @CsvSource({"coffee-shop.ogg, -22.7", "restaurant.ogg, -8.0", "goal.ogg, -15.9"})
  void realCrowdsAreTakenAtTheirOwnLoudness(String name, double lufs) {
    CrowdRecording recording =
        CrowdRecording.read(Places.sharedData("crowd/" + name), warning -> {}, share -> {});

    assertThat(recording.profile().lufs()).isCloseTo(lufs, within(0.2));
    assertThat(recording.nearVoiceSeconds()).isZero();
    assertThat(recording.hasVoices()).isTrue();
  }

  @Test
  void silenceAndHissArePassedOver() throws IOException {
    float[] padded = Signals.noise(1, 0.0003, 3 * FRAMES);
    Arrays.fill(padded, 0, FRAMES, 0);
    System.arraycopy(LEFT, 0, padded, FRAMES, FRAMES);

    CrowdRecording recording = Recordings.read(folder, RATE, padded);

    assertThat(recording.silentSeconds()).isCloseTo(24, within(0.5));
    assertThat(distanceFromLeftDb(recording)).isLessThan(0.5);
  }

  @Test
  void nearVoiceIsPassedOver() throws IOException {
    float[] voice = Arrays.copyOf(talker(), 3 * RATE);
    float gain = Decibels.toGain(Signals.levelDb(LEFT) + 18 - Signals.levelDb(voice));
    float[] mixed = LEFT.clone();
    for (int i = 0; i < voice.length; i++) {
      mixed[4 * RATE + i] += gain * voice[i];
    }

    CrowdRecording recording = Recordings.read(folder, RATE, mixed);

    assertThat(recording.nearVoiceSeconds()).isBetween(2.0, 5.0);
    assertThat(recording.profile().lufs()).isCloseTo(lufs(LEFT), within(1.0));
    assertThat(distanceFromLeftDb(recording)).isLessThan(1.5);
  }

  @Test
  void surroundKeepsItsLoudnessAndLosesItsLfe() throws IOException {
    float[] rumble = Signals.sine(63, 0.5, 12, RATE);
    float[][] channels = {LEFT, RIGHT, new float[FRAMES], rumble, RIGHT, LEFT};

    CrowdRecording recording = Recordings.read(folder, RATE, channels);

    assertThat(recording.profile().lufs()).isCloseTo(lufs(channels), within(0.1));
    assertThat(recording.profile().spectrum().levelDb(ThirdOctaves.bandAt(63))).isLessThan(-30);
  }

  @Test
  void oneMicrophoneOnTwoTracksIsMono() throws IOException {
    CrowdRecording doubled = Recordings.read(folder, RATE, LEFT, LEFT);
    CrowdRecording oneSided = Recordings.read(folder, RATE, new float[FRAMES], LEFT);

    assertThat(doubled.isMono()).isTrue();
    assertThat(doubled.profile().lufs()).isCloseTo(lufs(LEFT, LEFT), within(0.1));
    assertThat(oneSided.isMono()).isTrue();
    assertThat(oneSided.profile().lufs()).isCloseTo(lufs(LEFT), within(0.1));
    assertThat(Recordings.read(folder, RATE, LEFT, RIGHT).isMono()).isFalse();
  }

  @Test
  void bandsThatTheRecordingLacksAreLeftOutEvenAfterUpsampling() throws IOException {
    float[] narrow = Resampler.resample(LEFT, RATE, 8000);
    float[] upsampled = Resampler.resample(narrow, 8000, 48_000);

    assertThat(Recordings.read(folder, 8000, narrow).topHz()).isBetween(2400.0, 3200.0);
    assertThat(Recordings.read(folder, 48_000, upsampled).topHz()).isBetween(2400.0, 3200.0);
  }

  @Test
  void longRecordingIsSampledFromEndToEnd() throws IOException {
    float[] narrow = Resampler.resample(LEFT, RATE, 8000);
    float[] tape = new float[25 * narrow.length];
    for (int i = 0; i < tape.length; i++) {
      float gain = i < tape.length / 2 ? 1 : 2;
      tape[i] = gain * narrow[i % narrow.length];
    }

    CrowdRecording recording = Recordings.read(folder, 8000, tape);

    assertThat(recording.wholeSeconds()).isEqualTo(300);
    assertThat(recording.crowdSeconds()).isBetween(100.0, 200.0);
    assertThat(recording.profile().lufs())
        .isCloseTo(Loudness.of(new float[][] {tape}, 8000).integratedLufs(), within(0.5));
  }

  @Test
  void tooLittleCrowdIsRefused() {
    float[] brief = Arrays.copyOf(LEFT, 3 * RATE);

    assertRefused(brief, "too short: it lasts 3.0 s");
    assertRefused(Arrays.copyOf(brief, FRAMES), "too short: without silence");
  }

  @Test
  void whatIsNoCrowdIsNamed() {
    float[] chord = new float[FRAMES];
    for (int i = 0; i < FRAMES; i++) {
      double seconds = (double) i / RATE;
      chord[i] = (float) (0.1 * (110 * seconds % 1 + 165.3 * seconds % 1 + 277 * seconds % 1));
    }

    assertRefused(new float[FRAMES], "no crowd: it is silent");
    assertRefused(Signals.sine(1000, 0.1, 12, RATE), "a tone");
    assertRefused(chord, "a drone");
    assertRefused(Signals.noise(1, 0.1, FRAMES), "steady noise");
    assertRefused(talker(), "near voice");
  }

  private void assertRefused(float[] sound, String words) {
    assertThatThrownBy(() -> Recordings.read(folder, RATE, sound))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(words);
  }

  private static float[] talker() {
    return Resampler.resample(SyntheticSpeech.talk(1, 120, 30).sound(), SyntheticSpeech.RATE, RATE);
  }

  private static double lufs(float[]... channels) {
    return Loudness.of(channels, RATE).integratedLufs();
  }

  private static double distanceFromLeftDb(CrowdRecording recording) {
    ThirdOctaves alone = ThirdOctaves.of(new Sound(new float[][] {LEFT}, RATE));
    return recording.profile().spectrum().distanceDb(alone, recording.lastBand());
  }
}
