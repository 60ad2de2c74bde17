package hubbub.hosting;

import hubbub.io.LinkedFiles;
import hubbub.plugin.AudioThread;
import hubbub.plugin.BadInputException;
import hubbub.plugin.Instance;
import hubbub.plugin.Log;
import hubbub.ui.link.SlotStatus;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Loads one slot's files. Each load has a thread of its own and holds no lock while it reads, so it
 * holds nothing up. A newer choice cancels it.
 */
final class SlotLoader {
  /**
   * Some loaders ignore an interrupt, and a control swept over large files must not fill memory.
   */
  private static final int MOST_LOADS_AT_ONCE = 2;

  private final Instance instance;
  private final String symbol;
  private final Log log;
  private final Semaphore room = new Semaphore(MOST_LOADS_AT_ONCE);
  private volatile FileChoice choice;
  private volatile SlotStatus status;
  private volatile FileCondition condition = FileCondition.OK;
  private Optional<String> soundingHash = Optional.empty();

  /** The choice that stands if the user's next one is refused. */
  private FileChoice standing;

  /** Whether that is a session's file whose load has not ended. */
  private boolean restoreIsDue;

  private volatile @Nullable Thread loading;
  private boolean closed;

  SlotLoader(Instance instance, String symbol, Log log) {
    this.instance = instance;
    this.symbol = symbol;
    this.log = log;
    standing = FileChoice.of(sounding());
    choice = standing;
    status = SlotStatus.playing(sounding());
  }

  @AudioThread
  FileChoice choice() {
    return choice;
  }

  @AudioThread
  FileCondition condition() {
    return loading == null ? condition : FileCondition.LOADING;
  }

  SlotStatus status() {
    return status;
  }

  synchronized void request(FileChoice picked) {
    start(picked, () -> loadPicked(picked));
  }

  synchronized void restore(FileChoice saved) {
    standing = saved;
    restoreIsDue = true;
    if (saved.file().equals(sounding()) && !differs(saved, soundingHash)) {
      acceptSounding(saved);
    } else {
      start(saved, () -> loadSaved(saved));
    }
  }

  synchronized void await(long mostNanos) {
    long start = System.nanoTime();
    try {
      for (long left = mostNanos; loading != null && left > 0; ) {
        TimeUnit.NANOSECONDS.timedWait(this, left);
        left = mostNanos - (System.nanoTime() - start);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  synchronized void close() {
    closed = true;
    replaceLoad(null);
  }

  private void start(FileChoice wanted, Runnable load) {
    choice = wanted;
    if (!closed) {
      status = new SlotStatus(sounding(), wanted.file(), true, "");
      Thread thread = new Thread(load, "hubbub loader");
      thread.setDaemon(true);
      thread.start();
      replaceLoad(thread);
    }
  }

  /** The new load is counted before the old one ends, so that no bounce slips between them. */
  private void replaceLoad(@Nullable Thread next) {
    if (next != null) {
      instance.loadRequested();
    }
    if (loading != null) {
      loading.interrupt();
      instance.loadEnded();
    }
    loading = next;
    notifyAll();
  }

  private void loadPicked(FileChoice picked) {
    Outcome outcome = load(picked);
    if (outcome.problem().isEmpty()) {
      conclude(outcome, () -> acceptSounding(picked));
    } else {
      conclude(outcome, () -> refuse(picked, outcome.problem()));
    }
  }

  private void loadSaved(FileChoice saved) {
    Outcome outcome = load(saved);
    if (!outcome.problem().isEmpty()) {
      // A bounce must not depend on which preset happened to come before.
      conclude(load(FileChoice.builtIn()), () -> goWithout(saved, outcome.problem()));
    } else if (differs(saved, outcome.hash())) {
      conclude(outcome, () -> playChanged(saved));
    } else {
      conclude(outcome, () -> acceptSounding(saved));
    }
  }

  private static boolean differs(FileChoice saved, Optional<String> found) {
    return saved.hash().isPresent() && found.isPresent() && !saved.hash().equals(found);
  }

  /** What a cancelled load has made, or failed to make, is dropped without a word. */
  private synchronized void conclude(Outcome outcome, Runnable report) {
    if (Thread.currentThread().equals(loading)) {
      if (outcome.problem().isEmpty()) {
        outcome.swap().run();
        soundingHash = outcome.hash();
      }
      report.run();
    }
    BackgroundWorker.collectSoon();
  }

  private void acceptSounding(FileChoice wanted) {
    settle(wanted.withHash(soundingHash), FileCondition.OK, "");
  }

  /** The old hash is kept, so that saving does not silence the warning. */
  private void playChanged(FileChoice saved) {
    boolean hasLinks = saved.hash().filter(ContentHash::coversLinkedFiles).isPresent();
    String suspects = saved.file().orElseThrow() + (hasLinks ? ", or a file that it names," : "");
    String problem = suspects + " has changed. Choose it again to accept that";
    log.warn(problem + ". The take may differ from the one that was saved.");
    settle(saved, FileCondition.CHANGED, problem);
  }

  private void settle(FileChoice settled, FileCondition newCondition, String problem) {
    condition = newCondition;
    standing = settled;
    restoreIsDue = false;
    choice = settled;
    status = new SlotStatus(sounding(), settled.file(), false, problem);
    replaceLoad(null);
  }

  private void goWithout(FileChoice saved, String problem) {
    log.warn(problem + ". It is not playing the session's file.");
    settle(saved, FileCondition.MISSING, problem);
  }

  private void refuse(FileChoice picked, String problem) {
    log.warn(problem + ". It carries on as it was.");
    FileChoice again = FileChoice.of(standing.file()).withHash(standing.hash());
    if (restoreIsDue) {
      restore(again);
    } else {
      choice = again;
      status = new SlotStatus(sounding(), picked.file(), false, problem);
      replaceLoad(null);
    }
  }

  private Outcome load(FileChoice wanted) {
    try {
      Optional<String> hash =
          wanted.isOwn() ? wanted.file().flatMap(this::hashOf) : Optional.empty();
      room.acquire();
      try {
        return new Outcome(instance.prepareLoad(symbol, wanted.file()), hash, "");
      } finally {
        room.release();
      }
    } catch (InterruptedException cancelled) {
      Thread.currentThread().interrupt();
      return Outcome.failure("the load was cancelled");
    } catch (BadInputException refusal) {
      return Outcome.failure(String.valueOf(refusal.getMessage()));
    } catch (RuntimeException | Error fault) {
      String name = wanted.file().map(Object::toString).orElse("the built-in data");
      return Outcome.failure(name + " cannot be loaded: " + fault);
    }
  }

  private Optional<String> hashOf(Path file) {
    return instance.descriptor().file(symbol).orElseThrow().loader() instanceof LinkedFiles links
        ? ContentHash.of(file, links)
        : ContentHash.of(file);
  }

  private Optional<Path> sounding() {
    return instance.file(symbol);
  }

  /** What swaps the file in and its hash, or else what went wrong. */
  private record Outcome(Runnable swap, Optional<String> hash, String problem) {
    static Outcome failure(String problem) {
      return new Outcome(() -> {}, Optional.empty(), problem);
    }
  }
}
