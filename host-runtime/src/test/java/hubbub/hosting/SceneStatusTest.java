package hubbub.hosting;

import static hubbub.testing.Rig.RATE;
import static org.assertj.core.api.Assertions.assertThat;

import hubbub.catalogue.Catalogue;
import hubbub.io.audio.Depth;
import hubbub.io.audio.WaveInfo;
import hubbub.io.audio.WaveWriter;
import hubbub.plugin.Descriptor;
import hubbub.plugin.Layout;
import hubbub.plugin.Standard;
import hubbub.testing.Signals;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A scene's take depends on its recordings as much as on its own file. */
class SceneStatusTest {
  private static final Descriptor SCENE = Catalogue.find("scene").orElseThrow();

  private final List<String> log = new CopyOnWriteArrayList<>();
  private Path job;
  private FileChoice approved;

  @BeforeEach
  void approveAScene(@TempDir Path folder) throws IOException {
    job = folder.toRealPath().resolve("job");
    Files.createDirectories(job.resolve("doors"));
    record("doors/oak.wav", 200);
    record("doors/pine.wav", 300);
    Path scene =
        Files.writeString(
            job.resolve("hall.json"),
            """
            {"format": "hubbub-scene", "version": 1, "library": ".",
             "tracks": [{"kind": "events", "class": "doors"}]}
            """);
    HostedPlugin plugin = open(FileChoice.of(scene));
    approved = plugin.files().get(0);
    plugin.close();
  }

  @Test
  void aJobThatMovesWholeHasNotChanged() throws IOException {
    Files.writeString(job.resolve("doors/notes.txt"), "Pine creaks");
    Path moved = Files.move(job, job.resolveSibling("archive"));

    assertThat(statusOf(FileChoice.of(moved.resolve("hall.json")).withHash(approved.hash())))
        .isEqualTo("OK");
    assertThat(log).isEmpty();
  }

  @Test
  void aRecordingThatIsReplacedIsAChangeUntilItIsPutBack() throws IOException {
    Path kept = Files.move(job.resolve("doors/oak.wav"), job.resolve("kept.wav"));
    record("doors/oak.wav", 250);
    assertThat(statusOf(approved)).isEqualTo("Changed");
    assertThat(log).singleElement().asString().contains("hall.json, or a file that it names,");

    Files.delete(job.resolve("doors/oak.wav"));
    Files.move(kept, job.resolve("doors/oak.wav"));
    assertThat(statusOf(approved)).isEqualTo("OK");
  }

  @Test
  void soIsOneThatJoinsTheClass() throws IOException {
    record("doors/steel.wav", 400);
    assertThat(statusOf(approved)).isEqualTo("Changed");
  }

  @Test
  void soIsAClassThatIsGone() throws IOException {
    Files.move(job.resolve("doors"), job.resolve("gates"));
    assertThat(statusOf(approved)).isEqualTo("Changed");
    assertThat(log).anyMatch(line -> line.contains("the class doors is missing"));
  }

  private void record(String name, double hertz) throws IOException {
    float[][] sound = {Signals.sine(hertz, 0.3, 0.5, RATE)};
    WaveWriter.write(job.resolve(name), sound, WaveInfo.of(RATE, Layout.MONO), Depth.FLOAT);
  }

  private HostedPlugin open(FileChoice saved) {
    HostedPlugin plugin = new HostedPlugin(SCENE, RATE, log::add, System::nanoTime);
    plugin.files().restore(0, saved);
    // An offline block waits for the load, however long it takes.
    plugin.instance().setOffline(true);
    plugin.instance().process(new float[0][], new float[2][1], 0, 1);
    return plugin;
  }

  private String statusOf(FileChoice saved) {
    HostedPlugin plugin = open(saved);
    plugin.files().awaitLoads();
    plugin.beginBlock(0, false);
    float reading = plugin.instance().get(SCENE.indexOf(Standard.FILE_STATUS.symbol()));
    plugin.close();
    return Standard.FILE_STATUS.choices().get((int) reading);
  }
}
