package hubbub.standalone.scene;

import static hubbub.standalone.Run.hubbub;
import static hubbub.testing.Rig.RATE;
import static hubbub.testing.Signals.nullDb;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import hubbub.io.audio.SoundFiles;
import hubbub.io.audio.WaveInfo;
import hubbub.testing.SceneFolder;
import hubbub.testing.Signals;
import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EditorServerTest {
  private static final String HITS = "'kind': 'events', 'class': 'events/hits', 'spacing': 0.3";

  @TempDir Path place;
  private SceneFolder folder;
  private Path scene;
  private RunningEditor editor;

  @BeforeEach
  void start() throws IOException {
    folder = new SceneFolder(place);
    folder.sound("events/hits/a.wav", Signals.noise(1, 0.1, RATE / 2));
    scene = folder.scene(HITS);
    editor = new RunningEditor(scene);
  }

  @AfterEach
  void stop() {
    editor.close();
  }

  @Test
  void onlyThePageWithTheTokenIsAnswered() throws IOException {
    String own = editor.address().getAuthority();
    String state = editor.address().getPath() + "api/state";

    assertThat(status(state, "Host: " + own, "Origin: http://" + own)).isEqualTo(200);
    assertThat(status("/api/state", "Host: " + own)).isEqualTo(403);
    assertThat(status("/" + "0".repeat(48) + "/api/state", "Host: " + own)).isEqualTo(403);
    assertThat(status(state, "Host: elsewhere.invalid")).isEqualTo(403);
    assertThat(status(state, "Host: " + own, "Origin: http://elsewhere.invalid")).isEqualTo(403);
    assertThat(status(state, "Host: " + own, "Origin: null")).isEqualTo(403);
    assertThat(status(editor.address().getPath() + "../Page.class", "Host: " + own)).isEqualTo(404);
  }

  @Test
  void aMixdownThatClipsSaysWhatToDoOnThePage() {
    assertThat(mixdownWarningAt(-30)).isEmpty();
    assertThat(mixdownWarningAt(0).orElseThrow())
        .matches("the sound clips by \\d+\\.\\d dB\\. Lower the loudest tracks.*");
  }

  private Optional<String> mixdownWarningAt(int levelLufs) {
    String score =
        "{'format': 'hubbub-scene', 'version': 1, 'length': 2, 'tracks': [{%s, 'level': %d}]}";
    HttpResponse<byte[]> mixdown = editor.post("api/mixdown", score.formatted(HITS, levelLufs));
    assertThat(mixdown.statusCode()).isEqualTo(200);
    return mixdown.headers().firstValue("Hubbub-Warning");
  }

  /** The kernel's table of sockets gives the address in hexadecimal, and 0A for "listening". */
  @Test
  void itListensOnLoopbackOnly() throws IOException {
    String listening = ".*:%04X [0:]+ 0A .*".formatted(editor.address().getPort());
    List<String> sockets = new ArrayList<>(Files.readAllLines(Path.of("/proc/net/tcp")));
    if (Files.exists(Path.of("/proc/net/tcp6"))) {
      sockets.addAll(Files.readAllLines(Path.of("/proc/net/tcp6")));
    }

    assertThat(sockets)
        .filteredOn(line -> line.matches(listening))
        .singleElement()
        .asString()
        .contains("0100007F:");
  }

  @Test
  void whatThePagePlaysIsWhatThePluginPlays() {
    editor.post("api/draft", "{'solo': [], 'scene': " + sceneOf(HITS + ", 'level': -20") + "}");
    float[][] heard = new float[2][RATE];
    for (int at = 0; at < RATE; at += RATE / 4) {
      byte[] bytes = editor.get("api/audio?frames=" + RATE / 4 + "&from=" + (3 * RATE + at)).body();
      FloatBuffer block = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer();
      block.get(heard[0], at, RATE / 4).get(heard[1], at, RATE / 4);
    }

    float[][] plugin = folder.rig(HITS + ", 'level': -20").render(4);
    assertThat(nullDb(Signals.slice(plugin, 3 * RATE, 4 * RATE), heard)).isLessThan(-100);
  }

  @Test
  void nothingOutsideTheLibraryIsReadOrWritten() throws IOException {
    Path outside = folder.sound("../outside/secret.wav", Signals.noise(1, 0.1, RATE));
    folder.sound("recordings/long.wav", Signals.noise(1, 0.1, RATE));
    Files.createSymbolicLink(place.resolve("library/events/door"), outside.getParent());
    String cut = "{'recording': 'long.wav', 'from': 0, 'to': 0.5, 'texture': false, 'tag': '%s'}";

    for (String path :
        List.of(
            "class?name=../outside",
            "typical?name=events/door",
            "peaks?name=../../outside/secret.wav")) {
      assertThat(textOf(editor.get("api/" + path))).contains("outside the library");
    }
    assertThat(textOf(editor.post("api/cut", cut.formatted("door"))))
        .contains("outside the library");
    editor.post("api/cut", cut.formatted("../../outside"));
    editor.post("api/recording?name=../../outside/new.wav", Files.readAllBytes(outside));
    String elsewhere =
        sceneOf("'kind': 'events', 'class': 'outside'")
            .replace("'tracks'", "'library': '.', 'tracks'");
    assertThat(textOf(editor.post("api/draft", "{'solo': [], 'scene': " + elsewhere + "}")))
        .contains("is missing");
    assertThat(outside.getParent().toFile().list()).containsExactly("secret.wav");
  }

  @Test
  void aBadSceneOrAChangeByAnotherProgramNeverCostsTheFile() throws IOException {
    String save = "{'force': %s, 'scene': %s}";
    String before = Files.readString(scene);

    assertThat(
            editor
                .post("api/save", save.formatted(true, sceneOf(HITS + ", 'level': 9")))
                .statusCode())
        .isEqualTo(400);
    assertThat(scene).hasContent(before);

    Files.writeString(scene, before.replace("0.3", "0.4"));
    assertThat(editor.post("api/save", save.formatted(false, sceneOf(HITS))).statusCode())
        .isEqualTo(409);
    assertThat(scene).content().contains("0.4");

    assertThat(editor.post("api/save", save.formatted(true, sceneOf(HITS))).statusCode())
        .isEqualTo(200);
    assertThat(place.toFile().list()).containsOnly("1.json", "library");
  }

  @Test
  void aCutHasTheRegionsOwnSamplesAndReplacesNothing() {
    float[] recording = Signals.noise(1, 0.1, 3 * 44_100);
    folder.sound("recordings/field.wav", 44_100, recording);
    String cut =
        "{'recording': 'field.wav', 'from': 1, 'to': 1.5, 'texture': true, 'tag': 'town/hum'}";

    editor.post("api/cut", cut);
    editor.post("api/cut", cut);

    Path made = place.resolve("library/textures/town/hum");
    assertThat(made.toFile().list()).containsOnly("field 1.00s.wav", "field 1.00s 2.wav");
    float[] region = SoundFiles.read(made.resolve("field 1.00s.wav")).channels()[0];
    assertThat(region).hasSize(22_050);
    assertThat(Arrays.copyOfRange(region, 100, 21_900))
        .isEqualTo(Arrays.copyOfRange(recording, 44_200, 66_000));
    assertThat(WaveInfo.read(made.resolve("field 1.00s.wav")).timeReference()).isEqualTo(44_100);
  }

  @Test
  void aFileThatIsNotSoundIsNotTakenIn() {
    assertThat(editor.post("api/recording?name=notes.wav", "words").statusCode()).isEqualTo(400);
    assertThat(textOf(editor.get("api/recordings"))).isEqualToIgnoringWhitespace("[]");
  }

  @Test
  void aWrongCallIsRefusedBeforeAnythingIsServed() throws IOException {
    Path notes = Files.writeString(place.resolve("notes.txt"), "my notes");

    hubbub("scene edit --no-browser", notes).isRefused("not valid JSON");
    hubbub("scene edit --no-browser", scene, "--log", notes).isRefused("not a log");
    hubbub("scene edit --no-browser", scene, "--library", notes).isRefused("no such folder");
    hubbub("scene edit --no-browser", scene, "--port", editor.address().getPort())
        .isRefused("cannot be used");
    assertThat(notes).hasContent("my notes");
  }

  private static String sceneOf(String track) {
    return "{'format': 'hubbub-scene', 'version': 1, 'tracks': [{" + track + "}]}";
  }

  private static String textOf(HttpResponse<byte[]> response) {
    return new String(response.body(), UTF_8);
  }

  /** Java's own client will not send another Host. */
  private int status(String path, String... headers) throws IOException {
    try (Socket socket = new Socket(editor.address().getHost(), editor.address().getPort())) {
      String request = "GET " + path + " HTTP/1.1\r\n" + String.join("\r\n", headers) + "\r\n\r\n";
      socket.getOutputStream().write(request.getBytes(UTF_8));
      return Integer.parseInt(
          new String(socket.getInputStream().readNBytes(12), UTF_8).split(" ", -1)[1]);
    }
  }
}
