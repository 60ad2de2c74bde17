package hubbub.benchmarks.vary;

import hubbub.plugin.Instance;
import hubbub.vary.ControlValues;
import hubbub.vary.Vary;
import hubbub.vary.VelvetFilter;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Nanoseconds a sample for the variation filter, for Fagerström's baseline of ten biquads, and for
 * the whole mono plugin with its detector and level hold. All work in the plugin's blocks of 64.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(VaryBenchmark.FRAMES)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class VaryBenchmark {
  static final int FRAMES = 64;

  private static final int RATE = 48_000;
  private static final int HIT_FRAMES = 200 * FRAMES;

  private final float[] hit = new float[HIT_FRAMES];
  private final float[][] block = new float[1][FRAMES];
  private final VelvetFilter filter = new VelvetFilter(1, RATE);
  private final TenBiquads biquads = new TenBiquads(RATE);
  private final Instance plugin = new Instance(Vary.MONO, RATE, message -> {});
  private int position;

  public VaryBenchmark() {
    Random random = new Random(1);
    for (int i = 0; i < hit.length; i++) {
      hit[i] = (float) (0.2 * random.nextGaussian() * Math.exp(-8.0 * i / HIT_FRAMES));
    }
    filter.draw(1, ControlValues.DEFAULTS);
  }

  @Benchmark
  public float[][] velvetFilter() {
    filter.process(nextBlock(), FRAMES, 0.5f);
    return block;
  }

  @Benchmark
  public float[][] tenBiquads() {
    biquads.process(nextBlock()[0]);
    return block;
  }

  @Benchmark
  public float[][] wholePlugin() {
    plugin.process(nextBlock(), block, 0, FRAMES);
    return block;
  }

  private float[][] nextBlock() {
    System.arraycopy(hit, position, block[0], 0, FRAMES);
    position = position + FRAMES < HIT_FRAMES ? position + FRAMES : 0;
    return block;
  }
}
