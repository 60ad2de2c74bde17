package hubbub.lv2;

import static hubbub.lv2.TestHost.FILE_PROPERTY;
import static hubbub.lv2.TestHost.FRAMES;
import static hubbub.testing.Probe.FILE;
import static hubbub.testing.Probe.LEVEL;
import static org.assertj.core.api.Assertions.assertThat;

import hubbub.lv2.TestHost.Saved;
import hubbub.plugin.Tick;
import hubbub.testing.SlowFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class Lv2SlowFileTest {
  @TempDir Path folder;
  private SlowFile slow;
  private TestHost host;

  @BeforeEach
  void open() throws IOException {
    slow = new SlowFile(folder);
    host = new TestHost(slow.plugin(), true);
  }

  @AfterEach
  void cleanUp() {
    slow.close();
    host.close();
  }

  @Test
  void neitherTheHostsWorkerNorASaveWaitsAndTheSaveHoldsThePath() throws InterruptedException {
    startLoading();

    assertThat(host.save()).containsEntry(FILE_PROPERTY, Saved.text("Path", slow.path()));
    assertThat(host.next(FILE)).isZero();
    slow.finish();
    assertThat(host.next(FILE)).isEqualTo(SlowFile.NUMBER);
  }

  @Test
  void aNewerChoiceCancelsTheLoadWhoseResultIsNeverHeard() throws Exception {
    startLoading();
    host.setFile(Files.writeString(folder.resolve("quick.txt"), "7"));
    host.set(Ports.FREEWHEEL, 1);

    assertThat(host.next(FILE)).isEqualTo(7);
    slow.awaitInterrupt();
    slow.finish();
    assertThat(host.next(FILE)).isEqualTo(7);
    assertThat(host.log).isEmpty();
  }

  @Test
  void aSessionOpensWithoutItsSlowFileWhichARefusedChoiceDoesNotLose() throws Exception {
    host.restore(Map.of(FILE_PROPERTY, Saved.text("Path", slow.path())));
    host.setFile(Files.writeString(folder.resolve("bad.txt"), "no"));
    host.run(FRAMES);
    host.nudgeWorker();
    slow.awaitInterrupt();
    slow.close();
    host.set(Ports.FREEWHEEL, 1);

    assertThat(host.next(FILE)).isEqualTo(SlowFile.NUMBER);
    assertThat(host.save()).containsEntry(FILE_PROPERTY, Saved.text("Path", slow.path()));
  }

  @Test
  void aHostThatRacesWithoutFreewheelingIsWaitedForWithNoRestart() throws InterruptedException {
    startLoading();
    host.clock.race();
    for (int block = 0; block < 20; block++) {
      assertThat(host.next(FILE)).isZero();
    }
    slow.finishWhenAwaited();
    for (int block = 0; block < 10; block++) {
      host.run(FRAMES);
      assertThat(host.output(LEVEL)).containsOnly(25);
    }
    assertThat(host.output(FILE)).containsOnly(SlowFile.NUMBER);
  }

  @Test
  void anExportThatIsKnownWithoutThePortHoldsTheFileFromItsFirstFrame()
      throws InterruptedException {
    startLoading();
    slow.finishWhenAwaited();
    host.deliver();
    host.plugin.run(FRAMES, true, true);

    assertThat(Arrays.copyOfRange(host.output(FILE), Tick.FRAMES, FRAMES))
        .containsOnly(SlowFile.NUMBER);
  }

  private void startLoading() throws InterruptedException {
    host.setFile(slow.path());
    host.run(FRAMES);
    host.nudgeWorker();
    slow.awaitStart();
  }
}
