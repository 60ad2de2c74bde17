package hubbub.standalone.render;

import static hubbub.standalone.Run.hubbub;
import static org.assertj.core.api.Assertions.assertThat;

import hubbub.corpus.DefaultVoices;
import hubbub.io.audio.Slate;
import hubbub.io.audio.SoundFiles;
import hubbub.io.audio.WaveInfo;
import hubbub.space.hrtf.HrtfSlot;
import hubbub.testing.SofaWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TakeCreditTest {
  private static final String VOICES = DefaultVoices.CREDIT;
  private static final String BOTH = VOICES + " " + HrtfSlot.CREDIT;
  private static final String SCENE =
      """
      {"format": "hubbub-scene", "version": 1, "length": 10, "tracks": [
        {"name": "Drips", "kind": "events", "class": "builtin:events/weather/drip"},
        {"name": "Guests", "kind": "crowd", "start": 0.2, "values": {"size": 1, "room": 0}}]}
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --set output=speakers | false
          --set output=headphones | true
          --automate output=0:speakers,0.05:headphones,0.1:speakers | true
          --automate output=0:speakers,0.2:headphones | false
          --set output=headphones --automate output=0:speakers | false
          """)
  void theHrtfIsOwedJustWhenAnotherWouldChangeTheSound(String options, boolean owed)
      throws IOException {
    Path sofa = new SofaWriter(48_000).circles(0).write(folder.resolve("own.sofa"));
    String call = "walla --duration 0.2 " + options;
    Path builtIn = render("built-in", call);
    Path own = render("own", call + " --file", "sofa=" + sofa);

    assertThat(creditOf(builtIn)).isEqualTo(owed ? BOTH : VOICES);
    assertThat(creditOf(own)).isEqualTo(VOICES);
    assertThat(
            Arrays.deepEquals(SoundFiles.read(builtIn).channels(), SoundFiles.read(own).channels()))
        .isNotEqualTo(owed);
  }

  @ParameterizedTest
  @ValueSource(strings = {"walla-5.1", "crowd-ambix", "crowd-stems"})
  void otherFormatsOweForTheVoicesAlone(String plugin) {
    assertThat(creditOf(render("take", plugin + " --duration 0.01"))).isEqualTo(VOICES);
  }

  @ParameterizedTest
  @ValueSource(strings = {"walla", "crowd"})
  void aCrowdWhoseVoicesAreFadedOutIsSilentAndOwesNothing(String plugin) {
    String off = " --set close_level=-60 --set bed_level=-60 --set reactions_level=-60";
    Path take = render("take", plugin + " --duration 0.5 --set cheer=1 --bits float" + off);

    assertThat(SoundFiles.read(take).mono()).containsOnly(0f);
    assertThat(creditOf(take)).isEmpty();
  }

  @Test
  void onlyTheFilesThatHoldAScenesCrowdOweForIt() throws IOException {
    String scene = "scene=" + Files.writeString(folder.resolve("scene.json"), SCENE);
    Path mix = render("mix", "scene --duration 0.3 --stems --file", scene);

    assertThat(creditOf(mix)).isEqualTo(VOICES);
    assertThat(creditOf(folder.resolve("mix_guests.wav"))).isEqualTo(VOICES);
    assertThat(creditOf(folder.resolve("mix_drips.wav"))).isEmpty();
    assertThat(creditOf(render("early", "scene --duration 0.2 --file", scene))).isEmpty();
    assertThat(creditOf(render("late", "scene --duration 0.3 --set offset=1 --file", scene)))
        .isEmpty();
    assertThat(creditOf(render("off", "scene --duration 0.3 --set level_2=-60 --file", scene)))
        .isEmpty();
  }

  @Test
  void whatAnInputOrASampledHitOwedIsPassedOnOnce() {
    Path crowd = render("crowd", "walla --duration 0.2");
    Path placed = render("placed", "binaural --duration 0.1 -i", crowd);
    Path again = render("again", "binaural --duration 0.1 -i", placed);
    Path sampled = render("sampled", "vary-sampler --note 0:C4 --file", "hit=" + crowd);

    assertThat(creditOf(placed).lines()).containsExactly(VOICES, HrtfSlot.CREDIT);
    assertThat(creditOf(again)).isEqualTo(creditOf(placed));
    assertThat(creditOf(sampled)).isEqualTo(VOICES);
    assertThat(creditOf(render("step", "vary-sampler --note 0:C4"))).isEmpty();
  }

  @Test
  void eachCueOfASheetHasItsOwnCredit() throws IOException {
    Path sheet =
        Files.writeString(
            folder.resolve("cues.csv"),
            """
            name,plugin,start,duration,output
            near,walla,0,0.1,headphones
            far,walla,1,0.1,speakers
            """);
    hubbub("bounce", sheet, "-o", folder).succeeds();

    assertThat(creditOf(folder.resolve("near.wav"))).isEqualTo(BOTH);
    assertThat(creditOf(folder.resolve("far.wav"))).isEqualTo(VOICES);
  }

  private Path render(String name, String words, Object... more) {
    Path file = folder.resolve(name + ".wav");
    Object[] arguments = Arrays.copyOf(more, more.length + 2);
    arguments[more.length] = "-o";
    arguments[more.length + 1] = file;
    hubbub("render " + words, arguments).succeeds();
    return file;
  }

  private static String creditOf(Path file) {
    return WaveInfo.read(file).slate().get(Slate.Field.CREDIT);
  }
}
