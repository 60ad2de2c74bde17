package hubbub.ui.frame;

import static org.assertj.core.api.Assertions.assertThat;

import hubbub.io.audio.Depth;
import hubbub.io.audio.WaveInfo;
import hubbub.io.audio.WaveWriter;
import hubbub.plugin.Layout;
import hubbub.testing.Crowds;
import hubbub.testing.Rig;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.swing.JComponent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(OnSwingThread.class)
class JobsTest {
  @TempDir Path folder;

  @Test
  void aDroppedFolderBecomesTheVoicesAndTheirCreditIsNoLongerOwed() throws IOException {
    Path group = Files.createDirectory(folder.resolve("loop group é"));
    write(group.resolve("anna.wav"), Crowds.talker().render(4));
    OpenWindow window = new OpenWindow("crowd");
    assertThat(window.textOf("help")).startsWith("Credit owed: Crowd voices");

    window.hand("pad").drop(group);
    assertThat(window.textOf("job")).isEqualTo("Building voices from loop group é…");
    window.await(() -> !window.textOf("job").endsWith("…"));
    window.play(0.1);

    assertThat(window.textOf("job"))
        .startsWith("Built 1 voice")
        .contains("Little speech from anna");
    Files.delete(window.host.instance.file("corpus").orElseThrow());
    assertThat(window.textOf("corpus")).matches("loop group é.*\\.corpus");
    assertThat(window.textOf("help")).doesNotContain("Credit owed");
  }

  @Test
  void aMatchThatIsCancelledOrRefusedChangesNothing() throws IOException {
    Path recording = write(folder.resolve("short.wav"), new float[2][Rig.RATE]);
    OpenWindow window = new OpenWindow("walla");

    window.hand("pad").drop(recording);
    window.push("Cancel");
    assertThat(window.visible().map(JComponent::getName)).doesNotContain("job");

    window.hand("pad").drop(recording);
    window.await(() -> !window.textOf("job").endsWith("…"));
    assertThat(window.textOf("job")).startsWith("short.wav is too short");
    assertThat(window.host.edits).isEmpty();
  }

  private static Path write(Path file, float[][] sound) throws IOException {
    WaveWriter.write(file, sound, WaveInfo.of(Rig.RATE, Layout.STEREO), Depth.FLOAT);
    return file;
  }
}
