package hubbub.ui.view.vary;

import hubbub.ui.control.Binding;
import hubbub.ui.control.Drag;
import hubbub.ui.look.Backdrop;
import hubbub.ui.look.Drawing;
import hubbub.ui.look.Help;
import hubbub.ui.look.Look;
import hubbub.ui.look.Palette;
import hubbub.ui.look.Pen;
import hubbub.ui.view.Levels;
import hubbub.vary.VarySnapshot;
import java.awt.Color;
import java.awt.Cursor;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The level of the last six seconds, with a mark and a number at each take, and the threshold. */
@SuppressWarnings("serial")
final class HitTrace extends Drawing {
  private static final int RANGE_DB = 100;
  private static final int GRID_DB = 20;
  private static final int AGES = VarySnapshot.COLUMNS;
  private static final int COLUMNS_UNTIL_STILL = AGES / 4;
  private static final double NUMBER_WIDTH = 36;
  private static final Color SOUND = Palette.mix(Palette.PANEL, Palette.TEAL, 0.6);

  private final Optional<Binding> threshold;
  private final Backdrop backdrop = new Backdrop(this::drawBackdrop);
  private final double[] heights = new double[AGES];
  private final int[] takes = new int[AGES];

  HitTrace(Optional<Binding> threshold) {
    super(Palette.GROUND, 0, 0);
    this.threshold = threshold;
    Arrays.fill(takes, VarySnapshot.NO_TAKE);
    setName("trace");
    String help = "The last six seconds. Each mark is a hit, with the number of its take.";
    Help.give(
        this, threshold.isPresent() ? help + "  Drag up or down to move the threshold." : help);
    threshold.ifPresent(
        binding -> {
          binding.onChange(this::repaint);
          setCursor(Cursor.getPredefinedCursor(Cursor.N_RESIZE_CURSOR));
          Drag.relative(this, press -> grip(binding, press));
        });
  }

  /** The picture stands still in a silence, so that its numbers can be read after a stop. */
  void show(float[] snapshot) {
    if (IntStream.range(1, COLUMNS_UNTIL_STILL).allMatch(age -> isBlank(snapshot, age))) {
      return;
    }
    for (int age = 1; age < AGES; age++) {
      heights[age] = heightOf(snapshot, age);
      takes[age] = VarySnapshot.take(snapshot, age);
    }
    repaint();
  }

  private static boolean isBlank(float[] snapshot, int age) {
    return heightOf(snapshot, age) == 0 && VarySnapshot.take(snapshot, age) == VarySnapshot.NO_TAKE;
  }

  private static double heightOf(float[] snapshot, int age) {
    return Levels.share(Math.sqrt(VarySnapshot.power(snapshot, age)), RANGE_DB);
  }

  private Rectangle2D plot() {
    return new Rectangle2D.Double(56, 24, width() - 68, height() - 34);
  }

  private Drag.Grip grip(Binding binding, Point2D press) {
    double startDb = binding.value();
    return new Drag.Grip(
        List.of(binding),
        (x, y) -> binding.set(startDb + RANGE_DB * (press.getY() - y) / plot().getHeight()));
  }

  @Override
  protected void draw(Pen pen) {
    backdrop.draw(pen, area());
    Rectangle2D plot = plot();
    double step = plot.getWidth() / AGES;
    pen.with(SOUND);
    for (int age = 1; age < AGES; age++) {
      double length = plot.getHeight() * heights[age];
      if (length > 0) {
        pen.box(plot.getMaxX() - age * step, plot.getMaxY() - length, step, length);
      }
    }
    drawTakes(pen, plot, step);
    threshold.ifPresent(binding -> drawThreshold(pen, plot, binding));
  }

  /** Where numbers would collide, the later hit keeps its own. */
  private void drawTakes(Pen pen, Rectangle2D plot, double step) {
    double numberedFrom = Double.POSITIVE_INFINITY;
    pen.with(Look.SMALL, Palette.ACCENT);
    for (int age = 1; age < AGES; age++) {
      if (takes[age] != VarySnapshot.NO_TAKE) {
        double x = plot.getMaxX() - age * step;
        pen.box(x, plot.getY() - 3, 1, plot.getHeight() + 3);
        if (x + NUMBER_WIDTH < numberedFrom) {
          pen.centred(Integer.toString(takes[age]), Math.min(x, width() - NUMBER_WIDTH / 2), 12);
          numberedFrom = x;
        }
      }
    }
  }

  private static void drawThreshold(Pen pen, Rectangle2D plot, Binding binding) {
    double y = plot.getY() - plot.getHeight() * binding.value() / RANGE_DB;
    pen.with(Palette.VIOLET).box(plot.getX(), y - 1, plot.getWidth(), 2);
    pen.pill(plot.getX(), y - 8, 70, 16);
    pen.with(Look.SMALL, Palette.GROUND).centred("Threshold", plot.getX() + 35, y);
  }

  private void drawBackdrop(Pen pen) {
    Rectangle2D plot = plot();
    pen.plate(area(), Palette.PANEL, Palette.LINE);
    for (int below = 0; below < RANGE_DB; below += GRID_DB) {
      double y = plot.getY() + plot.getHeight() * below / RANGE_DB;
      pen.with(Palette.RAISED).box(plot.getX(), y, plot.getWidth(), 1);
      pen.with(Look.SMALL, Palette.QUIET).flushRight(-below + " dB", plot.getX() - 6, y);
    }
  }
}
