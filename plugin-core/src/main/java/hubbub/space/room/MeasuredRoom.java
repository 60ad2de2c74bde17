package hubbub.space.room;

import hubbub.dsp.Curves;
import hubbub.dsp.Resampler;
import hubbub.io.audio.Sound;
import hubbub.io.audio.SoundFiles;
import hubbub.plugin.BadInputException;
import hubbub.plugin.Log;
import hubbub.space.ImpulseResponses;
import hubbub.space.Ring;
import hubbub.space.Vector;
import hubbub.space.convolution.Convolver;
import hubbub.space.sofa.EarLabels;
import hubbub.space.sofa.Measurement;
import hubbub.space.sofa.SofaFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Turns a room's measured responses into a convolver. The direct sound is cut from them and the
 * rest is levelled, so that the controls for distance and balance mean what they did.
 */
final class MeasuredRoom {
  private static final double LONGEST_SECONDS = 10;

  // The direct sound is over by the first of these, and the room is all there by the second.
  private static final double DIRECT_SECONDS = 0.002;
  private static final double ROOM_SECONDS = 0.003;

  /** With less of its energy than this after the direct sound, a response has no room in it. */
  private static final double LEAST_LATE_SHARE = 0.002;

  private static final double LATE_SECONDS = 0.015;

  /** What is left of a response after it has lost this share of its energy is not worth playing. */
  private static final double NEGLIGIBLE_SHARE = 1e-9;

  private final Path file;
  private final Log log;
  private final List<float[][]> responses = new ArrayList<>();
  private final int[] responseOf = new int[Ring.DIRECTIONS];
  private final double fileRate;

  private MeasuredRoom(Path file, Log log) throws IOException {
    this.file = file;
    this.log = log;
    fileRate = SofaFile.isHdf(file) ? readSofa() : readSound();
  }

  static Convolver load(Path file, int sampleRate, Log log) throws IOException {
    Convolver room = new MeasuredRoom(file, log).prepare(sampleRate);
    room.rehearse();
    return room;
  }

  private double readSofa() throws IOException {
    SofaFile sofa = new SofaFile(file);
    List<Measurement> measurements = EarLabels.theRightWayRound(sofa.measurements(log), sofa, log);
    List<Measurement> used = new ArrayList<>();
    for (int direction = 0; direction < Ring.DIRECTIONS; direction++) {
      // A slight turn settles ties the same way all round.
      Vector wanted = new Vector().aim(Ring.azimuthDegrees(direction) + 0.01, 0);
      Measurement nearest =
          measurements.stream()
              .max(Comparator.comparingDouble(each -> each.direction.dot(wanted)))
              .orElseThrow();
      if (!used.contains(nearest)) {
        used.add(nearest);
        responses.add(nearest.ears);
      }
      responseOf[direction] = used.indexOf(nearest);
    }
    return sofa.sampleRate();
  }

  private double readSound() {
    Sound sound = SoundFiles.read(file);
    float[][] channels = sound.channels();
    if (channels.length > 2) {
      log.warn("%s has %d channels; the first two are used".formatted(file, channels.length));
    }
    float[][] ears = {channels[0], channels[Math.min(1, channels.length - 1)]};
    double energy = ImpulseResponses.energy(ears, 0);
    if (energy == 0 || !Double.isFinite(energy)) {
      String content = energy == 0 ? "only silence" : "values that are not numbers";
      throw new BadInputException(file + " holds " + content);
    }
    responses.add(ears);
    return sound.sampleRate();
  }

  private Convolver prepare(int sampleRate) {
    requireRoom();
    int frames = responses.stream().mapToInt(this::usefulFrames).max().orElseThrow();
    if (frames > LONGEST_SECONDS * fileRate) {
      frames = (int) (LONGEST_SECONDS * fileRate);
      log.warn("%s: only the first %.0f s are used".formatted(file, LONGEST_SECONDS));
    }
    float[][][] rooms = new float[responses.size()][2][];
    for (int i = 0; i < rooms.length; i++) {
      int onset = ImpulseResponses.onset(responses.get(i));
      for (int ear = 0; ear < 2; ear++) {
        float[] room = ImpulseResponses.fadedOut(responses.get(i)[ear], onset, frames, frames / 50);
        cutDirectSound(room);
        rooms[i][ear] = Resampler.resample(room, fileRate, sampleRate);
      }
    }
    ImpulseResponses.level(rooms, sampleRate);
    return new Convolver(rooms, responseOf);
  }

  private void requireRoom() {
    double lateShare = 0;
    double lastQuarterShare = 0;
    for (float[][] ears : responses) {
      int onset = ImpulseResponses.onset(ears);
      double energy = ImpulseResponses.energy(ears, 0) * responses.size();
      lateShare += ImpulseResponses.energy(ears, onset + (int) (LATE_SECONDS * fileRate)) / energy;
      lastQuarterShare += ImpulseResponses.energy(ears, (onset + 3 * ears[0].length) / 4) / energy;
    }
    if (lateShare < LEAST_LATE_SHARE) {
      throw new BadInputException(
          file
              + " has no echoes in it, so it is not a room; choose it as the HRTF (sofa) if it is one");
    }
    if (lastQuarterShare > 0.15) {
      throw new BadInputException(file + " does not die away, so it is not an impulse response");
    }
  }

  private int usefulFrames(float[][] ears) {
    double negligible = NEGLIGIBLE_SHARE * ImpulseResponses.energy(ears, 0);
    int end = ears[0].length;
    for (double left = 0; left <= negligible; ) {
      end--;
      left += (double) ears[0][end] * ears[0][end] + (double) ears[1][end] * ears[1][end];
    }
    return end + 1 - ImpulseResponses.onset(ears);
  }

  private void cutDirectSound(float[] response) {
    for (int i = 0; i < ROOM_SECONDS * fileRate; i++) {
      double share = (i / fileRate - DIRECT_SECONDS) / (ROOM_SECONDS - DIRECT_SECONDS);
      response[i] *= Curves.smoothStep((float) share);
    }
  }
}
