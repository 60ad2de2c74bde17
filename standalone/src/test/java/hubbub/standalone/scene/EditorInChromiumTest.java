package hubbub.standalone.scene;

import static hubbub.standalone.Chromium.CONTROL;
import static hubbub.standalone.Chromium.ENTER;
import static hubbub.standalone.Run.hubbub;
import static hubbub.testing.Rig.RATE;
import static hubbub.testing.Signals.levelDb;
import static org.assertj.core.api.Assertions.assertThat;

import hubbub.io.audio.SoundFiles;
import hubbub.io.text.Row;
import hubbub.io.text.Table;
import hubbub.io.text.TextFiles;
import hubbub.standalone.Chromium;
import hubbub.testing.SceneFolder;
import hubbub.testing.Signals;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestReporter;
import org.junit.jupiter.api.io.TempDir;

@Tag("host")
class EditorInChromiumTest {
  private static final String MARKUP = "<img src=x onerror=alert(1)>";

  @TempDir static Path downloads;
  private static Chromium page;

  @TempDir Path place;

  @BeforeAll
  static void startBrowser() throws IOException {
    page = new Chromium(downloads);
  }

  @AfterAll
  static void endBrowser() {
    page.close();
  }

  @AfterEach
  void theConsoleIsClean() {
    // The page outlives each test's server, and may still be asking it for something.
    assertThat(page.errors())
        .filteredOn(error -> !error.matches(".*net::ERR_(CONNECTION_|EMPTY_RESPONSE).*"))
        .isEmpty();
  }

  @Test
  void aSceneIsBuiltSavedReopenedAndMixedDownAsTheCommandWould() throws IOException {
    new SceneFolder(place).sound("events/" + MARKUP + "/a.wav", Signals.noise(1, 0.1, RATE / 5));
    Path scene = place.resolve("yard.json");
    try (RunningEditor editor = new RunningEditor(scene)) {
      open(editor);
      page.enter("#length", "0:08");
      add("#add-texture", "room tone", 1);
      add("#add-events", "onerror", 2);
      page.enter("[name=spacing]", "0,5");
      page.click("[name=position]");
      page.press(CONTROL, "a");
      page.press("1");
      page.click(".track:nth-child(1) .name");
      assertThat(page.value("[name=position]")).isEqualTo("0");
      page.click(".track:nth-child(2) .name");
      assertThat(page.value("[name=position]")).isEqualTo("1");
      page.drag(".selected .lane", 0, -18);
      assertThat(drawing()).isNotEmpty();
      page.press(CONTROL, "s");
      page.waitForText("#file", "· saved");
    }
    try (RunningEditor editor = new RunningEditor(scene)) {
      open(editor);
      page.click(".track:nth-child(2) .name");
      assertThat(page.text(".selected .name")).isEqualTo(MARKUP);
      assertThat(page.evaluate("document.images.length")).isEqualTo("1");
      assertThat(page.value("[name=spacing]")).isEqualTo("0.5");
      assertThat(page.value("[name=level]")).isEqualTo("-20");
      page.click("#mixdown");
      Chromium.await("the download", () -> downloads.resolve("yard.wav").toFile().length() > 0);
    }

    hubbub("render scene --file", "scene=" + scene, "-o", place.resolve("command.wav")).succeeds();
    float[][] mixdown = SoundFiles.read(downloads.resolve("yard.wav")).channels();
    assertThat(mixdown[0]).hasSize(8 * RATE);
    assertThat(levelDb(mixdown)).isGreaterThan(-40);
    assertThat(mixdown).isEqualTo(SoundFiles.read(place.resolve("command.wav")).channels());
  }

  @Test
  void aNewCrowdIsWallaAndCanBecomeCrowd() throws IOException {
    Path scene = place.resolve("bar.json");
    try (RunningEditor editor = new RunningEditor(scene)) {
      open(editor);
      add("#add-texture", "Busy bar", 1);
      page.waitForText("#inspector .about", "Hubbub Walla");
      page.waitFor("[name=standout]");
      page.enter("[name=size]", "5000");
      page.press(CONTROL, "s");
      page.waitForText("#file", "· saved");
      assertThat(scene).content().contains("\"version\": 2", "\"walla\"", "\"edition\": 1", "5000");

      page.click("[aria-label=Plugin] option:last-child");
      page.waitForText("#inspector .about", "Hubbub Crowd");
      assertThat(page.value("[name=size]")).isEqualTo("1000");
      page.enter("[name=size]", "8");
      page.press(CONTROL, "s");
      page.waitForText("#file", "· saved");
      assertThat(scene).content().contains("\"version\": 1").doesNotContain("plugin", "edition");
      page.waitFor("#tracks[aria-busy=false]");
    }
  }

  @Test
  void theKeyboardAloneRunsAStudyWithNamesHidden() throws IOException {
    Path log = place.resolve("actions.csv");
    try (RunningEditor editor =
        new RunningEditor(place.resolve("study.json"), "--hide-names", "--log", log)) {
      open(editor);
      page.press("e");
      page.waitFor("#picker[open] .class:focus");
      page.press(Chromium.RIGHT);
      assertThat(page.evaluate("document.querySelector('#circles').outerHTML"))
          .doesNotContain("<text", "glasses");
      page.press(ENTER);
      page.waitForText(".name:focus", "Track 1");
      String first = drawing();
      page.press(" ");
      Chromium.await("the playhead", () -> !page.text("#clock").startsWith("0:00"));
      page.press("d");
      assertThat(drawing()).isNotEqualTo(first);
      page.press(CONTROL, "z");
      assertThat(drawing()).isEqualTo(first);
      page.press("i");
      page.press(Chromium.RIGHT);
      assertThat(Double.parseDouble(page.value("[name=level]"))).isBetween(-29.9, -29.0);
      page.press(" ");
      page.waitFor("#tracks[aria-busy=false]");
      Chromium.await("the log", () -> TextFiles.read(log).contains(",stop,"));
    }

    List<Row> rows = Table.read(log, "time", "action").rows();
    assertThat(rows)
        .extracting(row -> row.text("action"))
        .containsExactly("open", "browse", "listen", "add", "play", "draw", "undo", "set", "stop");
    assertThat(rows.stream().map(row -> Instant.parse(row.text("time"))).toList()).isSorted();
  }

  @Test
  void aRegionOfARecordingBecomesAClassAndAMissingOneIsNamed() throws IOException {
    SceneFolder folder = new SceneFolder(place);
    Path field = folder.sound("../field.wav", Signals.noise(1, 0.1, 10 * RATE));
    try (RunningEditor editor =
        new RunningEditor(folder.scene("'kind': 'events', 'class': 'events/gate'"))) {
      open(editor);
      page.waitForText("#warnings", "events/gate is missing");
      page.click("#open-cutter");
      page.chooseFile("#upload", field);
      page.waitForText("#cut-status", "Drag over");
      page.drag("#waveform", 200, 0);
      page.enter("#tag", "gate");
      page.waitForText("#cut-status", "Added");
      page.press(Chromium.ESCAPE);
      page.waitFor("#warnings:empty");
      assertThat(drawing()).isNotEmpty();
    }
  }

  @Test
  void aLibraryOfTenThousandFilesOpens(TestReporter reporter) throws IOException {
    Path sound = new SceneFolder(place).sound("../one.wav", Signals.noise(1, 0.1, 100));
    for (int file = 0; file < 10_000; file++) {
      String name = "library/events/family %d/class %d".formatted(file / 250, file / 10);
      Files.createLink(Files.createDirectories(place.resolve(name)).resolve(file + ".wav"), sound);
    }

    long start = System.nanoTime();
    try (RunningEditor editor = new RunningEditor(place.resolve("large.json"))) {
      open(editor);
      page.press("e");
      page.waitFor("#picker[open] .class:focus");
      reporter.publishEntry(
          "from the command to the picker: " + Duration.ofNanos(System.nanoTime() - start));

      assertThat(page.evaluate("document.querySelectorAll('[aria-label^=family]').length"))
          .isEqualTo("1000");
      page.enter("#search", "class 777");
      page.waitForText("#picked", "family 31 › class 777 · 10 sounds");
      page.waitFor("#circles[aria-busy=false]");
    }
  }

  private static void open(RunningEditor editor) {
    page.open(editor.address());
    page.waitForText("#status", "Space plays");
  }

  private static void add(String button, String className, int track) {
    page.click(button);
    page.click("#picker[open] [aria-label*='" + className + "']");
    page.click("#use-class");
    page.waitFor(".selected:nth-child(" + track + ")");
  }

  /** The outlines of the events that were drawn. */
  private static String drawing() {
    page.waitFor("#tracks[aria-busy=false]");
    return page.evaluate("document.querySelector('.drawn').getAttribute('d')");
  }
}
