package hubbub.lv2;

import static hubbub.lv2.TestHost.FRAMES;
import static hubbub.testing.Probe.KEY;
import static hubbub.testing.Probe.LEVEL;
import static hubbub.testing.Probe.POSITION;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hubbub.plugin.Tick;
import hubbub.testing.Allocations;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class Lv2PlayingTest {
  private final TestHost host = new TestHost(true);

  @AfterEach
  void cleanUp() {
    host.close();
  }

  @Test
  void aLocateTakesEffectAtItsFrameEvenBeforeTheSessionsStart() {
    host.run(FRAMES);
    host.position(500, -5000, 1);
    host.run(FRAMES);

    assertThat(host.output(POSITION)[499]).isEqualTo(FRAMES + 499);
    assertThat(host.output(POSITION)[900]).isEqualTo(-5000 + 400);
  }

  @Test
  void aShuttlePlaysOnAndNormalSpeedRejoinsTheHost() {
    for (int block = 0; block < 3; block++) {
      host.position(0, 10_000 + 4L * block * FRAMES, 4);
      assertThat(host.next(POSITION)).isEqualTo(10_000 + (block + 1) * FRAMES - 1);
    }
    host.position(0, 50_000, 1);
    assertThat(host.next(POSITION)).isEqualTo(50_000 + FRAMES - 1);
  }

  @Test
  void reverseIsSilent() {
    host.position(0, 10_000, -1);
    assertThat(host.next(LEVEL)).isZero();
  }

  @Test
  void notesKeepTheirDistanceAcrossAPositionEvent() {
    host.note(300, 60);
    host.position(400, 400, 1);
    host.note(701, 62);
    host.run(FRAMES);

    assertThat(indexOf(host.output(KEY), 62) - indexOf(host.output(KEY), 60)).isEqualTo(401);
  }

  @Test
  void notesOnEitherPortKeepTheirPlacesAndOneOnBothIsHeardOnce() {
    host.run(FRAMES);
    host.noteOnControlPort(100, 60);
    host.note(200, 62);
    host.noteOnControlPort(300, 64);
    host.note(300, 64);
    host.noteOnControlPort(400, 65);
    host.note(500, 67);
    host.run(FRAMES);

    float[] keys = host.output(KEY);
    float[] expected = new float[FRAMES];
    int[] melody = {60, 62, 64, 65, 67};
    for (int note = 0; note < melody.length; note++) {
      expected[100 * (note + 1) + Tick.FRAMES] = melody[note];
    }
    assertThat(keys).isEqualTo(expected);
  }

  @Test
  void aRampReadOnceABlockIsCarriedThroughTheBlock() {
    for (int block = 0; block < 4; block++) {
      host.setLevel(10 * block);
      host.run(FRAMES);
    }
    assertThat(host.output(LEVEL)[FRAMES / 2]).isCloseTo(35, within(1e-3f));
    assertThat(host.meter()).isBetween(39f, 40f);
  }

  @Test
  void anEmptyBlockTouchesNoAudioAndDoesNotMoveOn() {
    host.run(0);
    assertThat(host.output(LEVEL)).containsOnly(0);
    assertThat(host.next(POSITION)).isEqualTo(FRAMES - 1);
  }

  @Test
  void unconnectedControlsRestAtTheirDefaults() {
    host.setLevel(80);
    host.disconnectAllButOutput(LEVEL);
    assertThat(host.next(LEVEL)).isEqualTo(25);
  }

  @Test
  void withoutAPositionAReactivatedPluginPlaysAsANewOneDoes() {
    for (int block = 0; block < 4; block++) {
      host.setLevel(10 * block);
      host.run(FRAMES - 1);
    }
    host.setLevel(40);
    host.plugin.run(FRAMES, true, false);

    try (TestHost fresh = new TestHost(true)) {
      fresh.setLevel(40);
      fresh.run(FRAMES);
      assertThat(host.output(POSITION)).isEqualTo(fresh.output(POSITION));
      assertThat(host.output(LEVEL)).isEqualTo(fresh.output(LEVEL));
    }
  }

  @Test
  void reactivatingFadesInAgainAtTheHostsPlace() {
    host.position(0, 0, 1);
    host.run(FRAMES);
    host.deliver();
    host.plugin.run(FRAMES, true, false);

    assertThat(host.output(LEVEL)[0]).isLessThan(1);
    assertThat(host.output(POSITION)[FRAMES - 1]).isEqualTo(2 * FRAMES - 1);
  }

  @Test
  void aFaultSilencesThePluginAndIsLoggedOnceByTheWorker() {
    host.setLevel(100);
    assertThat(host.run(FRAMES)).isTrue();
    assertThat(host.log).isEmpty();
    host.work();

    assertThat(host.run(FRAMES)).isFalse();
    host.work();
    assertThat(host.output(LEVEL)).containsOnly(0);
    assertThat(host.log).singleElement().asString().contains("Probe: has failed", "asked to fail");
  }

  @Test
  void noKindOfEventMakesTheAudioThreadAllocate() {
    Rehearsal.ensure();
    Allocations allocations = new Allocations();
    for (int block = 0; block < 1000; block++) {
      host.setLevel(block % 90);
      host.position(777L * block, 60 + block % 90, block, block % 4, 4, 4);
      host.position(block, 777L * block, block % 3);
      host.setFile("/a/file");
      host.askForFiles();
      host.note(block, 60);
      host.noteOnControlPort(block, 60 + block % 2);
      host.deliver();
      boolean reactivated = block % 10 == 0;
      allocations.watch(() -> host.plugin.run(FRAMES, reactivated, false));
    }
    allocations.assertNoneRecur();
  }

  private static int indexOf(float[] signal, float value) {
    int index = 0;
    while (signal[index] != value) {
      index++;
    }
    return index;
  }
}
