package hubbub.benchmarks.vary;

import hubbub.plugin.Instance;
import hubbub.preset.Presets;
import hubbub.preset.Settings;
import hubbub.vary.sampler.Sampler;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;

/** Prints the share of a core that 32 stereo voices of the sampler take in a bounce. */
public final class SamplerCost {
  private static final int RATE = 48_000;
  private static final int VOICES = 32;
  private static final int PASSES = 60;
  private static final int NOTE_ON = 0x90;

  private SamplerCost() {}

  public static void main(String[] arguments) {
    report("default", Settings.defaults(Sampler.PLUGIN));
    for (String preset : new String[] {"knock", "thud", "footstep"}) {
      Settings settings = Presets.find(Sampler.PLUGIN, preset).settings();
      report(preset, settings);
      report(preset + ", transposed", settings.with("pitch_range", 1));
    }
  }

  private static void report(String name, Settings settings) {
    Instance sampler = settings.start(RATE, System.err::println);
    sampler.setOffline(true);
    float[][] outputs = new float[2][RATE];
    sampler.midi(0, NOTE_ON, 60, 100);
    sampler.process(new float[0][], outputs, 0, 64);
    int noteFrames = sampler.tailFrames() / VOICES;
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    double[] percents = new double[PASSES];
    for (int pass = 0; pass < PASSES; pass++) {
      long before = threads.getCurrentThreadCpuTime();
      for (int note = 0; note < VOICES; note++) {
        sampler.midi(0, NOTE_ON, 60, 100);
        sampler.process(new float[0][], outputs, 0, noteFrames);
      }
      double seconds = (threads.getCurrentThreadCpuTime() - before) / 1e9;
      percents[pass] = 100 * seconds * RATE / (VOICES * noteFrames);
    }
    // In the first pass the voices are still gathering.
    Arrays.sort(percents, 1, PASSES);
    System.out.printf(
        "%-22s best %.1f%%, median %.1f%%%n", name, percents[1], percents[PASSES / 2]);
  }
}
