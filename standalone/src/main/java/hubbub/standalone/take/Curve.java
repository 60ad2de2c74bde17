package hubbub.standalone.take;

import java.util.Arrays;

/** Values at times in rising order. It is level before the first and after the last. */
final class Curve {
  private final double[] seconds;
  private final double[] values;

  Curve(double[] seconds, double[] values) {
    this.seconds = seconds;
    this.values = values;
  }

  /** On straight lines between the points. Two points at one time make a step. */
  double lineAt(double time) {
    int next = firstAfter(time);
    if (next == 0 || next == seconds.length) {
      return stepAt(time);
    }
    double share = (time - seconds[next - 1]) / (seconds[next] - seconds[next - 1]);
    return values[next - 1] + share * (values[next] - values[next - 1]);
  }

  /** The value of the last point that has been reached. */
  double stepAt(double time) {
    return values[Math.max(0, firstAfter(time) - 1)];
  }

  /**
   * The highest of the points after one time and up to another; minus infinity if there is none.
   */
  double highestPoint(double from, double to) {
    return Arrays.stream(values, firstAfter(from), firstAfter(to))
        .max()
        .orElse(Double.NEGATIVE_INFINITY);
  }

  /** Smoothed forwards and then backwards, so that a peak stays on its frame of picture. */
  Curve smoothed(double overSeconds) {
    double[] smooth = values.clone();
    for (int i = 1; i < smooth.length; i++) {
      smooth[i] += memory(i, overSeconds) * (smooth[i - 1] - smooth[i]);
    }
    for (int i = smooth.length - 1; i > 0; i--) {
      smooth[i - 1] += memory(i, overSeconds) * (smooth[i] - smooth[i - 1]);
    }
    return new Curve(seconds, smooth);
  }

  private double memory(int point, double overSeconds) {
    double gap = seconds[point] - seconds[point - 1];
    return overSeconds == 0 ? 0 : Math.exp(-2 * gap / overSeconds);
  }

  private int firstAfter(double time) {
    int low = 0;
    int high = seconds.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (seconds[middle] <= time) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
