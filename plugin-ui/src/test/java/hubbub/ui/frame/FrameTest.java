package hubbub.ui.frame;

import static org.assertj.core.api.Assertions.assertThat;

import hubbub.catalogue.Catalogue;
import hubbub.plugin.Descriptor;
import hubbub.plugin.Layout;
import hubbub.plugin.Parameter;
import hubbub.plugin.Standard;
import hubbub.preset.Preset;
import hubbub.preset.Presets;
import hubbub.preset.Settings;
import hubbub.ui.control.Selector;
import java.awt.Rectangle;
import java.awt.datatransfer.DataFlavor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JComponent;
import javax.swing.JViewport;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@ExtendWith(OnSwingThread.class)
class FrameTest {
  private static final Descriptor NEWCOMER =
      Descriptor.builder("hum", "Hubbub Hum", Descriptor.Category.GENERATOR)
          .output(Layout.MONO)
          .group("Hum", Parameter.continuous("rate", 1, 9, 5), Standard.GAIN)
          .group("Detail", Parameter.toggle("buzz", false))
          .group("More", Parameter.choice("mains", 0, "50 Hz", "60 Hz"))
          .build(setup -> tick -> Arrays.fill(tick.outputs()[0], 0.5f));

  @TempDir Path folder;

  /** Formats of one plugin share a window, but for a control or two. */
  static Stream<Descriptor> plugins() {
    return Stream.concat(
        Stream.of(NEWCOMER),
        Catalogue.plugins().stream()
            .filter(plugin -> !plugin.id().matches(".*-(7.1|ambix|stems|stereo)")));
  }

  @ParameterizedTest
  @MethodSource("plugins")
  void theSmallestWindowReachesEveryControlClipsNothingAndLeavesTheSpaceBar(Descriptor plugin) {
    OpenWindow window = new OpenWindow(plugin);
    window.resize(WindowSize.smallest(plugin));
    window.settle();
    window.unfoldAll();

    List<String> names = window.visible().map(JComponent::getName).toList();
    for (Parameter parameter : plugin.parameters()) {
      // A scene has faders for the tracks that it has, and a file's row shows its status.
      if (!parameter.symbol().matches("level_([89]|\\d\\d)|file_status")) {
        assertThat(names).containsAnyOf(parameter.symbol(), parameter.symbol() + " value");
      }
    }
    plugin.files().forEach(slot -> assertThat(names).contains("choose " + slot.symbol()));
    for (JComponent part : window.visible().filter(each -> each.getName() != null).toList()) {
      assertThat(part.getWidth())
          .as(part.getName())
          .isGreaterThanOrEqualTo(part.getPreferredSize().width);
      if (SwingUtilities.getAncestorOfClass(JViewport.class, part) == null) {
        assertThat(part.getVisibleRect())
            .as(part.getName())
            .isEqualTo(new Rectangle(part.getSize()));
      }
    }
    assertThat(
            window
                .visible()
                .filter(each -> each.getName() != null || each instanceof JTextComponent))
        .noneMatch(JComponent::isFocusable);
    assertThat(window.host.edits).isEmpty();
  }

  @Test
  void aNewPluginHasAWindowWithNoCode() {
    OpenWindow window = new OpenWindow(NEWCOMER);
    assertThat(window.visible().map(JComponent::getName))
        .contains("rate", "gain", "buzz", "More heading")
        .doesNotContain("mains");

    window.play(0.2);
    OutputMeter meter = (OutputMeter) window.find("output meter");
    assertThat(meter.peakText()).isEqualTo("-6.0");
    new Hand(meter).click();
    assertThat(meter.peakText()).isEqualTo("-∞");
  }

  @Test
  void aPresetSetsTheSoundAndLeavesTheTakeAndItsPlace() {
    OpenWindow window = new OpenWindow("vary");
    window.host.automate("seed", 7);
    window.host.automate("offset", 12);
    window.host.automate("gain", -20);
    window.idle(0.1);

    window.choosePreset("Snare");

    Preset snare = Presets.find(window.host.descriptor(), "snare");
    assertThat(snare.values())
        .isNotEmpty()
        .allSatisfy((symbol, value) -> assertThat(window.host.value(symbol)).isEqualTo(value));
    assertThat(
            List.of(
                window.host.value("seed"), window.host.value("offset"), window.host.value("gain")))
        .containsExactly(7f, 12f, 0f);
    Selector presets = (Selector) window.find("preset");
    assertThat(presets.current()).isEqualTo("Snare");
    window.hand("gain").wheelUp(1);
    window.idle(0.5);
    assertThat(presets.current()).isEqualTo("Snare *");
    window.push("›");
    List<String> names = presets.items().stream().map(AbstractButton::getText).toList();
    assertThat(presets.current()).isEqualTo(names.get(names.indexOf("Snare") + 1));
  }

  @Test
  void aPresetThatTheHostLoadedIsRecognised() {
    OpenWindow window = new OpenWindow("vary");
    Presets.find(window.host.descriptor(), "gunshot").settings().applyTo(window.host.instance);
    window.await(() -> ((Selector) window.find("preset")).current().equals("Gunshot"));
  }

  @Test
  void aFitThatAnotherProcessSavedIsNamedOnceTheControlsMoveToIt() throws IOException {
    OpenWindow window = new OpenWindow("vary");
    Descriptor plugin = window.host.descriptor();
    Selector presets = (Selector) window.find("preset");
    window.choosePreset("Snare");
    Settings snare = Presets.find(plugin, "snare").settings();
    Settings fit = snare.with("gain", -7f).with("amount", 0.9f);
    String name = "Location match " + UUID.randomUUID();
    try {
      Presets.save(fit, name, "", false);
      window.idle(1);
      assertThat(presets.current()).isEqualTo("Snare");

      float sensitivity = window.host.value("sensitivity");
      fit.with("sensitivity", sensitivity / 2).applyTo(window.host.instance);
      window.idle(1);
      assertThat(presets.current()).isEqualTo(name + " *");

      window.host.automate("sensitivity", sensitivity);
      window.idle(1);
      assertThat(presets.current()).isEqualTo(name);
    } finally {
      Files.deleteIfExists(Presets.placeFor(plugin, name));
    }
  }

  @Test
  void aSavedPresetIsTheCommandsTooAndIsNotReplacedUnasked() throws IOException {
    OpenWindow window = new OpenWindow("vary");
    Descriptor plugin = window.host.descriptor();
    String name = "<b>Café " + UUID.randomUUID();
    try {
      window.hand("gain value").click().type("-3");
      window.push("Save");
      window.hand("preset").type(name);
      window.hand("gain value").click().type("-9");
      window.push("Save");
      window.hand("preset").type(name);
      assertThat(window.textOf("help")).contains("already have");
      assertThat(Presets.find(plugin, name).values()).containsEntry("gain", -3f);

      window.hand("preset").type(name);
      assertThat(Presets.find(plugin, name).values()).containsEntry("gain", -9f);
      assertThat(((Selector) window.find("preset")).current()).isEqualTo(name);
    } finally {
      Files.deleteIfExists(Presets.placeFor(plugin, name));
    }
  }

  @Test
  void aDroppedFileLoadsAndOutlastsAPresetUntilItIsCleared() throws IOException {
    OpenWindow window = new OpenWindow("picture");
    window.unfoldAll();
    Path pattern = Files.writeString(folder.resolve("Beat é.TXT"), "x-x.\n");

    window.hand("frame").drop(pattern);
    window.idle(0.1);
    assertThat(window.textOf("pattern")).isEqualTo("Loading Beat é.TXT…");
    window.play(0.1);
    assertThat(window.textOf("pattern")).isEqualTo("Beat é.TXT");

    window.choosePreset("Whoosh");
    window.play(0.1);
    assertThat(window.host.instance.file("pattern")).contains(pattern);

    window.push("clear pattern");
    window.play(0.1);
    assertThat(window.host.instance.file("pattern")).isEmpty();
    assertThat(window.textOf("pattern")).isEqualTo("Built in");
  }

  @Test
  void aRefusalComesIntoViewWithItsCause() {
    OpenWindow window = new OpenWindow("binaural");
    window.host.choose("brir", Optional.of(folder.resolve("hall.wav")));
    window.play(0.1);
    assertThat(window.textOf("brir problem")).isEqualTo("hall.wav: no such file");
    assertThat(window.textOf("brir")).isEqualTo("None");
  }

  @Test
  void aCrowdOwesForTheHrtfOnlyOnHeadphones() {
    OpenWindow window = new OpenWindow("crowd");
    window.settle();
    assertThat(window.textOf("help")).contains("Crowd voices").doesNotContain("KEMAR");

    window.host.automate("output", 1.0);
    window.play(0.1);
    assertThat(window.textOf("help")).contains("Crowd voices", "KEMAR");
  }

  @Test
  void theCreditIsShownAndCopiedOnlyWhileItIsOwed() throws Exception {
    OpenWindow window = new OpenWindow("scene");
    window.settle();
    assertThat(window.visible().map(JComponent::getName)).doesNotContain("Copy credit");

    window.choosePreset("Café");
    window.play(0.1);
    window.await(() -> window.textOf("help").startsWith("Credit owed: Crowd voices"));
    String shown = window.textOf("help");
    window.push("Copy credit");
    assertThat(shown)
        .isEqualTo("Credit owed: " + window.clipboard.getData(DataFlavor.stringFlavor));
  }
}
