package hubbub.ui.view.scene;

import hubbub.scene.Scene;
import hubbub.scene.library.Library;
import hubbub.scene.model.SceneFile;
import hubbub.scene.model.Score;
import hubbub.ui.control.Bindings;
import hubbub.ui.link.SlotStatus;
import hubbub.ui.look.Caption;
import hubbub.ui.look.Help;
import hubbub.ui.look.Look;
import hubbub.ui.look.Palette;
import hubbub.ui.look.Widgets;
import hubbub.ui.view.Display;
import hubbub.ui.view.Feed;
import java.awt.BorderLayout;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;

/**
 * The tracks under the playhead. Their names are not in the snapshot, so it reads the scene too.
 */
public final class SceneDisplay implements Display {
  private record Found(Score score, String missing) {
    static Found in(Path file) {
      Score score = SceneFile.read(file);
      return new Found(score, MissingSounds.notice(score, Library.of(score, file)));
    }
  }

  private final Bindings bindings;
  private final TrackList tracks;
  private final SceneEditor editor;
  private final Caption missing = new Caption(Look.SMALL, 0, 18).growingTo(4);
  private final JPanel notice =
      Widgets.ruled(Widgets.padded(Widgets.stack(List.of(missing)), 6, 14));
  private final JPanel panel = Widgets.bordered(0);
  private @Nullable SlotStatus shown;
  private @Nullable CompletableFuture<Found> reading;
  private Optional<Score> playing = Optional.empty();

  public SceneDisplay(Bindings bindings) {
    this.bindings = bindings;
    tracks = new TrackList(bindings);
    editor = new SceneEditor(bindings.link(), tracks.component());
    missing.setName("missing sounds");
    notice.setVisible(false);
    panel.add(tracks.component());
    panel.add(notice, BorderLayout.SOUTH);
  }

  @Override
  public JComponent component() {
    return panel;
  }

  @Override
  public void show(Feed feed) {
    SlotStatus status = bindings.link().status(Scene.FILE);
    boolean saved = editor.poll();
    if (!status.loading() && (saved || !status.equals(shown))) {
      reading =
          CompletableFuture.supplyAsync(
              () -> Found.in(status.sounding().orElseGet(Scene::defaultFile)));
    }
    shown = status;
    if (reading != null && reading.isDone()) {
      take(reading);
      reading = null;
    }
    tracks.show(feed);
  }

  @Override
  public List<String> mainControls() {
    return List.of("density", "events_level", "textures_level", "offset", "free_run");
  }

  @Override
  public List<String> ownGroups() {
    return List.of("Tracks");
  }

  @Override
  public List<JComponent> fileActions() {
    return List.of(
        Widgets.button(
            "Edit scene",
            "Opens this scene in its editor, in your browser; a built-in one is copied first."
                + " While this window is open, each save is heard at once.",
            editor::open));
  }

  @Override
  public Optional<String> credit() {
    return playing.map(
        score -> String.join(" ", Scene.credits(score, track -> true, bindings::value)));
  }

  private void take(CompletableFuture<Found> read) {
    try {
      Found found = read.join();
      playing = Optional.of(found.score());
      tracks.list(found.score());
      missing.say(found.missing(), Palette.TROUBLE);
      notice.setVisible(!found.missing().isEmpty());
    } catch (CompletionException e) {
      String cause = String.valueOf(Objects.requireNonNullElse(e.getCause(), e).getMessage());
      Help.complain(tracks.component(), "The tracks cannot be shown: " + cause);
    }
  }
}
