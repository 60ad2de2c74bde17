package hubbub.standalone;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.security.auth.module.UnixSystem;
import hubbub.io.text.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Headless Chromium, driven by the W3C WebDriver protocol. It can reach nothing but loopback. */
public final class Chromium implements AutoCloseable {
  public static final String CONTROL = "\uE009";
  public static final String ENTER = "\uE007";
  public static final String ESCAPE = "\uE00C";
  public static final String RIGHT = "\uE014";

  private static final String ELEMENT = "element-6066-11e4-a52e-4f735466cecf";
  private static final Duration PATIENCE = Duration.ofSeconds(60);
  private static final Pattern STARTED = Pattern.compile("started successfully on port (\\d+)");
  private static final String FLAGS =
      "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking"
          + " --disable-component-update --disable-sync --disable-dev-shm-usage --mute-audio"
          + " --window-size=1440,1000";

  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final Process driver;
  private String session;

  /** Downloads go into the folder, beside the browser's profile. */
  public Chromium(Path folder) throws IOException {
    Path output = folder.resolve("chromedriver.log");
    driver =
        new ProcessBuilder("chromedriver", "--port=0")
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    try {
      await("chromedriver to start", () -> STARTED.matcher(textOf(output)).find());
      String port = STARTED.matcher(textOf(output)).results().findFirst().orElseThrow().group(1);
      session = "http://127.0.0.1:" + port + "/session";
      session += "/" + post("", capabilities(folder)).get("sessionId").text();
    } catch (RuntimeException | AssertionError e) {
      driver.destroy();
      throw e;
    }
  }

  public static void await(String what, BooleanSupplier condition) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.getAsBoolean()) {
      assertThat(deadline - System.nanoTime()).as("time left to wait for " + what).isPositive();
      LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
    }
  }

  public void open(URI address) {
    post("/url", Map.of("url", address.toString()));
  }

  /** The value of a JavaScript expression, as text. */
  public String evaluate(String expression) {
    String script = "return String(" + expression + ")";
    return post("/execute/sync", Map.of("script", script, "args", List.of())).text();
  }

  public String text(String selector) {
    return evaluate(query(selector) + "?.textContent");
  }

  public String value(String selector) {
    return evaluate(query(selector) + "?.value");
  }

  public void waitFor(String selector) {
    await(selector, () -> evaluate(query(selector) + " !== null").equals("true"));
  }

  public void waitForText(String selector, String part) {
    await(part + " in " + selector, () -> text(selector).contains(part));
  }

  public void click(String selector) {
    post("/element/" + find(selector) + "/click", Map.of());
  }

  /** Replaces what a field holds, and confirms it. */
  public void enter(String selector, String text) {
    post(
        "/element/" + find(selector) + "/value",
        Map.of("text", CONTROL + "a\uE000" + text + ENTER));
  }

  public void chooseFile(String selector, Path file) {
    post("/element/" + find(selector) + "/value", Map.of("text", file.toString()));
  }

  /** Holds keys down together, wherever the focus is. */
  public void press(String... keys) {
    List<Object> steps = new ArrayList<>();
    for (String type : List.of("keyDown", "keyUp")) {
      Stream.of(keys).forEach(key -> steps.add(Map.of("type", type, "value", key)));
    }
    act("key", steps);
  }

  /** Drags from the middle of an element. */
  public void drag(String selector, int right, int down) {
    Object middle = Map.of(ELEMENT, find(selector));
    Object half = Map.of("type", "pointerMove", "origin", "pointer", "x", right / 2, "y", down / 2);
    act(
        "pointer",
        List.of(
            Map.of("type", "pointerMove", "origin", middle, "x", 0, "y", 0),
            Map.of("type", "pointerDown", "button", 0),
            half,
            half,
            Map.of("type", "pointerUp", "button", 0)));
  }

  public void screenshot(Path png) throws IOException {
    Files.write(png, Base64.getDecoder().decode(send("GET", "/screenshot", "").text()));
  }

  /** The errors in the console since the last call. */
  public List<String> errors() {
    return post("/se/log", Map.of("type", "browser")).list().stream()
        .filter(entry -> entry.get("level").text().equals("SEVERE"))
        .map(entry -> entry.get("message").text())
        .toList();
  }

  @Override
  public void close() {
    try {
      send("DELETE", "", "");
    } finally {
      driver.destroy();
    }
  }

  private static Object capabilities(Path folder) {
    List<String> flags = new ArrayList<>(List.of(FLAGS.split(" ")));
    flags.add("--user-data-dir=" + folder.resolve("profile"));
    flags.add("--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
    if (new UnixSystem().getUid() == 0) {
      flags.add("--no-sandbox");
    }
    Object options =
        Map.of("args", flags, "prefs", Map.of("download.default_directory", folder.toString()));
    return Map.of("capabilities", Map.of("alwaysMatch", Map.of("goog:chromeOptions", options)));
  }

  private void act(String device, List<Object> steps) {
    post(
        "/actions",
        Map.of("actions", List.of(Map.of("type", device, "id", device, "actions", steps))));
  }

  private String find(String selector) {
    waitFor(selector);
    return post("/element", Map.of("using", "css selector", "value", selector)).get(ELEMENT).text();
  }

  private static String query(String selector) {
    return "document.querySelector(" + Json.write(selector) + ")";
  }

  private Json post(String path, Object body) {
    return send("POST", path, Json.write(body));
  }

  private Json send(String method, String path, String body) {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(session + path))
            .method(method, HttpRequest.BodyPublishers.ofString(body))
            .timeout(PATIENCE)
            .build();
    try {
      HttpResponse<String> response = client.send(request, HttpResponse.BodyHandlers.ofString());
      assertThat(response.statusCode()).as(response::body).isEqualTo(200);
      Json answer = Json.parse(response.body(), "chromedriver");
      return answer.find("value").orElse(answer);
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  private static String textOf(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
