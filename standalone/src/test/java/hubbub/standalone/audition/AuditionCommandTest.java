package hubbub.standalone.audition;

import static hubbub.standalone.Run.hubbub;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import hubbub.catalogue.Catalogue;
import hubbub.io.BuiltInData;
import hubbub.io.audio.Sound;
import hubbub.io.audio.SoundFiles;
import hubbub.plugin.Descriptor;
import hubbub.preset.Preset;
import hubbub.preset.Presets;
import hubbub.standalone.Main;
import hubbub.standalone.options.Progress;
import hubbub.testing.Places;
import hubbub.testing.Signals;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AuditionCommandTest {
  @TempDir Path folder;

  @Test
  void everyFactoryPresetHasOneExampleAndNoTwoClipsShareAName() {
    List<Clip> clips = new ArrayList<>();
    for (Descriptor plugin : Catalogue.plugins()) {
      if (plugin.id().equals(plugin.family())) {
        Chapter chapter = Programme.of(plugin);
        chapter.clips().forEach(clips::add);

        assertThat(chapter.sections().get(0).examples())
            .map(example -> presetOf(example.clip()))
            .isEqualTo(Presets.factory(plugin).stream().map(Preset::id).toList());
      }
    }
    assertThat(clips.stream().distinct().map(Clip::name)).doesNotHaveDuplicates();
  }

  @Test
  void wallaRisesToARiotAndShowsEachReaction() {
    assertThat(Programme.of(Catalogue.find("walla").orElseThrow()).examples())
        .map(Example::title)
        .contains(
            "From calm to riot",
            "Laughter",
            "Applause",
            "Cheer",
            "Boo",
            "Groan",
            "Gasp",
            "Hush",
            "Whistles",
            "Chant");
  }

  @Test
  void aHitRepeatsExactlyBeforeVaryAndNotAfterIt() throws IOException {
    Descriptor vary = Catalogue.find("vary").orElseThrow();
    Example clap = VaryExamples.of(Presets.find(vary, "clap"));
    Chapter chapter = new Chapter(vary, "", List.of(new Chapter.Section("", List.of(clap))));
    List<String> warnings = new ArrayList<>();
    CommandRunner command =
        (arguments, messages) -> Main.run(messages, messages, arguments.toArray(String[]::new));
    new ClipRenderer(command, folder, false, warnings::add).render(chapter, Progress.hidden());

    assertThat(warnings).isEmpty();
    assertThat(nullOfTwoClapsDb(clap.clip().input().orElseThrow())).isLessThan(-50);
    assertThat(nullOfTwoClapsDb(clap.clip())).isGreaterThan(-20);
  }

  @Test
  void badCallsAreRefusedBeforeAnythingIsWritten() throws IOException {
    Path sounds = Files.createDirectory(folder.resolve("sounds"));
    Path own = Files.writeString(sounds.resolve("vary-tom.wav"), "mine");

    hubbub("audition wala -o", folder).isRefused("did you mean walla?");
    hubbub("audition vary").isRefused("--output");
    hubbub("audition vary -o", own).isRefused("is not a folder");
    hubbub("audition vary-sampler -o", folder).isRefused("vary-tom.wav already exists", "--force");
    try (Stream<Path> files = Files.walk(folder)) {
      assertThat(files).containsExactly(folder, sounds, own);
    }
    assertThat(own).hasContent("mine");
  }

  @Test
  @Tag("host")
  void aPresetOfTheUsersOwnDoesNotStandInForTheFactorys() throws IOException {
    String script =
        """
        "$0" render resonator --note 0:C4 --duration 0.1 --save-preset swarm -o own.wav
        "$0" audition resonator -o .
        """;

    assertThat(shell(script)).contains("Wrote ./index.html");
    assertThat(folder.resolve("index.html"))
        .content()
        .contains(BuiltInData.folder().toRealPath() + "/presets/resonator/swarm.json");
  }

  @Test
  @Tag("host")
  void withoutFfmpegPictureIsLeftOutAndTheCauseIsNamed() throws IOException {
    String script =
        """
        mkdir bin
        cp "$(command -v readlink)" "$(command -v locale)" bin
        PATH=$PWD/bin "$0" audition picture -o page || echo "status $?"
        """;

    assertThat(shell(script))
        .contains("Picture is left out", "install the ffmpeg package", "status 2");
    assertThat(folder.resolve("page")).isEmptyDirectory();
  }

  private String shell(String script) throws IOException {
    ProcessBuilder shell =
        new ProcessBuilder("sh", "-ec", script, Places.dist().resolve("bin/hubbub").toString());
    shell.environment().put("XDG_DATA_HOME", folder.resolve("data").toString());
    Process run = shell.directory(folder.toFile()).redirectErrorStream(true).start();
    return new String(run.getInputStream().readAllBytes(), UTF_8);
  }

  /** The claps are 0.4 s apart, from 0.2 s. */
  private double nullOfTwoClapsDb(Clip clip) {
    Sound sound = SoundFiles.read(clip.sound(folder));
    int tenth = sound.sampleRate() / 10;
    return Signals.nullDb(
        Signals.slice(sound.channels(), 6 * tenth, 7 * tenth),
        Signals.slice(sound.channels(), 10 * tenth, 11 * tenth));
  }

  private static String presetOf(Clip clip) {
    return clip.options().get(clip.options().indexOf("--preset") + 1);
  }
}
