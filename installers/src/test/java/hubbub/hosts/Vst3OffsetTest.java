package hubbub.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import hubbub.plugin.Standard;
import hubbub.testing.Places;
import hubbub.testing.Programs;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The manual's table of how far a VST3 host rounds Offset. */
@Tag("host")
class Vst3OffsetTest {
  @TempDir static Path tools;

  @BeforeAll
  static void compileSweep() {
    Path shim = Places.checkout().resolve("vst-host-shim/src/main/c");
    Programs.run(
        "gcc -O2 -Wall -Wextra -Werror -fms-extensions -isystem /usr/share/dpf/distrho/src -isystem",
        Path.of(System.getProperty("java.home"), "include"),
        "-isystem",
        Path.of(System.getProperty("java.home"), "include/linux"),
        "-I",
        Places.checkout().resolve("host-runtime/src/main/c"),
        "-I",
        shim,
        "-o",
        tools.resolve("offset_sweep"),
        Places.checkout().resolve("installers/src/test/c/offset_sweep.c"),
        shim.resolve("taper.c"),
        "-lm");
  }

  @ParameterizedTest
  @CsvSource({"10, 0.0001", "360, 0.001", "10800, 0.01", "86400, 0.1"})
  void onlyAFractionThatIsSetInTheHostIsRounded(int limitSeconds, double roundingSeconds) {
    String printed =
        Programs.run(tools.resolve("offset_sweep"), Standard.OFFSET.maximum(), limitSeconds);
    List<Double> errors = Stream.of(printed.strip().split(" ", -1)).map(Double::valueOf).toList();

    assertThat(errors.get(0)).as("whole seconds").isZero();
    assertThat(errors.get(1))
        .as("set in the host")
        .isBetween(roundingSeconds / 10, roundingSeconds);
    assertThat(errors.get(2)).as("typed in the window").isZero();
  }
}
