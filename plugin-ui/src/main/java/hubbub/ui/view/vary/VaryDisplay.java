package hubbub.ui.view.vary;

import com.formdev.flatlaf.util.UIScale;
import hubbub.ui.control.Bindings;
import hubbub.ui.look.Widgets;
import hubbub.ui.view.Display;
import hubbub.ui.view.Feed;
import hubbub.vary.VarySnapshot;
import java.awt.GridLayout;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JPanel;

/** The picture of Vary and of its sampler: the sound as it passes, over the curves of its takes. */
public final class VaryDisplay implements Display {
  private final boolean isSampler;
  private final HitTrace trace;
  private final TakeCurves curves;
  private final JPanel panel;
  private int counter;

  public VaryDisplay(Bindings bindings) {
    isSampler = bindings.descriptor().inputs().isEmpty();
    trace = new HitTrace(bindings.find("threshold"));
    curves = new TakeCurves(bindings);
    panel = Widgets.onGround(Widgets.padded(Widgets.columns(10, List.of(trace, curves)), 10, 10));
    panel.setLayout(new GridLayout(0, 1, 0, UIScale.scale(10)));
  }

  @Override
  public JComponent component() {
    return panel;
  }

  @Override
  public void show(Feed feed) {
    float[] snapshot = feed.snapshot();
    int newColumns = Math.floorMod(VarySnapshot.counter(snapshot) - counter, VarySnapshot.COLUMNS);
    counter = VarySnapshot.counter(snapshot);
    for (int age = newColumns; age > 0; age--) {
      if (VarySnapshot.take(snapshot, age) != VarySnapshot.NO_TAKE) {
        curves.add(VarySnapshot.take(snapshot, age));
      }
    }
    if (newColumns > 0) {
      trace.show(snapshot);
    }
    curves.poll();
  }

  @Override
  public List<String> mainControls() {
    return isSampler
        ? List.of("amount", "body", "level_range", "pitch", "pitch_range")
        : List.of("amount", "body", "level_range", "sensitivity", "threshold");
  }

  @Override
  public List<String> openGroups() {
    return List.of("Takes", isSampler ? "Hit" : "Detector");
  }
}
