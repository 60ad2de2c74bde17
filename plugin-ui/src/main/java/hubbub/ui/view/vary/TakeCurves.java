package hubbub.ui.view.vary;

import hubbub.dsp.Curves;
import hubbub.plugin.Parameter;
import hubbub.ui.control.Binding;
import hubbub.ui.control.Bindings;
import hubbub.ui.look.Backdrop;
import hubbub.ui.look.Drawing;
import hubbub.ui.look.Help;
import hubbub.ui.look.Look;
import hubbub.ui.look.Palette;
import hubbub.ui.look.Pen;
import hubbub.ui.view.Legend;
import hubbub.ui.view.Spectrum;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** How the last takes coloured the sound. The newest follows the controls, to show what they do. */
@SuppressWarnings("serial")
final class TakeCurves extends Drawing {
  private static final int KEPT = 6;
  private static final int RANGE_DB = 12;
  private static final int GRID_DB = 6;
  private static final String TRIGGER = "trigger";
  private static final int MIDI_ONLY = 2;

  /** A curve takes some milliseconds to work out and draw, so no more than five a second are. */
  private static final int POLLS_PER_CURVE = 6;

  private record Curve(int take, List<Double> levelsDb) {}

  private final Bindings bindings;
  private final TakeResponse response = new TakeResponse();
  private final Deque<Curve> curves = new ArrayDeque<>();
  private final Backdrop backdrop = new Backdrop(this::drawBackdrop);
  private int newestTake;
  private boolean hasNewTake;
  private boolean controlsMoved;
  private int pollsToWait;

  TakeCurves(Bindings bindings) {
    super(Palette.GROUND, 0, 0);
    this.bindings = bindings;
    for (Binding binding : bindings.all()) {
      binding.onChange(() -> controlsMoved |= !binding.parameter().isMeter());
    }
    bindings.find(TRIGGER).ifPresent(trigger -> trigger.onChange(this::repaint));
    setName("curves");
    Help.give(
        this,
        "How the last takes coloured the sound, apart from their level. The newest follows the controls.");
  }

  void add(int take) {
    newestTake = take;
    hasNewTake = true;
  }

  void poll() {
    pollsToWait = Math.max(0, pollsToWait - 1);
    if (pollsToWait > 0 || !(hasNewTake || (controlsMoved && !curves.isEmpty()))) {
      return;
    }
    if (!hasNewTake) {
      curves.removeLast();
    } else if (curves.size() == KEPT) {
      curves.removeFirst();
    }
    curves.addLast(new Curve(newestTake, response.of(this::valueOf, newestTake)));
    hasNewTake = false;
    controlsMoved = false;
    pollsToWait = POLLS_PER_CURVE;
    repaint();
  }

  /** The level hold is left off, since it would ride the click and is no part of the colour. */
  private float valueOf(Parameter parameter) {
    return parameter.symbol().equals("level_hold")
        ? 0
        : bindings.find(parameter.symbol()).map(Binding::value).orElse(parameter.defaultValue());
  }

  private Rectangle2D plot() {
    return new Rectangle2D.Double(56, 28, width() - 68, height() - 52);
  }

  private static double yOf(Rectangle2D plot, double levelDb) {
    return plot.getCenterY() - plot.getHeight() / 2 * Curves.clamp(levelDb / RANGE_DB, -1.1, 1.1);
  }

  @Override
  protected void draw(Pen pen) {
    backdrop.draw(pen, area());
    int age = curves.size();
    for (Curve curve : curves) {
      age--;
      pen.with(age == 0 ? Palette.ACCENT : Palette.translucent(Palette.TEAL, 0.75 - 0.1 * age));
      pen.stroke(pathOf(curve), age == 0 ? 2 : 1);
    }
    pen.with(Look.SMALL, Palette.QUIET);
    pen.flushRight(
        curves.isEmpty() ? invitation() : "Take " + curves.getLast().take(), width() - 12, 14);
  }

  /** The sampler has no trigger to choose, and plays only notes. */
  private String invitation() {
    boolean hearsTrack =
        bindings.find(TRIGGER).filter(trigger -> trigger.value() != MIDI_ONLY).isPresent();
    return hearsTrack ? "Play the track" : "Play a MIDI note";
  }

  private Path2D pathOf(Curve curve) {
    Rectangle2D plot = plot();
    Path2D path = new Path2D.Double();
    path.moveTo(plot.getX(), yOf(plot, curve.levelsDb().get(0)));
    for (int point = 1; point < TakeResponse.POINTS; point++) {
      double x = plot.getX() + plot.getWidth() * point / (TakeResponse.POINTS - 1);
      path.lineTo(x, yOf(plot, curve.levelsDb().get(point)));
    }
    return path;
  }

  private void drawBackdrop(Pen pen) {
    Rectangle2D plot = plot();
    pen.plate(area(), Palette.PANEL, Palette.LINE);
    Spectrum.drawGrid(pen, plot);
    for (int levelDb = -RANGE_DB; levelDb <= RANGE_DB; levelDb += GRID_DB) {
      double y = yOf(plot, levelDb);
      pen.with(levelDb == 0 ? Palette.FAINT : Palette.RAISED)
          .box(plot.getX(), y, plot.getWidth(), 1);
      pen.with(Look.SMALL, Palette.QUIET).flushRight(levelDb + " dB", plot.getX() - 6, y);
    }
    new Legend(pen, plot.getX(), 14)
        .add(Palette.ACCENT, "Newest take")
        .add(Palette.TEAL, "Earlier takes");
  }
}
