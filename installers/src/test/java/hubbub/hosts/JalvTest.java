package hubbub.hosts;

import static hubbub.testing.Signals.levelDb;
import static org.assertj.core.api.Assertions.assertThat;

import hubbub.io.audio.SoundFiles;
import hubbub.testing.Places;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;

@Tag("host")
@ResourceLock("JACK's registry of servers")
class JalvTest {
  /** The same each time, because JACK keeps the names of dead servers and has room for few. */
  private static final String SERVER = "hubbub-jalv-" + Places.checkout().hashCode();

  private static final Map<String, String> ENVIRONMENT =
      Map.of(
          "JACK_DEFAULT_SERVER",
          SERVER,
          "JACK_NO_START_SERVER",
          "1",
          "LV2_PATH",
          Places.dist().resolve("lv2") + ":/usr/lib/lv2");

  @TempDir Path folder;

  @Test
  @Timeout(240)
  void aCrowdFromTheFirstVersionsStateWaitsForTheTransportAndThenPlays()
      throws InterruptedException, IOException {
    try (InputStream sample = JalvTest.class.getResourceAsStream("state-1.ttl")) {
      Files.copy(sample, folder.resolve("state.ttl"));
    }
    try (Program server =
        start("jackd --no-realtime -t 60000 -n " + SERVER + " -d dummy -p 2048")) {
      run("jack_wait --wait --timeout 120");
      assertThat(server.isRunning()).as(server::output).isTrue();
      try (Program jalv = start("stdbuf -oL jalv -x -n crowd -l state.ttl urn:hubbub:crowd")) {
        while (!run("jack_lsp").contains("crowd:out_r") || !jalv.output().contains("size = ")) {
          assertThat(jalv.isRunning()).as(jalv::output).isTrue();
          Thread.sleep(500);
        }
        assertThat(jalv.output())
            .contains("size = 10.0", "/another/machine/tone.wav: no such file");
        // jalv sends a position only when it changes, and its first cycle may not reach the plugin.
        for (int frame = 1; frame <= 2; frame++) {
          transport("locate " + frame);
          record("settling.wav");
        }
        assertThat(levelDb(record("stopped.wav"))).isLessThan(-120);
        transport("play");
        assertThat(levelDb(record("rolling.wav"))).isBetween(-50.0, -10.0);
      }
    }
  }

  @Test
  void theWindowOpensInGtk3AndEndsWithAHostThatIsKilled() {
    try (Desktop desktop = new Desktop(folder);
        Program server = start("jackd --no-realtime -t 60000 -n " + SERVER + " -d dummy -p 2048")) {
      run("jack_wait --wait --timeout 120");
      assertThat(server.isRunning()).as(server::output).isTrue();
      String display = "env DISPLAY=" + desktop.environment().get("DISPLAY");
      try (Program jalv = start(display + " jalv.gtk3 urn:hubbub:crowd")) {
        CrowdWindow.await(desktop, jalv, "^Hubbub Crowd$", 0).awaitPuckAt(0.5, 0.5);
        ProcessHandle window = CrowdWindow.processesOf(jalv).get(0);
        jalv.handle().destroyForcibly();
        server.await("the window's end", () -> !CrowdWindow.isRunning(window));
      }
    }
  }

  private void transport(String command) {
    Program.run(
        folder, ENVIRONMENT, "sh", "-c", "printf '" + command + "\\nquit\\n' | jack_transport");
  }

  private float[][] record(String name) {
    run("jack_rec -f " + name + " -d 2 -B 262144 crowd:out_l crowd:out_r");
    return SoundFiles.read(folder.resolve(name)).channels();
  }

  private Program start(String command) {
    return Program.start(folder, ENVIRONMENT, command.split(" "));
  }

  private String run(String command) {
    return Program.run(folder, ENVIRONMENT, command.split(" "));
  }
}
