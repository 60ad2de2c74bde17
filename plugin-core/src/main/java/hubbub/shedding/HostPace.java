package hubbub.shedding;

import hubbub.dsp.Curves;
import hubbub.plugin.AudioThread;

/** Recognises a host that exports without saying so, by its running far ahead of the clock. */
public final class HostPace {
  /** More than a playing host renders in advance. */
  private static final double RACING_LEAD_SECONDS = 0.5;

  /** Enough to outlast a hiccup, and little enough to be gone soon after the export. */
  private static final double MOST_LEAD_SECONDS = 0.6;

  /** Sound cards drift against the system's clock, though by far less than this. */
  private static final double FASTEST_LIVE_PACE = 1.1;

  private boolean started;
  private long lastNanos;
  private double leadSeconds;

  /** Takes the time, and how much sound the host has had since the last call. */
  @AudioThread
  public void advance(double soundSeconds, long nowNanos) {
    if (started) {
      double gained = soundSeconds - FASTEST_LIVE_PACE * (nowNanos - lastNanos) * 1e-9;
      leadSeconds = Curves.clamp(leadSeconds + gained, 0, MOST_LEAD_SECONDS);
    }
    started = true;
    lastNanos = nowNanos;
  }

  @AudioThread
  public boolean isRacing() {
    return leadSeconds > RACING_LEAD_SECONDS;
  }
}
