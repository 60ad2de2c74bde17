package hubbub.standalone.audition;

import static hubbub.standalone.Chromium.await;
import static org.assertj.core.api.Assertions.assertThat;

import hubbub.io.audio.SoundFiles;
import hubbub.space.hrtf.HrtfSlot;
import hubbub.standalone.Chromium;
import hubbub.testing.Places;
import hubbub.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("host")
class AuditionInChromiumTest {
  private static final String EAR = "#binaural-at-the-ear ";
  private static final String FLY_BY = "#binaural-fly-by ";
  private static final String SHOWN = ".clip:not([hidden]) ";

  @TempDir static Path place;
  private static Path folder;
  private static Chromium page;

  @BeforeAll
  static void renderAndStartBrowser() throws IOException {
    folder = Files.createDirectory(place.resolve("Anna's  <b>\"reel\" &amp; $HOME #2 %s"));
    Files.writeString(folder.resolve("index.html"), "an earlier page");
    Files.writeString(folder.resolve("notes.txt"), "mine");
    Programs.run(
        Places.dist().resolve("bin/hubbub"), "audition", "binaural", "--force", "-o", folder);
    page = new Chromium(place);
  }

  @AfterAll
  static void endBrowser() {
    page.close();
  }

  @BeforeEach
  void openFromTheDisk() {
    page.open(folder.resolve("index.html").toUri());
    // However busy the machine is, no sound may end before the test has looked at it.
    page.evaluate(
        "document.querySelectorAll('audio').forEach((audio) => audio.playbackRate = 0.1)");
  }

  @AfterEach
  void theConsoleIsClean() {
    assertThat(page.errors()).isEmpty();
  }

  @Test
  void aSoundIsLoadedOnlyWhenItIsPlayedAndStopsTheOneBefore() {
    assertThat(filesWhere("audio.readyState > 0")).isEmpty();

    page.click(EAR + SHOWN + ".play");
    awaitPlaying("sounds/binaural-at-the-ear.wav");
    page.click(FLY_BY + SHOWN + ".play");
    awaitPlaying("sounds/binaural-fly-by.wav");
    page.click("#stop");

    assertThat(filesWhere("!audio.paused")).isEmpty();
    assertThat(page.evaluate("document.querySelector('" + EAR + SHOWN + "img').naturalWidth > 0"))
        .isEqualTo("true");
  }

  @Test
  void aClickInTheSpectrogramPlaysFromThereAndBeforeGoesOnFromThere() {
    page.click(EAR + SHOWN + "input");
    awaitPlaying("sounds/binaural-at-the-ear.wav");
    page.click(EAR + ".switch button");
    awaitPlaying("sounds/input-voice.L.wav");

    assertThat(filesWhere("audio.currentTime > 2.9"))
        .isEqualTo("sounds/input-voice.L.wav,sounds/binaural-at-the-ear.wav");
  }

  @Test
  void playAllGoesOnToTheNextExampleThatASearchHasLeft() {
    page.enter("#search", "ACROSS");
    page.evaluate(
        "document.querySelector('#binaural-across-the-square "
            + SHOWN
            + "audio').playbackRate = 4");
    page.click("#play-on");
    page.click("#binaural-across-the-square " + SHOWN + "input");

    awaitPlaying("sounds/binaural-across-the-table.wav");
    assertThat(page.evaluate("document.querySelectorAll('article:not([hidden])').length"))
        .isEqualTo("2");
  }

  @Test
  void aCommandThatIsPastedIntoAShellGivesItsExample(@TempDir Path elsewhere) throws IOException {
    String command = page.text(FLY_BY + SHOWN + "code");
    Path script = Files.writeString(elsewhere.resolve("pasted"), "cd \"$1\"\n" + command);
    Programs.run("sh -e", script, elsewhere);

    assertThat(SoundFiles.read(elsewhere.resolve("binaural-fly-by.wav")).channels())
        .isDeepEqualTo(SoundFiles.read(folder.resolve("sounds/binaural-fly-by.wav")).channels());
  }

  @Test
  void theCreditIsShownAndOtherFilesAreKept() {
    assertThat(page.text("#credit")).contains(HrtfSlot.CREDIT);
    assertThat(folder.resolve("notes.txt")).hasContent("mine");
  }

  /** Waits until this sound has got some way, and no other is playing. */
  private static void awaitPlaying(String file) {
    await(
        file + " to play",
        () ->
            filesWhere("!audio.paused && audio.readyState > 2 && audio.currentTime > 0")
                .equals(file));
    assertThat(filesWhere("!audio.paused")).isEqualTo(file);
  }

  private static String filesWhere(String condition) {
    return page.evaluate(
        "[...document.querySelectorAll('audio')].filter((audio) => "
            + condition
            + ").map((audio) => audio.getAttribute('src'))");
  }
}
