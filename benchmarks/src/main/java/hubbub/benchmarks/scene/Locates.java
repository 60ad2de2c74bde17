package hubbub.benchmarks.scene;

import hubbub.crowd.Crowd;
import hubbub.dsp.Biquad;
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
 * hypervisor's stalls, so a control does the same arithmetic in every call.
 */
public final class Locates {
  private static final int RATE = 48_000;
  private static final int FRAMES = 128;
  private static final long PERIOD_NANOS = 1_000_000_000L * FRAMES / RATE;
  private static final int SETTLING_LOCATES = 15;
  private static final int LOCATES = 40;

  /** The first half of these follow a locate. The rest show what it costs just to play on. */
  private static final int CALLS = 120;

  /** Filtering these takes about as long as the crowd does. */
  private static final int CONTROL_FRAMES = 300_000;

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
    reportControl();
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
    SplittableRandom random = new SplittableRandom(1);
    float[][] inputs = {};
    float[][] outputs = new float[2][FRAMES];
    Runnable call = () -> instance.process(inputs, outputs, 0, FRAMES);
    double[] located = new double[LOCATES];
    double[] playingOn = new double[LOCATES];
    for (int locate = -SETTLING_LOCATES; locate < LOCATES; locate++) {
      instance.setTransport(random.nextLong(RATE, 900L * RATE), true);
      located[Math.max(0, locate)] = longestOf(call);
      playingOn[Math.max(0, locate)] = longestOf(call);
    }
    System.out.printf(
        "%-17s after a locate %s; playing on %s%n", name, summary(located), summary(playingOn));
  }

  private static void reportControl() {
    float[] signal = new float[CONTROL_FRAMES];
    Biquad filter = new Biquad(RATE).lowPass(1000, Biquad.BUTTERWORTH_Q);
    double[] longest = new double[LOCATES];
    for (int run = -SETTLING_LOCATES; run < LOCATES; run++) {
      longest[Math.max(0, run)] = longestOf(() -> filter.process(signal));
    }
    System.out.printf("%-17s %s%n", "Control", summary(longest));
  }

  private static double longestOf(Runnable work) {
    long start = System.nanoTime();
    long longest = 0;
    for (int call = 0; call < CALLS / 2; call++) {
      LockSupport.parkNanos(start + call * PERIOD_NANOS - System.nanoTime());
      long before = THREADS.getCurrentThreadCpuTime();
      work.run();
      longest = Math.max(longest, THREADS.getCurrentThreadCpuTime() - before);
    }
    return 100.0 * (double) longest / PERIOD_NANOS;
  }

  private static String summary(double[] percents) {
    Arrays.sort(percents);
    return String.format(
        Locale.ROOT, "usually %.0f, at most %.0f", percents[LOCATES / 2], percents[LOCATES - 1]);
  }
}
