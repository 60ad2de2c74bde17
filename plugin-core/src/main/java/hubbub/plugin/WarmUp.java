package hubbub.plugin;

import hubbub.dsp.Curves;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * Plays a scratch instance before the first real one, because Java interprets new code, and
 * interpreted code misses deadlines. The script touches every control, notes, locates, stops and
 * bypass, so that the compiler has seen each path and the audio thread has no class left to load.
 */
public final class WarmUp {
  private static final int BLOCK_FRAMES = 2 * Tick.FRAMES;
  private static final int BLOCKS_PER_SCENE = 24;

  /** Enough for the optimising compiler to take up what runs once a tick. */
  private static final int SCENES = 300;

  /** Enough to have been through every path, however busy the machine is. */
  private static final int FEWEST_SCENES = 18;

  private static final long FAMILY_NANOS = 650_000_000;
  private static final long VARIANT_NANOS = 80_000_000;
  private static final float GLIDE_PER_BLOCK = 1e-3f;
  private static final int NOTE_ON = 0x90;
  private static final Set<String> WARM_FAMILIES = new HashSet<>();
  private static final Set<String> WARM_PLUGINS = new HashSet<>();

  private final SplittableRandom random = new SplittableRandom(1);
  private final Instance instance;
  private final List<Parameter> parameters;
  private final float[] values;
  private final float[][] inputs;
  private final float[][] outputs;
  private final float[] snapshot = new float[Processor.SNAPSHOT_FLOATS];

  private WarmUp(Descriptor descriptor, int sampleRate) {
    instance = Instance.rehearsal(descriptor, sampleRate);
    parameters = descriptor.parameters();
    values = new float[parameters.size()];
    inputs = new float[descriptor.inputChannels()][BLOCK_FRAMES];
    outputs = new float[descriptor.outputChannels()][BLOCK_FRAMES];
  }

  /**
   * Takes under a second for the first plugin of a family, a moment for each other, and then no
   * time. Not for the audio thread.
   *
   * @throws BadInputException when the rate cannot be used
   */
  public static synchronized void ensure(Descriptor descriptor, int sampleRate) {
    if (WARM_PLUGINS.contains(descriptor.id())) {
      return;
    }
    WarmUp warmUp = new WarmUp(descriptor, sampleRate);
    // A family's instrument has code that its effects never run.
    boolean first = WARM_FAMILIES.add(descriptor.family() + " " + descriptor.category());
    int fewest = first ? FEWEST_SCENES : 1;
    long deadline = System.nanoTime() + (first ? FAMILY_NANOS : VARIANT_NANOS);
    for (int scene = 0;
        scene < SCENES && (scene < fewest || System.nanoTime() - deadline < 0);
        scene++) {
      warmUp.play(scene);
    }
    WARM_PLUGINS.add(descriptor.id());
  }

  private void play(int scene) {
    setControls(scene);
    instance.setEnabled(scene % 11 != 5);
    instance.setOffline(scene % 13 == 7);
    if (scene % 2 == 0) {
      instance.setTransport(random.nextLong(600L * instance.sampleRate()), scene % 14 != 4);
    }
    int key = random.nextInt(24, 108);
    instance.midi(random.nextInt(BLOCK_FRAMES), NOTE_ON, key, random.nextInt(1, 128));
    for (int block = 0; block < BLOCKS_PER_SCENE; block++) {
      moveControls();
      fillInputs(scene % 8 < 2 ? 0.5f / (1 + block * block) : 0);
      instance.process(inputs, outputs, 0, scene % 3 == 0 ? BLOCK_FRAMES - block : BLOCK_FRAMES);
    }
    instance.snapshot(snapshot);
    instance.midi(0, NOTE_ON, key, 0);
    if (scene % 17 == 9) {
      instance.reset();
    }
  }

  /** The defaults come first and most often, since they are what is heard first. */
  private void setControls(int scene) {
    for (int i = 0; i < values.length; i++) {
      Parameter parameter = parameters.get(i);
      boolean atDefault = scene % 4 == 0 || random.nextInt(4) == 0;
      values[i] = atDefault ? parameter.defaultValue() : anyValue(parameter);
    }
  }

  private float anyValue(Parameter parameter) {
    // A little beyond the range, so that its ends come up too.
    double place = random.nextDouble(-0.1, 1.1);
    double value =
        Curves.taper(parameter.minimum(), parameter.maximum(), place, parameter.isLogarithmic());
    return parameter.constrain((float) value);
  }

  private void moveControls() {
    for (int i = 0; i < values.length; i++) {
      Parameter parameter = parameters.get(i);
      // A moving offset would be a locate in every block.
      boolean glides =
          parameter.kind() == Parameter.Kind.CONTINUOUS
              && !parameter.symbol().equals(Standard.OFFSET.symbol());
      if (glides && values[i] != parameter.defaultValue()) {
        values[i] += GLIDE_PER_BLOCK * (parameter.maximum() - parameter.minimum());
      }
      if (!parameter.isMeter()) {
        instance.follow(i, values[i]);
      }
    }
  }

  private void fillInputs(float level) {
    for (float[] channel : inputs) {
      for (int i = 0; i < channel.length; i++) {
        channel[i] = level * (float) random.nextDouble(-1, 1);
      }
    }
  }
}
