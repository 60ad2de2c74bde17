package hubbub.picture.analysis;

import static hubbub.picture.analysis.Raster.HEIGHT;
import static hubbub.picture.analysis.Raster.WIDTH;

import java.util.List;

/**
 * Measures all that comes from brightness, frame after frame. The loops over a row are kept small
 * and on one index, which is what the compiler turns into vector instructions.
 */
final class LightMeter {
  /** How long the running average remembers. In seconds, so that the frame rate does not matter. */
  private static final double MEMORY_SECONDS = 0.1;

  /** Changes this small are a codec's doing, and would make a still picture pump. */
  private static final float CODEC_NOISE = 3f / Raster.FULL;

  /** Motion is logarithmic between these, so that a small object and a fast pan both register. */
  private static final double FAINTEST_MOTION = 0.001;

  private static final double FULLEST_MOTION = 0.25;

  /** A little short of what full-range noise measures. */
  private static final double FULLEST_ROUGHNESS = 0.25;

  /** Holds a black strip's centre of gravity in its middle. */
  private static final double BALLAST = 0.002;

  /** Rec. 709's weights, in ten-thousandths. */
  private static final int RED_WEIGHT = 2126;

  private static final int GREEN_WEIGHT = 7152;
  private static final int BLUE_WEIGHT = 722;
  private static final float LUMA_STEP = 1e-4f / Raster.FULL;

  private static final int ROWS_PER_BAND = HEIGHT / Footage.PROFILE_ROWS;

  private final int[] weighted = new int[WIDTH];
  private final int[] runningTotal = new int[WIDTH + 1];
  private final float[] lastRow = new float[WIDTH];
  private final float[] shifted = new float[WIDTH];
  private final float[][] luma = new float[HEIGHT][WIDTH];
  private final float[][] average = new float[HEIGHT][WIDTH];
  private final float[][] leftOfSlice = new float[HEIGHT][Strips.SLICES + 1];
  private final Columns light = new Columns(HEIGHT);
  private final Columns squares = new Columns(HEIGHT);
  private final Columns leverage = new Columns(HEIGHT);
  private final Columns changes = new Columns(HEIGHT);
  private final Columns steps = new Columns(HEIGHT);
  private final Columns edges = new Columns(2 * HEIGHT);
  private final List<Columns> all = List.of(light, squares, leverage, changes, steps, edges);
  private boolean started;
  private float share;

  /** Measures a picture that appears some time after the one before. */
  void measure(int[][] pixels, double elapsedSeconds) {
    share = (float) (1 - Math.exp(-elapsedSeconds / MEMORY_SECONDS));
    for (int y = 0; y < HEIGHT; y++) {
      remember(luma[y], average[y], share);
      System.arraycopy(luma[y], 0, lastRow, 0, WIDTH);
      weigh(pixels[y]);
      scale(luma[y]);
      if (!started) {
        System.arraycopy(luma[y], 0, average[y], 0, WIDTH);
      }
      sumLight(luma[y]);
      sumChanges(luma[y], average[y]);
      sumSteps(luma[y]);
      sumEdges(luma[y], luma[Math.max(0, y - 1)]);
      sumSlices(leftOfSlice[y]);
    }
    for (int x = 0; x < WIDTH; x++) {
      leverage.sums[x] = (x + 0.5f) * light.sums[x];
    }
    all.forEach(Columns::close);
    started = true;
  }

  void write(Page page, int moment) {
    for (int strip = 0; strip < Strips.ALL; strip++) {
      double mean = light.mean(strip);
      double deviation = Columns.deviation(squares.mean(strip), mean * mean);
      double across = leverage.mean(strip) - mean * Strips.leftEdge(Strips.firstSlice(strip));
      page.put(moment, strip, Feature.BRIGHTNESS, mean);
      page.put(moment, strip, Feature.BRIGHTNESS_DEVIATION, deviation);
      page.put(moment, strip, Feature.MOTION, motionOf(changes.mean(strip)));
      page.put(moment, strip, Feature.FRESHNESS, freshnessOf(strip));
      page.put(moment, strip, Feature.ROUGHNESS, edges.mean(strip) / FULLEST_ROUGHNESS);
      page.put(moment, strip, Feature.CENTRE_ACROSS, centre(across / Strips.width(strip), mean));
      writeRowFeatures(page, moment, strip);
    }
    for (int slice = 0; slice < Strips.SLICES; slice++) {
      writeProfile(page, moment, slice);
    }
  }

  /** The variance within rows is what the variance between rows leaves of the whole. */
  private void writeRowFeatures(Page page, int moment, int strip) {
    int first = Strips.firstSlice(strip);
    int end = Strips.endSlice(strip);
    double width = Strips.width(strip);
    double squaredSums = 0;
    double down = 0;
    for (int y = 0; y < HEIGHT; y++) {
      double sum = leftOfSlice[y][end] - leftOfSlice[y][first];
      squaredSums += sum * sum;
      down += (y + 0.5) * sum;
    }
    double within = Columns.deviation(squares.mean(strip), squaredSums / (width * width * HEIGHT));
    double centre = centre(down / (width * HEIGHT * HEIGHT), light.mean(strip));
    page.put(moment, strip, Feature.ROW_VARIANCE, within);
    page.put(moment, strip, Feature.CENTRE_DOWN, centre);
  }

  private void writeProfile(Page page, int moment, int slice) {
    float perPoint = 1f / (ROWS_PER_BAND * (Strips.leftEdge(slice + 1) - Strips.leftEdge(slice)));
    for (int band = 0; band < Footage.PROFILE_ROWS; band++) {
      float sum = 0;
      for (int y = band * ROWS_PER_BAND; y < (band + 1) * ROWS_PER_BAND; y++) {
        sum += leftOfSlice[y][slice + 1] - leftOfSlice[y][slice];
      }
      page.putProfile(moment, slice, band, sum * perPoint);
    }
  }

  /** In steady motion, each frame adds as much distance as the average has just made up. */
  private double freshnessOf(int strip) {
    double madeUp = share * changes.mean(strip);
    return madeUp > 0 ? steps.mean(strip) / madeUp : 0;
  }

  private static double motionOf(double meanChange) {
    return Math.log(1 + meanChange / FAINTEST_MOTION)
        / Math.log(1 + FULLEST_MOTION / FAINTEST_MOTION);
  }

  private static double centre(double leverage, double weight) {
    return (leverage + BALLAST / 2) / (weight + BALLAST);
  }

  /** Equation 1 in Unemi. Its target is never quite 0, or a black row would go denormal. */
  private static void remember(float[] row, float[] averageRow, float share) {
    for (int x = 0; x < WIDTH; x++) {
      averageRow[x] += share * (row[x] + 1e-9f - averageRow[x]);
    }
  }

  private void weigh(int[] pixels) {
    for (int x = 0; x < WIDTH; x++) {
      int pixel = pixels[x];
      weighted[x] =
          RED_WEIGHT * Raster.red(pixel)
              + GREEN_WEIGHT * Raster.green(pixel)
              + BLUE_WEIGHT * Raster.blue(pixel);
    }
  }

  private void scale(float[] row) {
    for (int x = 0; x < WIDTH; x++) {
      row[x] = weighted[x] * LUMA_STEP;
    }
  }

  private void sumLight(float[] row) {
    float[] sums = light.sums;
    float[] squareSums = squares.sums;
    for (int x = 0; x < WIDTH; x++) {
      sums[x] += row[x];
      squareSums[x] += row[x] * row[x];
    }
  }

  private void sumChanges(float[] row, float[] averageRow) {
    float[] sums = changes.sums;
    for (int x = 0; x < WIDTH; x++) {
      sums[x] += Math.max(0, Math.abs(row[x] - averageRow[x]) - CODEC_NOISE);
    }
  }

  private void sumSteps(float[] row) {
    float[] sums = steps.sums;
    for (int x = 0; x < WIDTH; x++) {
      sums[x] += Math.abs(row[x] - lastRow[x]);
    }
  }

  private void sumEdges(float[] row, float[] above) {
    float[] sums = edges.sums;
    shifted[0] = row[0];
    System.arraycopy(row, 0, shifted, 1, WIDTH - 1);
    for (int x = 0; x < WIDTH; x++) {
      sums[x] += Math.abs(row[x] - shifted[x]) + Math.abs(row[x] - above[x]);
    }
  }

  private void sumSlices(float[] totals) {
    int total = 0;
    for (int x = 0; x < WIDTH; x++) {
      total += weighted[x];
      runningTotal[x + 1] = total;
    }
    for (int slice = 1; slice <= Strips.SLICES; slice++) {
      totals[slice] = runningTotal[Strips.leftEdge(slice)] * LUMA_STEP;
    }
  }
}
