package hubbub.shedding;

import hubbub.plugin.Tick;

/**
 * Measures one instance: its load, what a unit of its work costs, and whether it has a deadline.
 */
final class LoadMeter {
  private static final double PERIOD_SECONDS = 0.01;

  /** Under this load, overheads hide what the work itself costs. */
  private static final double TELLING_LOAD = 0.01;

  private final int ticksPerPeriod;
  private final double periodSeconds;
  private final Median load = new Median();
  private final Median loadPerWork = new Median();
  private final HostPace pace = new HostPace();
  private int ticks;
  private long busyNanos;
  private double work;

  LoadMeter(int sampleRate) {
    ticksPerPeriod = (int) Math.ceil(PERIOD_SECONDS * sampleRate / Tick.FRAMES);
    periodSeconds = (double) ticksPerPeriod * Tick.FRAMES / sampleRate;
  }

  /** Enters a tick, and returns whether it ends a period. */
  boolean enter(long startNanos, long endNanos, double tickWork) {
    busyNanos += endNanos - startNanos;
    work += tickWork;
    if (++ticks < ticksPerPeriod) {
      return false;
    }
    closePeriod(endNanos);
    return true;
  }

  double periodSeconds() {
    return periodSeconds;
  }

  double load() {
    return load.value();
  }

  /** Zero until there has been enough work to tell. */
  double loadPerWork() {
    return loadPerWork.value();
  }

  /** Whether the host is rendering faster than real time without having said so. */
  boolean isRacing() {
    return pace.isRacing();
  }

  private void closePeriod(long nowNanos) {
    double periodLoad = busyNanos * 1e-9 / periodSeconds;
    load.add(periodLoad);
    if (work > 0 && periodLoad >= TELLING_LOAD) {
      loadPerWork.add(periodLoad * ticks / work);
    } else if (work > 0) {
      loadPerWork.limitTo(periodLoad * ticks / work);
    }
    pace.advance(periodSeconds, nowNanos);
    ticks = 0;
    busyNanos = 0;
    work = 0;
  }
}
