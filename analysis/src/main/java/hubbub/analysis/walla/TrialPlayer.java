package hubbub.analysis.walla;

import hubbub.io.audio.Sound;
import hubbub.plugin.Instance;
import hubbub.plugin.Log;
import hubbub.plugin.Standard;
import hubbub.preset.Settings;
import java.util.List;
import java.util.stream.IntStream;

/** Renders settings and measures them. The seed casts the nearest people, so several are heard. */
final class TrialPlayer {
  private static final int RATE = 48_000;

  /** Lets the room fill. */
  private static final int PRE_ROLL_FRAMES = RATE / 2;

  private static final int SEEDS = (int) Standard.SEED.maximum() + 1;

  private final Log log;

  /** Loaded files are shared for as long as an instance holds them, so this one holds them. */
  private final Instance holder;

  TrialPlayer(Settings settings, Log log) {
    this.log = log;
    holder = settings.start(RATE, log);
  }

  /** Measures a take of each length: the first at the settings' seed, the others at the next. */
  List<CrowdProfile> hear(Settings settings, List<Integer> seconds) {
    return IntStream.range(0, seconds.size())
        .parallel()
        .mapToObj(take -> CrowdProfile.of(render(reseeded(settings, take), seconds.get(take))))
        .toList();
  }

  /** A take of at least half a second. */
  Sound render(Settings settings, double seconds) {
    Instance instance = settings.start(holder.sampleRate(), log);
    instance.setOffline(true);
    instance.setTransport(0, true);
    int frames = (int) (seconds * RATE);
    float[][] noInputs = new float[0][];
    float[][] outputs = new float[2][frames];
    instance.process(noInputs, outputs, 0, PRE_ROLL_FRAMES);
    instance.process(noInputs, outputs, 0, frames);
    Throwable fault = instance.takeFault();
    if (fault != null) {
      throw new IllegalStateException("Walla failed at " + settings.values(), fault);
    }
    return new Sound(outputs, RATE);
  }

  private static Settings reseeded(Settings settings, int later) {
    return settings.with(Standard.SEED.symbol(), (settings.value(Standard.SEED) + later) % SEEDS);
  }
}
