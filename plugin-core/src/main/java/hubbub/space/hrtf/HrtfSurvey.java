package hubbub.space.hrtf;

import hubbub.plugin.Log;
import hubbub.space.ImpulseResponses;
import hubbub.space.sofa.EarLabels;
import hubbub.space.sofa.Measurement;
import hubbub.space.sofa.SofaFile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Judges by their content whether a file's measurements are a head's, and mends what it can. */
public final class HrtfSurvey {
  /** Denser grids are thinned to about this many directions, which is finer than hearing. */
  private static final int MOST_DIRECTIONS = 6000;

  /** Points closer than this are one point measured twice, as at the poles. */
  private static final double SAME_RADIANS = Math.toRadians(0.3);

  /** A head has finished ringing by then. */
  private static final double LATE_SECONDS = 0.015;

  private static final double MOST_LATE_SHARE = 0.02;

  /** Distances within a quarter of each other count as one. */
  private static final double SHELL_RATIO = 1.25;

  private static final double QUIETEST_DB = -50;
  private static final double LOUDEST_DB = 24;

  private final SofaFile file;
  private final Log log;

  private HrtfSurvey(SofaFile file, Log log) {
    this.file = file;
    this.log = log;
  }

  public static MeasuredHrtf survey(SofaFile file, Log log) {
    return new HrtfSurvey(file, log).survey();
  }

  private MeasuredHrtf survey() {
    if (file.emitters() > 1) {
      throw file.refusal(
          "holds responses for %d emitters at each place, not one pair for each direction"
              .formatted(file.emitters()));
    }
    List<Measurement> all = file.measurements(log);
    List<Measurement> chosen = distinct(all);
    if (chosen.size() == 1) {
      throw file.refusal("holds a response from one direction only, and an HRTF needs many");
    }
    requireDry(chosen);
    chosen = EarLabels.theRightWayRound(chosen, file, log);
    if (Math.abs(EarLabels.nearerDb(chosen).orElse(1)) < 0.1) {
      throw file.refusal("has both ears alike for sources at the side, so it places nothing");
    }
    bringIntoRange(chosen);
    PointAnalyser analyser = new PointAnalyser(file.sampleRate());
    List<HrtfPoint> points = withDelays(chosen.stream().map(analyser::analyse).toList());
    return new MeasuredHrtf(
        GapFiller.fill(points, analyser.binHz()),
        analyser.binHz(),
        analyser.keptSeconds(chosen.get(0).ears[0].length));
  }

  /** One measurement for each direction, from the distance that has the most of them. */
  private static List<Measurement> distinct(List<Measurement> all) {
    Map<Long, List<Measurement>> shells =
        all.stream().collect(Collectors.groupingBy(each -> Math.round(100 * each.metres)));
    double metres =
        shells.values().stream()
            .max(
                Comparator.<List<Measurement>>comparingInt(List::size)
                    .thenComparingDouble(shell -> shell.get(0).metres))
            .orElseThrow()
            .get(0)
            .metres;
    List<Measurement> nearestFirst = new ArrayList<>(all);
    nearestFirst.sort(Comparator.comparingDouble(each -> Math.abs(each.metres - metres)));
    long onShell = all.stream().filter(each -> isOnShell(each, metres)).count();
    double apart = onShell > MOST_DIRECTIONS ? Math.sqrt(8.0 / MOST_DIRECTIONS) : SAME_RADIANS;
    List<Measurement> kept = new ArrayList<>();
    for (Measurement next : nearestFirst) {
      // Another distance is better than nothing, but only where there is nothing.
      double cosine = Math.cos(isOnShell(next, metres) ? apart : GapFiller.WIDEST_RADIANS);
      if (kept.stream().noneMatch(other -> other.direction.dot(next.direction) > cosine)) {
        kept.add(next);
      }
    }
    return kept;
  }

  private static boolean isOnShell(Measurement measurement, double metres) {
    return Math.max(measurement.metres, metres)
        <= SHELL_RATIO * Math.min(measurement.metres, metres);
  }

  private void requireDry(List<Measurement> measurements) {
    int lateFrames = (int) (LATE_SECONDS * file.sampleRate());
    double lateShare = 0;
    for (Measurement each : measurements) {
      double late =
          ImpulseResponses.energy(each.ears, ImpulseResponses.onset(each.ears) + lateFrames);
      lateShare += late / ImpulseResponses.energy(each.ears, 0) / measurements.size();
    }
    if (lateShare > MOST_LATE_SHARE) {
      throw file.refusal(
          "holds the responses of a room, not an HRTF (%.0f%% of their energy is echoes)"
                  .formatted(100 * lateShare)
              + ": choose it as the Room response (brir)");
    }
  }

  /** Unequalised, a file in a converter's units or in pascals would deafen, or not be heard. */
  private void bringIntoRange(List<Measurement> measurements) {
    double levelDb = Measurement.medianDb(measurements);
    if (levelDb < QUIETEST_DB || levelDb > LOUDEST_DB) {
      log.warn(
          "%s has a gain of %+.0f dB; it has been brought to 0 dB".formatted(file.name(), levelDb));
      measurements.forEach(each -> ImpulseResponses.scale(each.ears, Math.pow(10, -levelDb / 20)));
    }
  }

  /** Some sets were made minimum-phase and saved without their delays. */
  private List<HrtfPoint> withDelays(List<HrtfPoint> points) {
    double shareOfSphere =
        points.stream()
            .filter(point -> EarLabels.isSideways(point.direction))
            .mapToDouble(point -> point.leadSeconds / SphericalHead.leadSeconds(point.direction))
            .average()
            .orElse(1);
    if (shareOfSphere > 0.3 && shareOfSphere < 2) {
      return points;
    }
    log.warn(file.name() + " has no believable delay between the ears; an average one is used");
    return points.stream()
        .map(
            point ->
                new HrtfPoint(
                    point.direction, point.levelsDb, SphericalHead.leadSeconds(point.direction)))
        .toList();
  }
}
