package hubbub.standalone.vary;

import static hubbub.standalone.Run.hubbub;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hubbub.analysis.vary.RealTakes;
import hubbub.analysis.vary.Spread;
import hubbub.analysis.vary.Zone;
import hubbub.io.audio.Depth;
import hubbub.io.audio.Slate;
import hubbub.io.audio.Sound;
import hubbub.io.audio.SoundFiles;
import hubbub.io.audio.WaveInfo;
import hubbub.io.audio.WaveWriter;
import hubbub.io.riff.Markers;
import hubbub.plugin.Layout;
import hubbub.preset.Presets;
import hubbub.standalone.Run;
import hubbub.testing.Places;
import hubbub.testing.Rig;
import hubbub.testing.Signals;
import hubbub.testing.Waves;
import hubbub.vary.Vary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VaryCommandTest {
  private static final int RATE = 32_000;
  private static final int FRAMES = RATE / 10;

  @TempDir Path folder;
  private Path hit;
  private Path takes;

  @BeforeEach
  void recordAHit() throws IOException {
    hit = write("hit.wav", burst(0));
    takes = folder.resolve("takes");
  }

  @ParameterizedTest
  @CsvSource({"0", "5"})
  void eachTakeLoopsWhereItsSoundDoes(int semitones) throws IOException {
    byte[] loop = Waves.chunk("smpl", 0L, 0, 60, 0, 0L, 1, 0, 0, 0, 1000, 4000, 0, 0);
    Waves.write(
        hit, Waves.format(1), Waves.chunk("data", Waves.samples(Waves.soundOn(1, 1, 4801))), loop);
    hubbub("vary --count 2 --set amount=0 --pitch " + semitones, hit, "-o", takes).succeeds();

    for (String name : List.of("hit_01.wav", "hit_02.wav")) {
      double stretch = SoundFiles.read(takes.resolve(name)).frames() / 4801.0;
      Markers.Loop kept = WaveInfo.read(takes.resolve(name)).markers().loops().get(0);
      assertThat(stretch == 1).isEqualTo(semitones == 0);
      assertThat(kept.first()).isEqualTo(Math.round(1000 * stretch));
      assertThat(kept.last()).isEqualTo(Math.round(4001 * stretch) - 1);
    }
  }

  @Test
  void takesKeepTheSourcesFormatTimecodeLevelAndTail() throws IOException {
    float[][] sound = IntStream.range(0, 6).mapToObj(i -> burst(i)).toArray(float[][]::new);
    WaveInfo info =
        WaveInfo.of(RATE, Layout.SURROUND_5_1)
            .stamped(2_191_661_476L, Optional.empty())
            .with(Slate.Field.SCENE, "12A");
    WaveWriter.write(hit, sound, info, Depth.FLOAT);
    hubbub("vary --count 3 -o", takes, hit).succeeds();

    assertThat(names(takes)).containsExactly("hit_01.wav", "hit_02.wav", "hit_03.wav");
    for (Path file : files(takes)) {
      Sound take = SoundFiles.read(file);
      assertThat(take.sampleRate()).isEqualTo(RATE);
      assertThat(take.frames()).isGreaterThan(FRAMES);
      assertThat(energyDb(take.channels())).isCloseTo(energyDb(sound), within(0.01));
      assertThat(WaveInfo.read(file).tracks().names()).isEqualTo(info.tracks().names());
      assertThat(WaveInfo.read(file).timeReference()).isEqualTo(info.timeReference());
      assertThat(WaveInfo.read(file).slate().get(Slate.Field.SCENE)).isEqualTo("12A");
    }
  }

  @Test
  void atNoAmountAnyFileIsCopied() throws IOException {
    Path silent = write("silent.wav", new float[100]);
    Path oneFrame = write("tiny.wav", new float[] {0.5f});
    hubbub(
            "vary --count 1 --preset footstep --set amount=0 --bits float -o",
            takes,
            hit,
            silent,
            oneFrame)
        .succeeds();
    assertThat(read(takes.resolve("hit_01.wav"))).isEqualTo(burst(0));
    assertThat(read(takes.resolve("silent_01.wav"))).isEqualTo(new float[100]);
    assertThat(read(takes.resolve("tiny_01.wav"))).containsExactly(0.5f);
  }

  @Test
  void silenceStaysSilentAtAnyAmount() throws IOException {
    hubbub("vary --count 2 --pitch 1 -o", takes, write("silent.wav", new float[100])).succeeds();
    assertThat(read(takes.resolve("silent_02.wav"))).containsOnly(0);
  }

  @Test
  void pitchPlaysTakesFasterOrSlowerWithinItsRange() throws IOException {
    Path tone = write("tone.wav", Signals.sine(1000, 0.3, 0.1, RATE));
    hubbub("vary --count 12 --set amount=0 --pitch 2 -o", takes, tone).succeeds();
    List<Double> semitones = new ArrayList<>();
    for (Path file : files(takes)) {
      float[] take = read(file);
      long crossings =
          IntStream.range(1, take.length).filter(i -> take[i - 1] * take[i] < 0).count();
      semitones.add(12 * Math.log(crossings * RATE / 2000.0 / take.length) / Math.log(2));
    }
    assertThat(semitones).allMatch(shift -> Math.abs(shift) < 2.2);
    assertThat(semitones).anyMatch(shift -> shift > 0.8).anyMatch(shift -> shift < -0.8);
  }

  /** Two impulses in half a millisecond leave only 32 filters, so plain draws would repeat. */
  @Test
  void drawsThatComeOutAlikeAreRejected() throws IOException {
    Run run =
        hubbub("vary --set impulses=2 --set length=0.5 --set decay=0 -o", takes, hit).succeeds();
    assertThat(run.out()).doesNotEndWith("take 9\n");
    List<double[]> colours = files(takes).stream().map(file -> colour(read(file))).toList();
    for (int i = 0; i < colours.size(); i++) {
      for (double[] earlier : colours.subList(0, i)) {
        assertThat(distanceDb(earlier, colours.get(i))).isGreaterThan(0.5);
      }
    }
  }

  @Test
  void drawsThatCannotDifferAreTakenAsTheyCome() throws IOException {
    assertThat(hubbub("vary --set amount=0 -o", takes, hit).succeeds().out()).endsWith("take 9\n");
  }

  @Test
  void aPrintedTakeNumberMakesTheSameFileAgain() throws IOException {
    String listing = hubbub("vary --count 3 --set seed=4 -o", takes, hit).succeeds().out();
    String number = listing.strip().replaceFirst("(?s).* ", "");
    hubbub("vary --count 1 --set seed=4 --set take=" + number + " -o", folder, hit).succeeds();
    assertThat(read(folder.resolve("hit_01.wav"))).isEqualTo(read(takes.resolve("hit_03.wav")));
  }

  @Test
  void takesOfANormalisedHitAreLoweredTogetherAndDoNotClip() throws IOException {
    float[] square = Signals.sine(400, 1, 0.1, RATE);
    IntStream.range(0, square.length).forEach(i -> square[i] = Math.signum(square[i]));
    Run run = hubbub("vary --count 4 --bits 16 -o", takes, write("loud.wav", square)).succeeds();
    assertThat(run.err()).contains("dB lower");
    double firstDb = energyDb(read(takes.resolve("loud_01.wav")));
    for (Path file : files(takes)) {
      assertThat(Signals.peak(read(file))).isLessThan(0.995);
      assertThat(energyDb(read(file))).isCloseTo(firstDb, within(0.01));
    }
  }

  @Test
  void hitsOfOneNameAreToldApartByTheirFolders() throws IOException {
    hubbub("vary --count 1 -o", takes, write("a/01.wav", burst(1)), write("b/01.wav", burst(2)))
        .succeeds();
    assertThat(names(takes)).containsExactly("a_01_01.wav", "b_01_01.wav");
  }

  @Test
  void aRefusalComesBeforeAnythingIsWritten() throws IOException {
    Path taken = write("takes/hit_02.wav", burst(1));
    hubbub("vary -o", takes, hit).isRefused("hit_02.wav", "--force");
    hubbub("vary --force -o", takes, hit, taken).isRefused("is an input");
    hubbub("vary --force -o", takes, hit, folder.resolve("lost.wav")).isRefused("no such file");
    hubbub("vary --count 0 -o", takes, hit).isRefused("--count");
    hubbub("vary --pitch -1 -o", takes, hit).isRefused("--pitch");
    hubbub("vary", hit).isRefused("-o DIR");
    hubbub("vary -o", taken, hit).isRefused("not a folder");
    hubbub("vary -o", folder, hit, "--like", takes).isRefused("at least two");
    hubbub("vary -o", folder, hit, "--like", hit).isRefused("folder of takes");
    write("takes/copy.wav", burst(1));
    hubbub("vary -o", folder, hit, "--like", takes).isRefused("do not differ");
    assertThat(names(takes)).containsExactly("copy.wav", "hit_02.wav");
    assertThat(names(folder)).containsExactly("hit.wav", "takes");
  }

  /** The figures are from a separate implementation of the measure, in NumPy. */
  @ParameterizedTest
  @CsvSource({
    "kick, 1.83, 1.66, 1.46, 2.37",
    "snare_mid, 1.13, 1.20, 1.31, 0.70",
    "snap, 4.00, 4.13, 2.92, 5.08",
    "stomp, 4.96, 5.58, 4.44, 5.09"
  })
  void realTakesMeasureAsTheyDoElsewhere(
      String set, double all, double low, double mid, double high) {
    Spread spread = RealTakes.in(Places.sharedData("hits/" + set)).spread();
    assertThat(Stream.of(Zone.values()).mapToDouble(spread::inDb).toArray())
        .containsExactly(new double[] {all, low, mid, high}, within(0.03));
  }

  @Test
  void takesSpreadLikeRealSnapsInEveryZone() {
    Path snaps = Places.sharedData("hits/snap");
    hubbub("vary --count 30 --set seed=5 -o", takes, snaps.resolve("03.wav"), "--like", snaps)
        .succeeds();
    assertAlike(RealTakes.in(takes).spread(), RealTakes.in(snaps).spread());
  }

  /** Fresh noise for each take varies most in the narrow bands of the bass. */
  @Test
  void aFitLeavesSetControlsAloneAndCarriesOverToThePlugin() throws IOException {
    for (int seed = 0; seed < 12; seed++) {
      write("real/" + seed + ".wav", burst(seed));
    }
    Path real = folder.resolve("real");
    Path preset = folder.resolve("fit.json");
    Path plot = folder.resolve("fit.png");
    hubbub(
            "vary --count 30 --set length=6 --like",
            real,
            hit,
            "--save-preset",
            preset,
            "--plot",
            plot)
        .succeeds();
    assertThat(ImageIO.read(plot.toFile()).getWidth()).isPositive();
    assertThat(Presets.read(preset, Vary.MONO).values()).containsEntry("length", 6f);

    Rig rig = Rig.of(Vary.MONO).rate(RATE);
    Presets.read(preset, Vary.MONO).values().forEach((symbol, value) -> rig.set(symbol, value));
    for (int second = 0; second < 60; second++) {
      write(
          "takes/" + second + ".wav",
          rig.from(second).process(Arrays.copyOf(burst(0), 2 * FRAMES))[0]);
    }
    assertAlike(RealTakes.in(takes).spread(), RealTakes.in(real).spread());
  }

  private static void assertAlike(Spread made, Spread real) {
    assertThat(made.inDb(Zone.ALL) / real.inDb(Zone.ALL)).isBetween(0.8, 1.25);
    for (Zone zone : Zone.values()) {
      assertThat(made.inDb(zone) / real.inDb(zone)).as("%s", zone).isBetween(1 / 1.5, 1.5);
    }
  }

  private static float[] burst(int seed) {
    float[] burst = Signals.noise(seed, 0.1, FRAMES);
    for (int i = 0; i < FRAMES; i++) {
      burst[i] *= (float) Math.exp(-4.0 * i / FRAMES);
    }
    return burst;
  }

  /** Levels in thirds of an octave. */
  private static double[] colour(float[] take) {
    float[] padded = new float[2 * FRAMES];
    System.arraycopy(take, 0, padded, FRAMES / 2, FRAMES);
    return IntStream.range(0, 20)
        .mapToDouble(band -> 125 * Math.pow(2, band / 3.0))
        .map(hertz -> Signals.bandDb(padded, RATE, hertz, 1.26 * hertz))
        .toArray();
  }

  private static double distanceDb(double[] first, double[] second) {
    return Math.sqrt(
        IntStream.range(0, first.length)
            .mapToDouble(i -> Math.pow(first[i] - second[i], 2) / first.length)
            .sum());
  }

  private static double energyDb(float[]... channels) {
    return Signals.levelDb(channels) + Signals.decibels(channels[0].length);
  }

  private Path write(String name, float[] sound) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.resolveSibling(""));
    WaveWriter.write(file, new float[][] {sound}, WaveInfo.of(RATE, Layout.MONO), Depth.FLOAT);
    return file;
  }

  private static float[] read(Path file) {
    return SoundFiles.read(file).channels()[0];
  }

  private static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> listed = Files.list(folder)) {
      return listed.sorted().toList();
    }
  }

  private static List<String> names(Path folder) throws IOException {
    return files(folder).stream().map(file -> String.valueOf(file.getFileName())).toList();
  }
}
