package hubbub.plugin;

import hubbub.plugin.block.Driver;
import hubbub.plugin.block.Transport;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * One running plugin, as a host sees it.
 *
 * <p>Controls, transport, MIDI and processing belong to whichever one thread is processing. The
 * methods for files, faults and latency may be called from any thread, at any time.
 */
public final class Instance {
  private static final int LOWEST_RATE = 8_000;
  private static final int HIGHEST_RATE = 384_000;
  private static final long LOAD_POLL_NANOS = 1_000_000;

  private final Setup setup;
  private final Control[] controls;
  private final Transport transport = new Transport();
  private final Engine engine;
  private final Driver driver;
  private final AtomicInteger loadsInProgress = new AtomicInteger();
  private boolean enabled = true;

  /** Starts a plugin with its built-in data. */
  public Instance(Descriptor descriptor, int sampleRate, Log log) {
    this(descriptor, sampleRate, log, Map.of());
  }

  /**
   * Starts a plugin with the user's files, by their slots' symbols.
   *
   * @throws BadInputException when the rate or a file cannot be used
   */
  public Instance(Descriptor descriptor, int sampleRate, Log log, Map<String, Path> files) {
    this(descriptor, sampleRate, log, files, false);
  }

  private Instance(
      Descriptor descriptor, int sampleRate, Log log, Map<String, Path> files, boolean rehearsal) {
    if (sampleRate < LOWEST_RATE || sampleRate > HIGHEST_RATE) {
      throw new BadInputException(
          "the sample rate is %d Hz; it must be from %d to %d Hz"
              .formatted(sampleRate, LOWEST_RATE, HIGHEST_RATE));
    }
    setup = new Setup(descriptor, sampleRate, log, files, rehearsal);
    controls = setup.controls();
    engine = new Engine(setup, transport);
    driver =
        descriptor.isGenerator()
            ? new GeneratorDriver(setup, engine, transport)
            : new EffectDriver(setup, engine, transport);
  }

  /** An instance for {@link Setup#isRehearsal warming up}. */
  static Instance rehearsal(Descriptor descriptor, int sampleRate) {
    return new Instance(descriptor, sampleRate, message -> {}, Map.of(), true);
  }

  public Descriptor descriptor() {
    return setup.descriptor();
  }

  public int sampleRate() {
    return setup.sampleRate();
  }

  /** The delay from input to output. It never changes. */
  @AudioThread
  public int latencyFrames() {
    return driver.latencyFrames();
  }

  /** How long an effect goes on sounding after its input ends, at the last tick's settings. */
  @AudioThread
  public int tailFrames() {
    return engine.processor.tailFrames();
  }

  /** The length that a generator's file gives it, such as a video's. */
  public OptionalLong lengthFrames() {
    return engine.processor.lengthFrames();
  }

  /** The names of the parts that sum to the output; empty if it has none. */
  public List<String> parts() {
    return engine.processor.parts();
  }

  /** Leaves only one of {@link #parts} in the output. Call it before processing. */
  public void solo(int part) {
    engine.tick.solo = part;
  }

  /** Asks for the controls before each tick. Call it before processing. */
  public void automate(Automation automation) {
    engine.automate(automation);
  }

  /** Sets a parameter, by its index in the descriptor. It stays there until it is set again. */
  @AudioThread
  public void set(int parameter, float value) {
    controls[parameter].hold(value);
  }

  /**
   * Sets a parameter from a host that reads its automation once a block. A steady ramp is carried
   * on through the block, so call this before every block, whether the value changed or not.
   */
  @AudioThread
  public void follow(int parameter, float value) {
    controls[parameter].follow(value, transport.streamFrame());
  }

  /** What a parameter was last set to, or what a meter shows. */
  @AudioThread
  public float get(int parameter) {
    return controls[parameter].reading();
  }

  /** Gives the host's position at the next frame. While rolling, it advances by itself. */
  @AudioThread
  public void setTransport(long hostFrame, boolean rolling) {
    transport.set(hostFrame, rolling);
  }

  /**
   * Gives the host's tempo, and its position at the next frame, both in quarter notes; call it
   * after {@link #setTransport}. A tempo that is not from 1 to 1,000 means that the host has none.
   */
  @AudioThread
  public void setTempo(double beatsPerMinute, double beat) {
    boolean known = beatsPerMinute >= 1 && beatsPerMinute <= 1000 && Math.abs(beat) < 1e9;
    transport.setTempo(known ? beatsPerMinute / 60 / sampleRate() : 0, beat);
  }

  /** Says that there is no deadline. Going offline restarts, so no earlier sound is bounced. */
  @AudioThread
  public void setOffline(boolean offline) {
    if (offline && !engine.tick.offline) {
      driver.reset();
    }
    engine.tick.offline = offline;
  }

  /**
   * Makes this generator a part of another plugin's tick, whose deadline it then shares. That
   * plugin answers for the load, so nothing is shed here, and it fades over starts and live jumps.
   */
  @AudioThread
  public void playWithin(Tick outer) {
    engine.tick.nested = true;
    engine.tick.fadingOut = outer.fadingOut;
    setOffline(outer.offline);
  }

  /** When disabled, a generator fades out and an effect fades to its delayed input. */
  @AudioThread
  public void setEnabled(boolean nowEnabled) {
    enabled = nowEnabled;
  }

  /** Queues a MIDI message, some frames after the next frame to be processed. */
  @AudioThread
  public void midi(int frame, int status, int data1, int data2) {
    engine.tick.notes.receive(transport.streamFrame() + frame, status, data1, data2);
  }

  /** Forgets all sound and ramps in progress, as when the host reactivates the plugin. */
  @AudioThread
  public void reset() {
    driver.reset();
    engine.tick.notes.clear();
    for (Control control : controls) {
      control.forgetRamp(transport.streamFrame());
    }
  }

  /** Processes any number of frames from {@code start}. Inputs may be the outputs' arrays. */
  @AudioThread
  public void process(float[][] inputs, float[][] outputs, int start, int frames) {
    while (engine.tick.offline && loadsInProgress.get() > 0) {
      LockSupport.parkNanos(LOAD_POLL_NANOS);
    }
    driver.process(inputs, outputs, start, frames, enabled);
  }

  /** Takes the processor's {@link Processor#snapshot}, between blocks. */
  @AudioThread
  public void snapshot(float[] into) {
    engine.snapshot(into);
  }

  /**
   * Says that a worker has been asked to load a file. Offline processing waits from now until the
   * matching {@link #loadEnded}.
   */
  @AudioThread
  public void loadRequested() {
    loadsInProgress.incrementAndGet();
  }

  /** Ends the wait that {@link #loadRequested} began, however the load went. */
  @AudioThread
  public void loadEnded() {
    loadsInProgress.decrementAndGet();
  }

  /**
   * Loads a file, or the built-in data, and swaps it in. Not for the audio thread.
   *
   * @throws BadInputException when the file cannot be used; the old one then stays
   */
  public void load(String slot, Optional<Path> file) {
    prepareLoad(slot, file).run();
  }

  /**
   * Does the slow part of {@link #load}, and returns what swaps the file in. A caller that no
   * longer wants the file drops that. An interrupt may end it early, with an exception.
   */
  public Runnable prepareLoad(String slot, Optional<Path> file) {
    return setup.resource(slot).prepare(file);
  }

  /** The file that a slot holds; empty for the built-in data. */
  public Optional<Path> file(String slot) {
    return setup.resource(slot).file();
  }

  /**
   * Returns, once, what the plugin threw. From then on a generator is silent and an effect passes
   * its input.
   */
  @AudioThread
  public @Nullable Throwable takeFault() {
    return engine.takeFault();
  }
}
