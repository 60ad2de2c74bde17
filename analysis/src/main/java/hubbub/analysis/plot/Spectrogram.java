package hubbub.analysis.plot;

import hubbub.dsp.Curves;
import hubbub.dsp.Decibels;
import hubbub.dsp.Fft;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import javax.imageio.ImageIO;

/**
 * A bare spectrogram: the whole sound from left to right, and frequency upwards on a logarithmic
 * scale. Each row shows the power in its band, so pink noise is even. The strongest is brightest.
 */
public final class Spectrogram {
  public static final int WIDTH = 800;
  public static final int HEIGHT = 160;

  private static final double LOWEST_HZ = 40;
  private static final double HIGHEST_HZ = 20_000;
  private static final double RANGE_DB = 66;
  private static final double WINDOW_SECONDS = 0.04;
  private static final int SHADES = 64;

  /** From the weakest to the strongest, in rising lightness. */
  private static final int[] COLOURS = {0x0B0D10, 0x1D1A48, 0x67236F, 0xC2485A, 0xF29A4C, 0xFDF3C4};

  private final int sampleRate;
  private final Fft fft;
  private final float[] window;
  private final float[] real;
  private final float[] imaginary;

  /** Where each row starts, in bins, and where the last one ends. */
  private final double[] edges = new double[HEIGHT + 1];

  private Spectrogram(int sampleRate) {
    this.sampleRate = sampleRate;
    fft = new Fft(Fft.sizeFor(WINDOW_SECONDS * sampleRate));
    window = new float[fft.size()];
    real = new float[fft.size()];
    imaginary = new float[fft.size()];
    for (int i = 0; i < window.length; i++) {
      window[i] = (float) (0.5 - 0.5 * Math.cos(2 * Math.PI * i / window.length));
    }
    Arrays.setAll(edges, this::edgeOf);
  }

  /** Draws the channels' summed power, in which opposite phases do not cancel. */
  public static byte[] png(float[][] channels, int sampleRate) throws IOException {
    Spectrogram spectrogram = new Spectrogram(sampleRate);
    double[][] powers = new double[WIDTH][HEIGHT];
    for (int column = 0; column < WIDTH; column++) {
      for (float[] channel : channels) {
        spectrogram.transform(channel, (int) ((column + 0.5) * channel.length / WIDTH));
        spectrogram.addBands(powers[column]);
      }
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ImageIO.write(imageOf(powers), "png", bytes);
    return bytes.toByteArray();
  }

  /** Where a frequency lies, from 0 at the foot to 1 at the top. */
  public static double heightOf(double hertz) {
    return Math.log(hertz / LOWEST_HZ) / Math.log(HIGHEST_HZ / LOWEST_HZ);
  }

  /** Bin n reaches from n to n + 1 on this scale, with its frequency in the middle. */
  private double edgeOf(int row) {
    double hertz = Curves.taper(LOWEST_HZ, HIGHEST_HZ, (double) row / HEIGHT, true);
    return Math.min(hertz / sampleRate, 0.5) * fft.size() + 0.5;
  }

  private void transform(float[] channel, int middle) {
    for (int i = 0; i < window.length; i++) {
      int frame = middle - window.length / 2 + i;
      real[i] = frame >= 0 && frame < channel.length ? window[i] * channel[frame] : 0;
    }
    Arrays.fill(imaginary, 0);
    fft.forward(real, imaginary);
  }

  private void addBands(double[] powers) {
    for (int row = 0; row < HEIGHT; row++) {
      for (int bin = (int) edges[row]; bin < edges[row + 1]; bin++) {
        double overlap = Math.min(bin + 1, edges[row + 1]) - Math.max(bin, edges[row]);
        powers[row] += overlap * (real[bin] * real[bin] + imaginary[bin] * imaginary[bin]);
      }
    }
  }

  private static BufferedImage imageOf(double[][] powers) {
    double strongest = Arrays.stream(powers).flatMapToDouble(Arrays::stream).max().orElseThrow();
    BufferedImage image =
        new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_BYTE_INDEXED, palette());
    for (int column = 0; strongest > 0 && column < WIDTH; column++) {
      for (int row = 0; row < HEIGHT; row++) {
        double strength = 1 + Decibels.ofPower(powers[column][row] / strongest) / RANGE_DB;
        int shade = Curves.clamp((int) (strength * SHADES), 0, SHADES - 1);
        image.getRaster().setSample(column, HEIGHT - 1 - row, 0, shade);
      }
    }
    return image;
  }

  private static IndexColorModel palette() {
    return new IndexColorModel(Byte.SIZE, SHADES, primary(16), primary(8), primary(0));
  }

  private static byte[] primary(int shift) {
    byte[] levels = new byte[SHADES];
    for (int shade = 0; shade < SHADES; shade++) {
      double place = (COLOURS.length - 1.0) * shade / SHADES;
      int below = (int) place;
      double from = (COLOURS[below] >> shift) & 0xFF;
      double to = (COLOURS[below + 1] >> shift) & 0xFF;
      levels[shade] = (byte) Math.round(Curves.mix(from, to, place - below));
    }
    return levels;
  }
}
