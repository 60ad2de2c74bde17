package hubbub.hosting;

import hubbub.plugin.AudioThread;
import hubbub.plugin.Instance;
import hubbub.plugin.Log;
import hubbub.plugin.NoDeadline;
import hubbub.plugin.Standard;
import hubbub.ui.link.Report;
import java.util.concurrent.TimeUnit;

/**
 * The user's choice for each of an instance's file slots, by the slot's place in the descriptor.
 * Offline processing waits for every load.
 */
public final class ChosenFiles {
  /** Time enough for an ordinary file to be heard from the first block, but no frozen host. */
  private static final long RESTORE_WAIT_NANOS = TimeUnit.SECONDS.toNanos(3);

  private final Instance instance;
  private final int meter;
  private final SlotLoader[] slots;

  public ChosenFiles(Instance instance, Log log) {
    this.instance = instance;
    meter = instance.descriptor().indexOf(Standard.FILE_STATUS.symbol());
    slots =
        instance.descriptor().files().stream()
            .map(slot -> new SlotLoader(instance, slot.symbol(), log))
            .toArray(SlotLoader[]::new);
  }

  /** What a save holds: the latest choice, from the moment that it is made. */
  @AudioThread
  public FileChoice get(int slot) {
    return slots[slot].choice();
  }

  /** Writes the file status meter, if the plugin has one: the condition of the worst slot. */
  @AudioThread
  public void showStatus() {
    int worst = FileCondition.OK.reading;
    for (SlotLoader slot : slots) {
      worst = Math.max(worst, slot.condition().reading);
    }
    if (meter >= 0) {
      instance.set(meter, worst);
    }
  }

  /** Tells a window how each slot stands, without waiting for a load. */
  public void describe(Report report) {
    for (int slot = 0; slot < slots.length; slot++) {
      report.slots[slot] = slots[slot].status();
    }
  }

  /**
   * Starts to load a file that the user has picked. If it cannot be used, the last choice stands.
   */
  public void request(int slot, FileChoice choice) {
    slots[slot].request(choice);
  }

  /** As {@link #request}, and waits for the outcome. */
  public void choose(int slot, FileChoice choice) {
    request(slot, choice);
    slots[slot].await(Long.MAX_VALUE);
  }

  /**
   * Starts to load a session's file. If it cannot be used, it stays chosen, so no save loses it.
   */
  public void restore(int slot, FileChoice choice) {
    slots[slot].restore(choice);
  }

  /** Gives a session's files a moment to load. A slow one carries on in the background. */
  public void awaitRestored() {
    long start = System.nanoTime();
    for (SlotLoader slot : slots) {
      slot.await(RESTORE_WAIT_NANOS - (System.nanoTime() - start));
    }
  }

  @NoDeadline
  public void awaitLoads() {
    for (SlotLoader slot : slots) {
      slot.await(Long.MAX_VALUE);
    }
  }

  /** Cancels every load, without waiting. Choices are still kept, but no longer loaded. */
  void close() {
    for (SlotLoader slot : slots) {
      slot.close();
    }
  }
}
