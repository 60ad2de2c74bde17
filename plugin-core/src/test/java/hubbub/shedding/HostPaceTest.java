package hubbub.shedding;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class HostPaceTest {
  private static final int RATE = 48_000;
  private static final int FRAMES = 480;

  private long nanos;
  private final HostPace pace = new HostPace();

  @Test
  void aFastSoundCardAndAHostThatRendersInBurstsAreLive() {
    assertThat(racingBlocks(3600, 1.01)).isZero();
    for (int burst = 0; burst < 100; burst++) {
      assertThat(racingBlocks(0.4, 1000)).isZero();
      nanos += 400_000_000;
    }
  }

  @Test
  void anExportIsRecognisedAfterHalfASecondAndForgottenWithinTwo() {
    assertThat(racingBlocks(10, 50)).isBetween(945, 950);
    racingBlocks(2, 1);
    assertThat(racingBlocks(10, 1)).isZero();
  }

  private int racingBlocks(double seconds, double speed) {
    int racing = 0;
    for (int block = 0; block < seconds * RATE / FRAMES; block++) {
      pace.advance((double) FRAMES / RATE, nanos);
      racing += pace.isRacing() ? 1 : 0;
      nanos += Math.round(1e9 * FRAMES / RATE / speed);
    }
    return racing;
  }
}
