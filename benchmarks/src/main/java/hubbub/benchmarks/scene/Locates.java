package hubbub.benchmarks.scene;

import hubbub.crowd.Crowd;
import hubbub.plugin.Instance;
import hubbub.plugin.WarmUp;
import hubbub.scene.Scene;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.locks.LockSupport;

/**
 * Times live locates while a thousand people cheer, in Crowd and in Scene's crowd tracks. It wakes
 * for each period, and reads the thread's CPU time. On a virtual machine that still holds the
 * hypervisor's stalls. The same locates do the same work, so they are played again to tell the two
 * apart.
 */
public final class Locates {
  private static final int RATE = 48_000;
  private static final int FRAMES = 128;
  private static final long PERIOD_NANOS = 1_000_000_000L * FRAMES / RATE;
  private static final int SETTLING_LOCATES = 15;
  private static final int LOCATES = 40;
  private static final int PASSES = 3;

  /** The first half of these follow a locate. The rest show what it costs just to play on. */
  private static final int CALLS = 120;

  private static final String SCENE =
      """
      {"format": "hubbub-scene", "version": 2, "length": 1000, "tracks": [{"kind": "crowd",
        "plugin": "PLUGIN", "values": {"size": 1000, "excitement": 0.95, "cheer": 1}}]}
      """;
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  private Locates() {}

  public static void main(String[] arguments) throws IOException {
    System.out.println("The longest call, in percent of the period (target 80)");
    report("Crowd", crowd());
    report("Scene with Crowd", sceneWith("crowd"));
    report("Scene with Walla", sceneWith("walla"));
  }

  private static Instance crowd() {
    Instance crowd = new Instance(Crowd.STEREO, RATE, System.err::println);
    crowd.set(Crowd.STEREO.indexOf("size"), 1000);
    crowd.set(Crowd.STEREO.indexOf("excitement"), 0.95f);
    crowd.set(Crowd.STEREO.indexOf("cheer"), 1);
    return crowd;
  }

  private static Instance sceneWith(String plugin) throws IOException {
    Path file = Files.createTempFile("cheer", ".json");
    try {
      Files.writeString(file, SCENE.replace("PLUGIN", plugin));
      return new Instance(Scene.STEREO, RATE, System.err::println, Map.of(Scene.FILE, file));
    } finally {
      Files.delete(file);
    }
  }

  private static void report(String name, Instance instance) {
    WarmUp.ensure(instance.descriptor(), RATE);
    play(instance, SETTLING_LOCATES);
    double[][] least = play(instance, LOCATES);
    System.out.printf("%-17s the first pass: %s%n", name, summary(least));
    for (int pass = 1; pass < PASSES; pass++) {
      double[][] again = play(instance, LOCATES);
      for (int locate = 0; locate < LOCATES; locate++) {
        for (int call = 0; call < CALLS; call++) {
          least[locate][call] = Math.min(least[locate][call], again[locate][call]);
        }
      }
    }
    System.out.printf("%-17s each call's best: %s%n", "", summary(least));
  }

  /** The percent of the period that each call took, after each locate. */
  private static double[][] play(Instance instance, int locates) {
    SplittableRandom random = new SplittableRandom(locates);
    float[][] inputs = {};
    float[][] outputs = new float[2][FRAMES];
    double[][] percents = new double[locates][CALLS];
    for (double[] calls : percents) {
      instance.setTransport(random.nextLong(RATE, 900L * RATE), true);
      long start = System.nanoTime();
      for (int call = 0; call < CALLS; call++) {
        LockSupport.parkNanos(start + call * PERIOD_NANOS - System.nanoTime());
        long before = THREADS.getCurrentThreadCpuTime();
        instance.process(inputs, outputs, 0, FRAMES);
        calls[call] = 100.0 * (double) (THREADS.getCurrentThreadCpuTime() - before) / PERIOD_NANOS;
      }
    }
    return percents;
  }

  private static String summary(double[][] percents) {
    return "after a locate %s; playing on %s"
        .formatted(longest(percents, 0, CALLS / 2), longest(percents, CALLS / 2, CALLS));
  }

  private static String longest(double[][] percents, int firstCall, int endCall) {
    double[] longest =
        Arrays.stream(percents)
            .mapToDouble(calls -> Arrays.stream(calls, firstCall, endCall).max().orElseThrow())
            .sorted()
            .toArray();
    return String.format(
        Locale.ROOT, "usually %.0f, at most %.0f", longest[LOCATES / 2], longest[LOCATES - 1]);
  }
}
