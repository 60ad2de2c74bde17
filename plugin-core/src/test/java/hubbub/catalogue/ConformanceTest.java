package hubbub.catalogue;

import static hubbub.testing.Rig.RATE;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import hubbub.plugin.Descriptor;
import hubbub.plugin.Instance;
import hubbub.plugin.Parameter;
import hubbub.plugin.Processor;
import hubbub.testing.Rig;
import hubbub.testing.Signals;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules of the audio thread and the timeline lock, for everything in the catalogue. */
@ParameterizedClass(name = "{0}")
@MethodSource("hubbub.catalogue.Catalogue#renderable")
@Execution(ExecutionMode.CONCURRENT)
class ConformanceTest {
  private static final int ABUSED_BLOCKS = 250;
  private static Path video;

  private final Descriptor plugin;

  ConformanceTest(Descriptor plugin) {
    this.plugin = plugin;
  }

  @BeforeAll
  static void makeVideo(@TempDir Path folder) throws Exception {
    video = folder.resolve("clip.avi");
    String command = "ffmpeg -v error -f lavfi -i testsrc2=size=160x90:rate=25:duration=30";
    List<String> arguments = new ArrayList<>(List.of(command.split(" ")));
    arguments.add(video.toString());
    assertThat(new ProcessBuilder(arguments).inheritIO().start().waitFor()).isZero();
  }

  @ParameterizedTest
  @ValueSource(ints = {44_100, 96_000, 192_000})
  void survivesAbuseAndThenSoundsAsIfNew(int rate) {
    Rig rig = rig().rate(rate);
    Instance abused = bare(rate);
    int latency = abused.latencyFrames();
    Abuse abuse = new Abuse(abused, rate);
    abuse.run(ABUSED_BLOCKS);
    assertThat(abused.takeFault()).isNull();
    assertThat(abuse.outputWasFinite()).isTrue();
    assertThat(abused.latencyFrames()).isEqualTo(latency);

    for (int i = 0; i < plugin.parameters().size(); i++) {
      abused.set(i, plugin.parameters().get(i).defaultValue());
    }
    abused.setEnabled(true);
    abused.setOffline(true);
    abused.reset();
    abused.setTransport(0, true);
    Instance unused = rig.start();
    float[][] fresh = play(unused, rate / 2);
    assertThat(Signals.peak(fresh)).isPositive();
    assertThat(Signals.nullDb(fresh, play(abused, rate / 2))).isLessThan(-100);
    // A snapshot that has thrown is never written again.
    assertThat(writesSnapshot(abused)).isEqualTo(writesSnapshot(unused));
  }

  /**
   * The script is the same each time, so what a plugin allocates it allocates in every run. The
   * first runs also load classes and set off the compiler, which a host's warm-up does beforehand.
   */
  @Test
  void allocatesNothing() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long bytes = -1;
    for (int run = 0; run < 5 && bytes != 0; run++) {
      Abuse abuse = new Abuse(bare(RATE), 1);
      long before = threads.getCurrentThreadAllocatedBytes();
      abuse.run(ABUSED_BLOCKS);
      bytes = threads.getCurrentThreadAllocatedBytes() - before;
    }
    assertThat(bytes).isZero();
  }

  @Test
  void blockSizeChangesNothingUnderAutomation() {
    float[][] input = hits(RATE);
    float[][] large = run(automated().block(1024), input, 1);
    assertThat(Signals.peak(large)).isPositive();
    assertThat(Signals.nullDb(large, run(automated().block(37), input, 1))).isLessThan(-100);
  }

  @Test
  void anOpenWindowChangesNoSample() {
    float[] snapshot = new float[Processor.SNAPSHOT_FLOATS];
    Instance instance = automated().start();
    float[][] watched = playInBlocks(instance, () -> instance.snapshot(snapshot));

    assertThat(Signals.peak(watched)).isPositive();
    assertThat(watched).isEqualTo(playInBlocks(automated().start(), () -> {}));
    assertThat(snapshot).doesNotContain(Float.NaN);
    assertThat(writesSnapshot(instance)).isEqualTo(!plugin.family().equals("binaural"));
  }

  @Test
  void playingFromTheMiddleRejoinsTheSameTake() {
    float[][] input = hits(10 * RATE);
    int start = 3 * RATE + 1234;
    float[][] whole = run(rig(), input, 10);
    double rest = 10 - (double) start / RATE;
    float[][] late = run(rig().from(10 - rest), Signals.slice(input, start, 10 * RATE), rest);
    assertThat(
            Signals.nullDb(
                Signals.slice(whole, start + 5 * RATE, 10 * RATE),
                Signals.slice(late, 5 * RATE, 10 * RATE - start)))
        .isLessThan(-60);
  }

  @Test
  void partsSumToTheWhole() {
    float[][] input = hits(RATE);
    float[][] whole = run(rig(), input, 1);
    int parts = rig().start().parts().size();
    float[][] sum = parts == 0 ? run(rig(), input, 1) : new float[whole.length][RATE];
    for (int part = 0; part < parts; part++) {
      float[][] stem = run(rig().solo(part), input, 1);
      for (int channel = 0; channel < sum.length; channel++) {
        for (int i = 0; i < RATE; i++) {
          sum[channel][i] += stem[channel][i];
        }
      }
    }
    assertThat(Signals.nullDb(whole, sum)).isLessThan(-100);
  }

  /**
   * A tail that fades for ever ends in denormals, which are slow; one that is flushed ends in 0.
   */
  @Test
  void soundEndsInTrueSilenceWithoutDenormals() {
    Instance instance = rig().start();
    play(instance, RATE / 2);
    instance.setTransport(RATE / 2, false);
    float[][] silence = new float[plugin.inputChannels()][RATE];
    float[][] output = new float[plugin.outputChannels()][RATE];
    int seconds = 0;
    boolean sawDenormal = false;
    do {
      instance.process(silence, output, 0, RATE);
      for (float[] channel : output) {
        for (float sample : channel) {
          sawDenormal |= sample != 0 && Math.abs(sample) < Float.MIN_NORMAL;
        }
      }
    } while (Signals.peak(output) > 0 && ++seconds < 120);
    assertThat(Signals.peak(output)).isZero();
    assertThat(sawDenormal).isFalse();
  }

  /** State is the parameters and the files, which is all that a host saves. */
  @Test
  void restoredStateGivesTheSameSound() {
    Instance saved = bare(RATE);
    new Abuse(saved, 2).run(40);
    Instance restored = new Instance(plugin, RATE, message -> {});
    for (int i = 0; i < plugin.parameters().size(); i++) {
      saved.set(i, saved.get(i));
      restored.set(i, saved.get(i));
    }
    plugin.files().forEach(slot -> restored.load(slot.symbol(), saved.file(slot.symbol())));
    for (Instance instance : List.of(saved, restored)) {
      instance.setEnabled(true);
      instance.setOffline(true);
      instance.reset();
      instance.setTransport(RATE, true);
    }
    assertThat(play(restored, RATE / 2)).isEqualTo(play(saved, RATE / 2));
  }

  @Test
  void everyParameterIsExplainedAndHasItsOwnLabel() {
    assertThat(plugin.parameters()).extracting(Parameter::label).doesNotHaveDuplicates();
    assertThat(plugin.parameters()).extracting(Parameter::description).doesNotContain("");
    assertThat(plugin.indexOf("seed") < 0).isEqualTo(plugin.indexOf("offset") < 0);
  }

  private float[][] playInBlocks(Instance instance, Runnable betweenBlocks) {
    int frames = RATE / 2;
    int block = 400;
    float[][] input = hits(frames);
    float[][] output = new float[plugin.outputChannels()][frames];
    instance.midi(0, 0x90, 62, 100);
    for (int at = 0; at < frames; at += block) {
      betweenBlocks.run();
      instance.process(input, output, at, block);
    }
    return output;
  }

  private static boolean writesSnapshot(Instance instance) {
    float[] snapshot = new float[Processor.SNAPSHOT_FLOATS];
    snapshot[0] = Float.NaN;
    instance.snapshot(snapshot);
    return !Float.isNaN(snapshot[0]);
  }

  private Rig rig() {
    Rig rig = Rig.of(plugin);
    plugin.file("video").ifPresent(slot -> rig.file("video", video));
    for (int note = 0; isInstrument() && note < 30; note++) {
      rig.note(0.1 + note / 3.0, 60, 100);
    }
    return rig;
  }

  private boolean isInstrument() {
    return plugin.category() == Descriptor.Category.INSTRUMENT;
  }

  private Instance bare(int rate) {
    Instance instance = new Instance(plugin, rate, message -> {});
    plugin.file("video").ifPresent(slot -> instance.load("video", Optional.of(video)));
    return instance;
  }

  private Rig automated() {
    Rig rig = rig().note(0.3, 62, 100).note(0.6, 62, 0);
    for (Parameter parameter : plugin.parameters()) {
      if (!parameter.isMeter() && !List.of("seed", "offset").contains(parameter.symbol())) {
        double reach = (parameter.maximum() - parameter.defaultValue()) / 2;
        rig.automate(parameter.symbol(), seconds -> parameter.defaultValue() + reach * seconds);
      }
    }
    return rig;
  }

  private float[][] run(Rig rig, float[][] input, double seconds) {
    return plugin.inputs().isEmpty() ? rig.render(seconds) : rig.process(input);
  }

  private float[][] play(Instance instance, int frames) {
    float[][] output = new float[plugin.outputChannels()][frames];
    if (isInstrument()) {
      instance.midi(0, 0x90, 60, 100);
    }
    instance.process(hits(frames), output, 0, frames);
    return output;
  }

  /** Bursts of noise, three a second. */
  private float[][] hits(int frames) {
    float[][] input = new float[plugin.inputChannels()][];
    Arrays.setAll(input, channel -> Signals.noise(channel, 0.2, frames));
    for (float[] channel : input) {
      for (int i = 0; i < frames; i++) {
        int age = (i + 15_000) % 16_000;
        channel[i] *= age < 8000 ? (float) Math.exp(-age / 700.0) : 0;
      }
    }
    return input;
  }
}
