package hubbub.vst3;

import static hubbub.testing.Probe.FILE;
import static hubbub.testing.Probe.LEVEL;
import static hubbub.vst3.TestHost.LANES;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import hubbub.catalogue.Catalogue;
import hubbub.plugin.BadInputException;
import hubbub.plugin.Descriptor;
import hubbub.testing.Damage;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class Vst3StateTest {
  @TempDir Path shelves;
  private Path shelf;
  private TestHost host;

  @BeforeEach
  void fillShelf() throws IOException {
    shelf = Files.createDirectory(shelves.resolve("number"));
    Files.writeString(shelf.resolve("b.txt"), "20");
    Files.writeString(shelf.resolve("C.TXT"), "30");
    Files.writeString(shelf.resolve("._b.txt"), "a Mac's leavings");
    Files.writeString(shelf.resolve("a.pdf"), "another kind of file");
    host = new TestHost(shelves);
  }

  @AfterEach
  void cleanUp() {
    host.close();
  }

  @Test
  void aFileControlCountsThroughTheShelfAndABounceWaitsForIt() {
    host.prepared().point(LANES.firstFile(), 0, 2);

    assertThat(host.plugin.nameFile(0, 1)).isEqualTo("1: b.txt");
    assertThat(host.next(FILE)).containsOnly(30);
    host.point(LANES.firstFile(), 0, 0);
    assertThat(host.next(FILE)).containsOnly(0);
  }

  @Test
  @Timeout(60)
  void theLastOfManyTurnsWinsWhileTheHousekeeperLoads() throws InterruptedException {
    host.prepared().offline = false;
    for (int turn = 0; turn < 5000; turn++) {
      host.point(LANES.firstFile(), 0, turn % 2);
      host.next(FILE);
    }
    host.point(LANES.firstFile(), 0, 2);
    while (host.next(FILE)[0] != 30) {
      Thread.sleep(10);
    }
    assertThat(host.log).isEmpty();
  }

  @Test
  void theTypedOffsetIsSavedWhereverAutomationHasTakenTheControl() {
    Descriptor vary = Catalogue.find("vary").orElseThrow();
    int offset = vary.indexOf("offset");
    try (TestHost first = new TestHost(vary, shelves);
        TestHost reopened = new TestHost(vary, shelves)) {
      first.shared.setTyped(offset, 1.041667f);
      first.shared.set(offset, 7);

      reopened.restore(first.plugin.save());
      assertThat(reopened.shared.typed(offset)).isEqualTo(1.041667f);
      assertThat(reopened.shared.heard(offset)).isEqualTo(7);

      reopened.restore(first.save().replace("typed_offset", "unknown").getBytes(UTF_8));
      assertThat(reopened.shared.typed(offset)).as("from a release without it").isZero();
    }
  }

  @Test
  void aSessionKeepsItsFileWhenTheShelfIsRearrangedAndTheRateChanges() throws IOException {
    host.shared.set(LANES.firstFile(), 1);
    byte[] state = host.plugin.save();
    Files.writeString(shelf.resolve("a.txt"), "10");

    try (TestHost reopened = new TestHost(shelves)) {
      assertThat(reopened.restore(state)).isTrue();
      reopened.prepared().plugin.prepare(96_000, false);
      reopened.point(LANES.firstFile(), 0, 1);
      assertThat(reopened.next(FILE)).containsOnly(20);
      assertThat(reopened.plugin.nameFile(0, 1)).isEqualTo("1: b.txt");
    }
  }

  @Test
  void theFirstVersionsStateOpensAndFindsItsFileOnThisMachinesShelf() throws IOException {
    assertThat(host.prepared().restore(sample())).isTrue();
    assertThat(host.next(FILE)).containsOnly(20);
    assertThat(host.next(LEVEL)).containsOnly(62.5f);
  }

  @Test
  void aMissingFileIsNamedAndSavedAgain() throws IOException {
    Files.delete(shelf.resolve("b.txt"));
    host.prepared().restore(sample());

    assertThat(host.plugin.nameFile(0, 2)).isEqualTo("2: b.txt (missing)");
    assertThat(host.log).singleElement().asString().contains("b.txt: no such file");
    assertThat(host.save()).isEqualToIgnoringWhitespace(new String(sample(), UTF_8));
  }

  @Test
  void anOldStateGainsAHashWhichFindsAFileRebuiltInPlace() throws IOException {
    host.prepared().restore(sample());
    host.next(FILE);
    String state = host.save();
    assertThat(state)
        .contains("sha256:f5ca38f748a1d6eaf726b8a42fb575c3c71f1864a8143301782de13da2d9202b");
    Files.writeString(shelf.resolve("b.txt"), "21");

    try (TestHost reopened = new TestHost(shelves)) {
      reopened.restore(state.getBytes(UTF_8));
      assertThat(reopened.prepared().next(FILE)).containsOnly(21);
      assertThat(reopened.log).singleElement().asString().contains("b.txt has changed");
      assertThat(reopened.save()).isEqualTo(state);
    }
  }

  @Test
  void aNewerStateLoadsWhatIsKnownWithAWarning() throws IOException {
    String newer =
        new String(sample(), UTF_8).replace("\"version\": 1", "\"version\": 2, \"colour\": 3");

    assertThat(host.prepared().restore(newer.getBytes(UTF_8))).isTrue();
    assertThat(host.next(LEVEL)).containsOnly(62.5f);
    assertThat(host.log).singleElement().asString().contains("newer Hubbub");
  }

  @Test
  void aDamagedStateIsRefusedInWordsAndChangesNothing() throws IOException {
    host.prepared();
    int refusals = Damage.refusals(sample(), shelves.resolve("state"), 400, this::restoreOrRefuse);

    assertThat(refusals).isPositive();
    assertThat(host.log).noneMatch(message -> message.contains("Exception"));
  }

  private void restoreOrRefuse(Path state) {
    try {
      // A load that ended between the two saves would add its hash.
      host.next(FILE);
      String before = host.save();
      if (!host.restore(Files.readAllBytes(state))) {
        assertThat(host.save()).isEqualTo(before);
        throw new BadInputException(state + ": " + host.log.get(host.log.size() - 1));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static byte[] sample() throws IOException {
    try (InputStream sample = Vst3StateTest.class.getResourceAsStream("state-1.json")) {
      return sample.readAllBytes();
    }
  }
}
