package hubbub.ui.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hubbub.picture.PictureSnapshot;
import hubbub.resonator.ResonatorSnapshot;
import hubbub.scene.SceneSnapshot;
import hubbub.space.stage.CrowdSnapshot;
import hubbub.space.stage.CrowdSnapshot.Doing;
import hubbub.testing.Clips;
import hubbub.testing.Rig;
import hubbub.testing.SceneFolder;
import hubbub.testing.Signals;
import hubbub.ui.look.Palette;
import hubbub.vary.VarySnapshot;
import java.awt.Color;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(OnSwingThread.class)
class PicturesTest {
  @TempDir Path folder;

  @Test
  void thePadMovesMoodAndExcitementTogetherAndFollowsThem() {
    OpenWindow window = new OpenWindow("crowd");
    window.hand("pad").at(0.3, 0.6).press().dragTo(1, 0).release();
    assertThat(window.host.value("mood")).isEqualTo(1);
    assertThat(window.host.value("excitement")).isEqualTo(1);
    assertThat(window.host.edits)
        .startsWith("begin mood", "begin excitement")
        .endsWith("end mood", "end excitement");
    int[] dragged = window.pixelsOf("pad");

    window.hand("pad").at(0.2, 0.2).doubleClick();
    assertThat(window.host.value("mood")).isZero();
    assertThat(window.pixelsOf("pad")).isNotEqualTo(dragged);
    window.host.automate("mood", 1);
    window.host.automate("excitement", 1);
    window.idle(0.1);
    assertThat(window.pixelsOf("pad")).isEqualTo(dragged);
  }

  @Test
  void theCrowdIsDraggedRoundOutAndNarrower() {
    OpenWindow window = new OpenWindow("crowd");
    window.hand("plan").at(0.5, 0.88).press().dragTo(0.9, 0.5).release();
    assertThat(window.host.value("width")).isCloseTo(180, within(1f));
    assertThat(window.host.edits).allMatch(edit -> edit.endsWith("width"));

    window.hand("plan").at(0.5, 0.3).press().dragTo(0.2, 0.5).release();
    assertThat(window.host.value("direction")).isCloseTo(90, within(1f));
    assertThat(window.host.value("distance")).isGreaterThan(10);
  }

  @ParameterizedTest
  @ValueSource(strings = {"crowd", "walla"})
  void aClickOnAPadIsOneGestureThatTheCrowdHasTimeToAnswer(String id) {
    OpenWindow window = new OpenWindow(id);
    window.host.automate("cheer", 0.1);
    window.play(0.1);

    window.hand("cheer pad").at(0.5, 0.1).click();
    window.play(1.2);
    float[] snapshot = window.host.snapshot();
    assertThat(CrowdSnapshot.urge(snapshot, CrowdSnapshot.REACTIONS.indexOf("cheer"))).isEqualTo(1);
    assertThat(
            IntStream.range(0, CrowdSnapshot.people(snapshot))
                .filter(person -> CrowdSnapshot.doing(snapshot, person) == Doing.REACTING))
        .hasSizeGreaterThan(CrowdSnapshot.people(snapshot) / 2);
    assertThat(window.host.edits).containsExactly("begin cheer", "set cheer");

    window.idle(0.5);
    assertThat(window.host.value("cheer")).isEqualTo(0.1f);
    assertThat(window.host.edits)
        .containsExactly("begin cheer", "set cheer", "set cheer", "end cheer");
  }

  @Test
  void aPadThatIsHeldStaysDownUntilTheWindowCloses() {
    OpenWindow window = new OpenWindow("crowd");
    window.hand("boo pad").at(0.5, 0.8).press();
    window.idle(5);
    assertThat(window.host.value("boo")).isBetween(0.3f, 0.6f);
    window.panel.removeNotify();
    assertThat(window.host.value("boo")).isZero();
    assertThat(window.host.edits).endsWith("set boo", "end boo");
  }

  @ParameterizedTest
  @ValueSource(strings = {"crowd", "walla"})
  void peopleLightOnTheSideThatIsHeardAndGoOutWhenTheTransportStops(String id) {
    OpenWindow window = new OpenWindow(id);
    window.host.automate("direction", 90);
    window.host.automate("width", 60);
    window.host.automate("chattiness", 1);
    window.play(0.7);
    int width = window.find("plan").getWidth();
    int[] lit = window.pixelsOf("plan");

    window.host.instance.setTransport(0, false);
    window.play(1);
    int[] dark = window.pixelsOf("plan");

    assertThat(IntStream.range(0, lit.length).filter(i -> isAmber(lit[i]) && !isAmber(dark[i])))
        .isNotEmpty()
        .allMatch(i -> i % width < width / 2);
  }

  @Test
  void aSourceIsDraggedPastTheBackOfTheHeadWithoutAJump() {
    OpenWindow window = new OpenWindow("binaural");
    Hand hand = window.hand("From above").at(0.2, 0.5).press();
    assertThat(window.host.value("azimuth")).isCloseTo(90, within(1f));
    hand.dragTo(0.5, 0.8).dragTo(0.8, 0.5).release();
    assertThat(window.host.value("azimuth")).isCloseTo(270, within(1f));

    window.hand("From the side").at(0.5, 0).click();
    assertThat(window.host.value("elevation")).isCloseTo(90, within(1f));
    assertThat(window.host.value("distance")).isEqualTo(100);
  }

  @ParameterizedTest
  @ValueSource(strings = {"vary", "vary-sampler"})
  void eachHitIsMarkedWhereItsSoundRisesWithTheTakeThatItGot(String id) {
    OpenWindow window = new OpenWindow(id);
    int[] noCurves = window.pixelsOf("curves");
    window.play(1.2);

    float[] snapshot = window.host.snapshot();
    int[] ages =
        IntStream.range(1, VarySnapshot.COLUMNS)
            .filter(age -> VarySnapshot.take(snapshot, age) != VarySnapshot.NO_TAKE)
            .toArray();
    assertThat(ages).hasSize(2);
    assertThat((float) VarySnapshot.take(snapshot, ages[0]))
        .isEqualTo(window.host.value("last_take"));
    assertThat(VarySnapshot.power(snapshot, ages[0] - 2))
        .isGreaterThan(10 * VarySnapshot.power(snapshot, ages[0] + 2));
    assertThat(window.pixelsOf("curves")).isNotEqualTo(noCurves);
  }

  @Test
  void theTakesNumbersStayInViewAfterTheSoundStops() {
    OpenWindow window = new OpenWindow("vary");
    int[] noHits = window.pixelsOf("trace");
    window.play(1.2);
    window.host.hush();
    window.play(2);
    int[] soonAfter = window.pixelsOf("trace");

    window.play(6);

    assertThat(window.pixelsOf("trace")).isEqualTo(soonAfter).isNotEqualTo(noHits);
  }

  @Test
  void varyAsksForANoteWhenOnlyNotesTriggerIt() {
    OpenWindow window = new OpenWindow("vary");
    int[] askingForSound = window.pixelsOf("curves");
    window.host.automate("trigger", 1);
    window.idle(0.1);
    assertThat(window.pixelsOf("curves")).isEqualTo(askingForSound);
    window.host.automate("trigger", 2);
    window.idle(0.1);
    assertThat(window.pixelsOf("curves")).isNotEqualTo(askingForSound);
  }

  @Test
  void theThresholdIsDraggedOnTheSound() {
    OpenWindow window = new OpenWindow("vary");
    window.hand("trace").press().drag(0, -1000).release();
    assertThat(window.host.value("threshold")).isZero();
  }

  @Test
  void aPartialIsShownAtItsPitch() throws IOException {
    OpenWindow window = new OpenWindow("resonator");
    Path model = folder.resolve("fork.json");
    Files.writeString(
        model,
        """
        {"format": "hubbub-resonator-model", "version": 1, "kind": "resonances",
         "partials": [{"frequency": 440, "amplitude": 0.3, "decay_rate": 2.5}]}
        """);
    window.host.choose("model", Optional.of(model));
    window.host.automate("pitch", 12);
    window.play(0.3);

    float[] snapshot = window.host.snapshot();
    assertThat(ResonatorSnapshot.shown(snapshot)).isEqualTo(1);
    assertThat(ResonatorSnapshot.hertz(snapshot, 0)).isCloseTo(880, within(1.0));
    assertThat(ResonatorSnapshot.isShed(snapshot, 0)).isFalse();
    assertThat(
            IntStream.of(window.pixelsOf("partials")).filter(rgb -> rgb == Palette.TEAL.getRGB()))
        .hasSizeGreaterThan(100);
  }

  @Test
  void aTracksFaderEmptiesItsOwnLane() {
    OpenWindow window = new OpenWindow("scene");
    window.settle();
    window.host.instance.setTransport(20 * Rig.RATE, true);
    window.hand("level_1").press().drag(-500, 0).release();
    window.play(0.5);

    float[] snapshot = window.host.snapshot();
    assertThat(SceneSnapshot.seconds(snapshot)).isCloseTo(20.5, within(0.01));
    assertThat(SceneSnapshot.peak(snapshot, 0)).isZero();
    assertThat(SceneSnapshot.peak(snapshot, 1)).isPositive();
    assertThat(coloursIn(window, "lane Town")).isGreaterThan(coloursIn(window, "lane Rain"));
  }

  @Test
  void aScenesMissingRecordingsAreNamedUntilTheyAreBack() {
    SceneFolder library = new SceneFolder(folder);
    float[] knock = Signals.noise(1, 0.1, Rig.RATE / 10);
    library.sound("events/doors/front.wav", knock);
    Path scene =
        library.scene(
            "'kind': 'events', 'class': 'events/doors', 'sounds': ['front.wav', 'back.wav']",
            "'kind': 'events', 'class': 'events/bells'");
    OpenWindow window = new OpenWindow("scene");
    BooleanSupplier warns =
        () -> window.visible().anyMatch(part -> "missing sounds".equals(part.getName()));

    window.host.choose("scene", Optional.of(scene));
    window.play(0.1);
    window.await(warns);
    assertThat(window.textOf("missing sounds")).contains(": events/doors/back.wav, events/bells.");

    library.sound("events/doors/back.wav", knock);
    library.sound("events/bells/shop.wav", knock);
    window.host.choose("scene", Optional.of(scene));
    window.idle(0.1);
    window.play(0.1);
    window.await(() -> !warns.getAsBoolean());
  }

  @Test
  void pictureShowsTheStripsAtThePlayheadAndTheLightThatIsComing() {
    OpenWindow window = new OpenWindow("picture");
    String whiteOnTheLeftThenAllOver =
        "color=black:s=160x90:d=2,drawbox=w=32:c=white:t=fill,drawbox=c=white:t=fill:enable='gte(t,1)'";
    window.hand("frame").drop(Clips.draw(folder.resolve("clip.mkv"), whiteOnTheLeftThenAllOver));
    window.play(0.5);

    float[] snapshot = window.host.snapshot();
    assertThat(PictureSnapshot.brightness(snapshot, 0, 10)).isGreaterThan(0.9f);
    assertThat(PictureSnapshot.brightness(snapshot, 4, 10)).isLessThan(0.1f);
    int now = PictureSnapshot.POINTS / 2;
    int second = (int) (1 / PictureSnapshot.SECONDS_PER_POINT);
    assertThat(PictureSnapshot.brightnessAt(snapshot, now - second))
        .isEqualTo(PictureSnapshot.NO_PICTURE);
    assertThat(PictureSnapshot.brightnessAt(snapshot, now)).isCloseTo(0.2f, within(0.03f));
    assertThat(PictureSnapshot.brightnessAt(snapshot, now + second)).isGreaterThan(0.9f);
  }

  private static long coloursIn(OpenWindow window, String name) {
    return IntStream.of(window.pixelsOf(name)).distinct().count();
  }

  private static boolean isAmber(int rgb) {
    Color colour = new Color(rgb);
    return colour.getRed() > colour.getBlue() + 60;
  }
}
