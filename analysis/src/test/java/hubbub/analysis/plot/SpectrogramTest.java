package hubbub.analysis.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hubbub.testing.Signals;
import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class SpectrogramTest {
  private static final int RATE = 48_000;

  @Test
  void aToneInOppositePhasesIsDrawnAtItsFrequencyForAsLongAsItLasts() throws IOException {
    float[] left = Arrays.copyOf(Signals.sine(1000, 0.1, 0.5, RATE), RATE);
    float[] right = Arrays.copyOf(Signals.sine(1000, -0.1, 0.5, RATE), RATE);
    Raster shades = shadesOf(left, right);

    int brightest =
        IntStream.range(0, Spectrogram.HEIGHT)
            .boxed()
            .max(Comparator.comparingInt(y -> shades.getSample(Spectrogram.WIDTH / 4, y, 0)))
            .orElseThrow();
    assertThat(1 - (brightest + 0.5) / Spectrogram.HEIGHT)
        .isCloseTo(Spectrogram.heightOf(1000), within(0.01));
    assertThat(shades.getSample(Spectrogram.WIDTH * 3 / 4, brightest, 0)).isZero();
  }

  @Test
  void silenceIsDark() throws IOException {
    Raster shades = shadesOf(new float[10]);

    assertThat(shades.getSamples(0, 0, Spectrogram.WIDTH, Spectrogram.HEIGHT, 0, (int[]) null))
        .containsOnly(0);
  }

  private static Raster shadesOf(float[]... channels) throws IOException {
    return ImageIO.read(new ByteArrayInputStream(Spectrogram.png(channels, RATE))).getRaster();
  }
}
