package hubbub.hosting;

import hubbub.plugin.AudioThread;
import hubbub.plugin.BadInputException;
import hubbub.plugin.Descriptor;
import hubbub.plugin.Instance;
import hubbub.plugin.Log;
import hubbub.shedding.HostPace;
import hubbub.ui.link.Report;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** An instance with what every native host needs round it: buffers, transport, files and faults. */
public final class HostedPlugin {
  public static final String FROM_NEWER_RELEASE =
      "these settings come from a newer Hubbub, and may not sound the same in this one.";

  private final Instance instance;
  private final Log log;
  private final WindowFeed feed;
  private final Channels channels;
  private final Playhead playhead;
  private final ChosenFiles files;
  private final LongSupplier clock;
  private final HostPace pace = new HostPace();
  private final AtomicReference<@Nullable Throwable> fault = new AtomicReference<>();
  private volatile String faultNotice = "";
  private @Nullable Future<?> polling;
  private boolean offline;
  private int lastLiveFrames;

  /** The clock counts nanoseconds. */
  public HostedPlugin(Descriptor descriptor, double sampleRate, Log log, LongSupplier clock) {
    this.log = log;
    this.clock = clock;
    instance = new Instance(descriptor, (int) Math.round(sampleRate), log);
    feed = new WindowFeed(instance);
    channels = new Channels(instance, feed);
    playhead = new Playhead(instance);
    files = new ChosenFiles(instance, log);
    BackgroundWorker.collectSoon();
  }

  /** Words a failure to start for the user. */
  public static String explain(Throwable refusal) {
    boolean worded =
        refusal instanceof BadInputException || refusal instanceof IllegalStateException;
    return worded ? String.valueOf(refusal.getMessage()) : trace(refusal);
  }

  @AudioThread
  public Instance instance() {
    return instance;
  }

  @AudioThread
  public Playhead playhead() {
    return playhead;
  }

  @AudioThread
  public ChosenFiles files() {
    return files;
  }

  /** Forgets all history, as a host's reactivation asks. */
  @AudioThread
  public void reset() {
    instance.reset();
    playhead.reset();
  }

  /** Takes note of a block, and of whether the host says that it is exporting. */
  @AudioThread
  public void beginBlock(int frames, boolean saysOffline) {
    offline = saysOffline;
    instance.setOffline(offline);
    // A block counts once it is over, so that a single long one is not taken for a race.
    pace.advance((double) lastLiveFrames / instance.sampleRate(), clock.getAsLong());
    lastLiveFrames = offline ? 0 : frames;
    files.showStatus();
  }

  /**
   * Whether this block has no deadline. A host that only races is waited for, but is not put
   * offline: that would restart the sound in the middle of its export.
   */
  @AudioThread
  public boolean waitsForFiles() {
    return offline || pace.isRacing();
  }

  /**
   * Processes part of the host's block.
   *
   * @param buffers the address of a C array of the input buffers and then the output buffers
   */
  @AudioThread
  public void process(long buffers, int from, int to) {
    if (to > from && waitsForFiles()) {
      files.awaitLoads();
    }
    channels.process(buffers, from, to);
    playhead.advance(to - from);
  }

  /** Says, once, that the plugin has failed and {@link #reportFault} is due. */
  @AudioThread
  public boolean hasNewFault() {
    Throwable thrown = instance.takeFault();
    if (thrown != null) {
      fault.set(thrown);
    }
    return thrown != null;
  }

  public void reportFault() {
    Throwable thrown = fault.getAndSet(null);
    if (thrown != null) {
      String effect = instance.descriptor().inputs().isEmpty() ? "is silent" : "passes its input";
      String failure = "has failed, and " + effect + " until the session is opened again. ";
      faultNotice = "The plugin " + failure + thrown;
      log.warn(failure + trace(thrown));
    }
  }

  /** Fills in all that a window is told but the values, which each format keeps in its own way. */
  public void describe(Report report, SessionEdition edition) {
    feed.takeInto(report);
    files.describe(report);
    report.notice = edition.isPlayable() ? faultNotice : edition.notice();
  }

  /** For hosts without a worker: has the chores looked at regularly, until the plugin is closed. */
  public void poll(Runnable chores) {
    polling = BackgroundWorker.poll(chores);
  }

  public void close() {
    if (polling != null) {
      polling.cancel(false);
    }
    files.close();
    BackgroundWorker.collectSoon();
  }

  private static String trace(Throwable thrown) {
    StringWriter trace = new StringWriter();
    thrown.printStackTrace(new PrintWriter(trace));
    return trace.toString();
  }
}
