package hubbub.standalone.take;

import hubbub.io.text.Names;
import hubbub.io.text.Numbers;
import hubbub.plugin.BadInputException;
import hubbub.plugin.Parameter;
import hubbub.plugin.Standard;
import hubbub.preset.ParameterText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * The automation of one parameter, on the timeline.
 *
 * @param text what {@code --automate} takes after the equals sign to draw the same curve
 * @param file the table that the curve came from
 */
public record AutomationLane(Parameter parameter, Curve curve, String text, Optional<Path> file) {
  /** Reads TIME:VALUE,TIME:VALUE with a way to turn each TIME into seconds on the timeline. */
  public static AutomationLane ofPoints(
      Parameter parameter, String text, ToDoubleFunction<String> clock) {
    String[] points = text.split(",", -1);
    double[] seconds = new double[points.length];
    double[] values = new double[points.length];
    for (int i = 0; i < points.length; i++) {
      int colon = points[i].lastIndexOf(':');
      if (colon < 0) {
        throw new BadInputException(
            Names.quote(points[i])
                + " is not TIME:VALUE; a curve is such as 0:0,60:0.5, with decimal points");
      }
      seconds[i] = clock.applyAsDouble(points[i].substring(0, colon));
      values[i] = ParameterText.parse(parameter, points[i].substring(colon + 1));
      if (i > 0 && seconds[i] < seconds[i - 1]) {
        throw new BadInputException(
            Names.quote(points[i]) + " is earlier than the point before it");
      }
    }
    return of(parameter, seconds, values);
  }

  /** Values spread evenly from one time to another. */
  public static AutomationLane ofRamp(
      Parameter parameter, double[] values, double start, double end) {
    double[] seconds = new double[values.length];
    int steps = isStepped(parameter) ? values.length : values.length - 1;
    Arrays.setAll(seconds, i -> start + (end - start) * i / steps);
    return of(parameter, seconds, values);
  }

  public float valueAt(double seconds) {
    boolean stepped = isStepped(parameter) && file.isEmpty();
    return (float) (stepped ? curve.stepAt(seconds) : curve.lineAt(seconds));
  }

  /** The highest value from one time to another, both included. */
  public double highest(double fromSeconds, double toSeconds) {
    double atEnds = Math.max(valueAt(fromSeconds), valueAt(toSeconds));
    return Math.max(atEnds, curve.highestPoint(fromSeconds, toSeconds));
  }

  /** Nothing lies between two choices, or between two seeds. */
  private static boolean isStepped(Parameter parameter) {
    return parameter.kind() == Parameter.Kind.CHOICE
        || parameter.kind() == Parameter.Kind.TOGGLE
        || parameter.symbol().equals(Standard.SEED.symbol());
  }

  private static AutomationLane of(Parameter parameter, double[] seconds, double[] values) {
    List<String> points = new ArrayList<>();
    for (int i = 0; i < seconds.length; i++) {
      String value = ParameterText.format(parameter, (float) values[i]);
      points.add(Numbers.format(seconds[i]) + ":" + value);
    }
    return new AutomationLane(
        parameter, new Curve(seconds, values), String.join(",", points), Optional.empty());
  }
}
