package hubbub.hosts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import hubbub.catalogue.Catalogue;
import hubbub.io.audio.SoundFiles;
import hubbub.plugin.Descriptor;
import hubbub.testing.Places;
import hubbub.testing.Programs;
import hubbub.testing.Rig;
import hubbub.testing.Signals;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What Java shares with a host's process: signals, the locale, stacks, forks and exports. */
@Tag("host")
class HostProcessTest {
  private static final Path JAVA_HEADERS = Path.of(System.getProperty("java.home"), "include");
  private static final Path JAVA_25 = Path.of("/usr/lib/jvm/temurin-25-jdk-amd64");
  private static final Path PLUGINS = Places.dist().resolve("lv2");
  private static final String VARY = "urn:hubbub:vary";
  private static final Descriptor CROWD = Catalogue.find("crowd").orElseThrow();
  private static final int BLOCK_FRAMES = 128;
  private static final int SIGSEGV_STATUS = 128 + 11;

  @TempDir static Path tools;

  private final Map<String, String> environment =
      new HashMap<>(Map.of("LV2_PATH", PLUGINS.toString(), "LC_ALL", "C.UTF-8"));

  @BeforeAll
  static void compileHosts() {
    Path lilvHost = Places.checkout().resolve("benchmarks/src/main/c");
    Path sources = Places.checkout().resolve("installers/src/test/c");
    Path jack = tools.resolve("libjack.so.0");
    Programs.run("gcc -shared -Wl,-soname,libjack.so.0 -o", jack, sources.resolve("absent_jack.c"));
    for (String host : List.of("crash_host", "wary_host")) {
      Programs.run(
          "gcc -Wall -Wextra -Werror -D_GNU_SOURCE -isystem /usr/include/lilv-0 -isystem",
          JAVA_HEADERS,
          "-isystem",
          JAVA_HEADERS.resolve("linux"),
          "-I",
          Places.checkout().resolve("host-runtime/src/main/c"),
          "-I",
          lilvHost,
          "-o",
          tools.resolve(host),
          sources.resolve(host + ".c"),
          lilvHost.resolve("host.c"),
          jack,
          "-Wl,-z,now -Wl,-rpath,$ORIGIN -llilv-0 -ldl -lm -pthread");
    }
  }

  @Test
  void csoundStartsDuringPlaybackAndGetsOnlyTheRealCrash() {
    try (Program host = crashHost("csound", "playing")) {
      host.finish();

      assertThat(host.output()).startsWith("survived\nCsound tidy up: Segmentation fault");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "sigaction, playing",
    "signal, idle",
    "alias, idle",
    "table, idle",
    "unseen, idle",
    "unseen-restoring, idle"
  })
  void aLaterCrashReporterGetsOnlyTheRealCrashAndPassesItOnOnce(String reporter, String moment) {
    try (Program host = crashHost(reporter, moment)) {
      int status = host.finish();

      assertThat(host.output()).isEqualTo("survived\nreported\nthe host's own handler\n");
      assertThat(status).isEqualTo(SIGSEGV_STATUS);
    }
  }

  @Test
  void java25SharesTheProcessAsWell() {
    assumeTrue(Files.isDirectory(JAVA_25), "Java 25 is not installed");
    environment.put("HUBBUB_JAVA_HOME", JAVA_25.toString());

    aLaterCrashReporterGetsOnlyTheRealCrashAndPassesItOnOnce("sigaction", "playing");
    theHostKeepsItsOtherSignalsAndLimits();
    theLocaleNeverChanges();
  }

  @Test
  void theHostKeepsItsOtherSignalsAndLimits() {
    assertThat(watch("signals", "").lines())
        .containsExactly(
            "sound",
            "the limit on open files is the host's",
            "SIGCHLD is the host's",
            "SIGXFSZ is the host's",
            "SIGPIPE is the host's",
            "SIGUSR2 is the host's",
            "Java's threads block SIGPIPE and SIGXFSZ");
  }

  @Test
  void theLocaleNeverChanges() {
    assertThat(watch("locale", "")).isEqualTo("the locale stayed\n");
  }

  @Test
  void aSmallStackIsRefusedOnceWithTheSizeThatPlays() {
    assertThat(watch("stack", "64").lines())
        .containsExactly(
            "Hubbub cannot play. The host calls it on a thread with 64 kB of stack,"
                + " and Java needs 128 kB.",
            "silence");
    assertThat(watch("stack", "128")).isEqualTo("sound\n");
  }

  @Test
  void aForkedChildIsRefusedAndItsParentPlaysOn() {
    assertThat(watch("fork", ""))
        .startsWith("Hubbub cannot play. The host has forked")
        .contains("silence\nHubbub cannot start. The host has forked")
        .endsWith("the child ended\nsound\n");
  }

  @Test
  void eachFreewheelThatJackGrantsStartsTheTakeAfreshAtFullLevel() {
    float[] take = Arrays.copyOf(Rig.of(CROWD).render(0.1)[1], BLOCK_FRAMES);
    String host = tools.resolve("wary_host").toString();

    List<Float> peaks =
        Program.run(tools, environment, host, "freewheel", CROWD.uri())
            .lines()
            .map(Float::valueOf)
            .toList();

    float peak = (float) Signals.peak(take);
    assertThat(peaks.get(0)).as("refused, and so faded in").isLessThan(0.6f * peak);
    assertThat(peaks.subList(1, 3)).containsExactly(peak, peak);
  }

  @Test
  void ffmpegRendersTheTakeFromItsFirstSample(@TempDir Path folder) {
    String command =
        "ffmpeg -f lavfi -i lv2=p=\\'%s\\':c=size=20:s=48000:d=1 -c:a pcm_f32le take.wav";

    Program.run(folder, environment, command.formatted(CROWD.uri()).split(" ", -1));

    float[][] take = SoundFiles.read(folder.resolve("take.wav")).channels();
    assertThat(Signals.slice(take, 0, 48_000)).isEqualTo(Rig.of(CROWD).set("size", 20).render(1));
  }

  /** LV2 lets such a plugin neither call malloc nor wait, and Java's compiler has it do both. */
  @Test
  void noClaimIsMadeToBeHardRealTime() {
    assertThat(Program.run(tools, environment, "lv2info", VARY))
        .contains("Optional Features")
        .doesNotContain("hardRTCapable");
  }

  private Program crashHost(String handler, String moment) {
    String host = tools.resolve("crash_host").toString();
    return Program.start(tools, environment, host, handler, moment, VARY, VARY);
  }

  private String watch(String what, String detail) {
    String host = tools.resolve("wary_host").toString();
    return Program.run(tools, environment, host, what, VARY, detail);
  }
}
