package hubbub.hosts;

import static hubbub.hosts.Ardour.RATE;
import static hubbub.hosts.CrowdInArdourTest.seconds;
import static hubbub.testing.Signals.levelDb;
import static hubbub.testing.Signals.nullDb;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Tag("host")
class WallaInArdourTest {
  private static final int FROM_SECONDS = 17;
  private static final int TEMPO = 100;

  /** One bar at this tempo comes first, which puts the rest half a beat off a count from zero. */
  private static final int FIRST_TEMPO = 160;

  private static final double FIRST_BAR_SECONDS = 4 * 60.0 / FIRST_TEMPO;

  /**
   * How strongly a sound's envelope beats at a tempo, and where in the beat it peaks, from 0 to 1.
   */
  private record Pulse(int tempo, double strength, double place) {}

  @TempDir Path home;

  @Test
  void anAutomatedExportRejoinsTheTakeAfterALocate() {
    Ardour ardour = Ardour.in(home);
    ardour.track("walla").automate("excitement", 0, 0, 30, 1);

    float[][] whole = ardour.export(0, 30);
    float[][] late = ardour.export(FROM_SECONDS, 30);

    double residue = nullDb(seconds(whole, 22, 30), seconds(late, 5, 13));
    System.out.printf("Walla, automated: null %.1f dB%n", residue);
    assertThat(levelDb(seconds(whole, 26, 30))).isGreaterThan(levelDb(seconds(whole, 0, 4)) + 3);
    assertThat(residue).isLessThan(-30);
  }

  @ParameterizedTest
  @EnumSource
  void theChantKeepsTheSessionsBeatFromMidTimeline(Format format) {
    Ardour ardour = Ardour.in(home).tempo(0, FIRST_TEMPO, 4, 4).tempo(4, TEMPO, 6, 8);
    ardour
        .track("walla", format)
        .set("chant", 1)
        .set("pattern", 0)
        .set("chattiness", 0)
        .set("room", 0)
        .set("host_tempo", 1);

    float[] chant = ardour.export(FROM_SECONDS, FROM_SECONDS + 6)[0];

    Pulse strongest =
        IntStream.rangeClosed(60, 200)
            .mapToObj(tempo -> pulse(chant, tempo))
            .max(Comparator.comparingDouble(Pulse::strength))
            .orElseThrow();
    double place = pulse(chant, TEMPO).place();
    System.out.printf(
        "%s: chant at %d, loudest %.2f into the beat%n", format, strongest.tempo(), place);
    assertThat(strongest.tempo()).isCloseTo(TEMPO, within(2));
    // Each call starts on the beat and lasts a little over half of it.
    assertThat(place).isBetween(0.1, 0.55);
  }

  private static Pulse pulse(float[] sound, int tempo) {
    double mean =
        IntStream.range(0, sound.length).mapToDouble(i -> Math.abs(sound[i])).average().orElse(0);
    double cosine = 0;
    double sine = 0;
    for (int i = 0; i < sound.length; i += 8) {
      double beats = (FROM_SECONDS + (double) i / RATE - FIRST_BAR_SECONDS) * tempo / 60;
      double envelope = Math.abs(sound[i]) - mean;
      cosine += envelope * Math.cos(2 * Math.PI * beats);
      sine += envelope * Math.sin(2 * Math.PI * beats);
    }
    double turns = Math.atan2(sine, cosine) / (2 * Math.PI);
    return new Pulse(tempo, Math.hypot(cosine, sine), turns - Math.floor(turns));
  }
}
