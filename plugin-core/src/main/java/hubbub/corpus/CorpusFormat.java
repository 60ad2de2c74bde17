package hubbub.corpus;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ShortBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32C;

/**
 * The bytes of a corpus file, which docs/developers/voices.md lays out: a header, then a body of
 * sound, pitch marks, credit and speakers. Faults are reported as {@link IllegalArgumentException}.
 */
public final class CorpusFormat {
  /** A little over two hours of sound. */
  public static final int MOST_FRAMES = 250_000_000;

  static final int HEADER_BYTES = 28;

  private static final byte[] FORMAT = Arrays.copyOf("hubbub-corpus".getBytes(US_ASCII), 16);
  private static final int VERSION = 1;
  private static final int VERSION_AT = 16;
  private static final int LENGTH_AT = 20;
  private static final int CHECKSUM_AT = 24;
  private static final int GRAIN_BYTES = 48;
  private static final int SPEAKER_BYTES = 12;

  private CorpusFormat() {}

  public static void write(Corpus corpus, Path file) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(HEADER_BYTES + sizeOf(corpus)).order(LITTLE_ENDIAN);
    ByteBuffer body = bytes.slice(HEADER_BYTES, bytes.limit() - HEADER_BYTES).order(LITTLE_ENDIAN);
    putSound(body, corpus);
    body.putInt(corpus.marks());
    for (int mark = 0; mark < corpus.marks(); mark++) {
      body.putFloat(corpus.markOffset(mark)).putFloat(corpus.markPeriod(mark));
    }
    putText(body, corpus.credit());
    body.putInt(corpus.speakers().size());
    for (Speaker speaker : corpus.speakers()) {
      putText(body, speaker.name());
      body.putFloat(speaker.pitchHz()).putInt(speaker.grains().size());
      speaker.grains().forEach(grain -> putGrain(body, grain));
    }
    bytes.put(FORMAT).putInt(VERSION).putInt(body.limit()).putInt(checksum(body));
    Files.write(file, bytes.array());
  }

  /** Tells one corpus from another by its sound and by how that is cut and labelled. */
  public static int checksumOf(Corpus corpus) {
    CRC32C sum = new CRC32C();
    ByteBuffer bytes = ByteBuffer.allocate(Corpus.SAMPLE_RATE * Short.BYTES);
    short[] second = new short[Corpus.SAMPLE_RATE];
    for (int start = 0; start < corpus.frames(); start += second.length) {
      corpus.read(start, second, Math.min(second.length, corpus.frames() - start));
      bytes.clear().asShortBuffer().put(second);
      sum.update(bytes);
    }
    for (Speaker speaker : corpus.speakers()) {
      sum.update(bytes.clear().putFloat(speaker.pitchHz()).flip());
      for (Grain grain : speaker.grains()) {
        putGrain(bytes.clear(), grain);
        sum.update(bytes.flip());
      }
    }
    return (int) sum.getValue();
  }

  /** Checks a header against the size of its file, and tells how much follows it. */
  static int bodyBytes(ByteBuffer header, long fileBytes) {
    if (header.limit() < HEADER_BYTES
        || !header.slice(0, FORMAT.length).equals(ByteBuffer.wrap(FORMAT))) {
      throw new IllegalArgumentException(
          "it is another kind of file; `hubbub corpus build` makes a corpus from recordings");
    }
    int version = header.order(LITTLE_ENDIAN).getInt(VERSION_AT);
    if (version != VERSION) {
      throw new IllegalArgumentException(
          "its format is version " + version + ", and this Hubbub reads version " + VERSION);
    }
    int bytes = header.getInt(LENGTH_AT);
    if (bytes != fileBytes - HEADER_BYTES) {
      throw new IllegalArgumentException("its length is wrong; was it copied whole?");
    }
    return bytes;
  }

  /** The corpus keeps the body, for its sound. */
  static Corpus decode(ByteBuffer header, ByteBuffer body) {
    if (checksum(body) != header.getInt(CHECKSUM_AT)) {
      throw new IllegalArgumentException("it is damaged (its checksum is wrong)");
    }
    try {
      return getCorpus(body.order(LITTLE_ENDIAN));
    } catch (BufferUnderflowException e) {
      throw new IllegalArgumentException("it ends too soon", e);
    }
  }

  private static Corpus getCorpus(ByteBuffer body) {
    int soundBytes = getCount(body, Short.BYTES) * Short.BYTES;
    ShortBuffer sound = body.slice().limit(soundBytes).order(LITTLE_ENDIAN).asShortBuffer();
    body.position(body.position() + soundBytes);
    float[] offsets = new float[getCount(body, 2 * Float.BYTES)];
    float[] periods = new float[offsets.length];
    for (int mark = 0; mark < offsets.length; mark++) {
      offsets[mark] = body.getFloat();
      periods[mark] = body.getFloat();
    }
    String credit = getText(body);
    return new Corpus(getSpeakers(body), credit, sound, offsets, periods);
  }

  private static List<Speaker> getSpeakers(ByteBuffer body) {
    List<Speaker> speakers = new ArrayList<>();
    int index = 0;
    int mark = 0;
    for (int left = getCount(body, SPEAKER_BYTES); left > 0; left--) {
      String name = getText(body);
      float pitchHz = body.getFloat();
      Grain[] grains = new Grain[getCount(body, GRAIN_BYTES)];
      for (int i = 0; i < grains.length; i++) {
        grains[i] = getGrain(body, index++, mark);
        mark += grains[i].marks();
      }
      speakers.add(new Speaker(name, pitchHz, List.of(grains)));
    }
    return speakers;
  }

  private static Grain getGrain(ByteBuffer body, int index, int firstMark) {
    Manner manner = Manner.ofCode(body.getInt());
    int start = body.getInt();
    int frames = body.getInt();
    int marks = body.getInt();
    float levelDb = body.getFloat();
    float pitchHz = body.getFloat();
    float alphaDb = body.getFloat();
    Grain.Nucleus vowel =
        new Grain.Nucleus(
            body.getInt(), body.getInt(), body.getFloat(), body.getFloat(), body.getFloat());
    return new Grain(
        index, manner, start, frames, firstMark, marks, levelDb, pitchHz, alphaDb, vowel);
  }

  private static void putGrain(ByteBuffer body, Grain grain) {
    Grain.Nucleus vowel = grain.nucleus();
    body.putInt(grain.manner().code());
    body.putInt(grain.start()).putInt(grain.frames()).putInt(grain.marks());
    body.putFloat(grain.levelDb()).putFloat(grain.pitchHz()).putFloat(grain.alphaDb());
    body.putInt(vowel.start()).putInt(vowel.frames()).putFloat(vowel.levelDb());
    body.putFloat(vowel.firstFormantHz()).putFloat(vowel.secondFormantHz());
  }

  private static void putSound(ByteBuffer body, Corpus corpus) {
    body.putInt(corpus.frames());
    short[] second = new short[Corpus.SAMPLE_RATE];
    for (int start = 0; start < corpus.frames(); start += second.length) {
      int frames = Math.min(second.length, corpus.frames() - start);
      corpus.read(start, second, frames);
      body.asShortBuffer().put(second, 0, frames);
      body.position(body.position() + frames * Short.BYTES);
    }
  }

  private static int sizeOf(Corpus corpus) {
    int bytes = 4 * Integer.BYTES + corpus.credit().getBytes(UTF_8).length;
    bytes += corpus.frames() * Short.BYTES + corpus.marks() * 2 * Float.BYTES;
    for (Speaker speaker : corpus.speakers()) {
      bytes += SPEAKER_BYTES + speaker.name().getBytes(UTF_8).length;
      bytes += speaker.grains().size() * GRAIN_BYTES;
    }
    return bytes;
  }

  /** A count is believed only if that many items could follow it. */
  private static int getCount(ByteBuffer body, int itemBytes) {
    int count = body.getInt();
    if (count < 0 || count > body.remaining() / itemBytes) {
      throw new BufferUnderflowException();
    }
    return count;
  }

  private static String getText(ByteBuffer body) {
    byte[] text = new byte[getCount(body, 1)];
    body.get(text);
    return new String(text, UTF_8);
  }

  private static void putText(ByteBuffer body, String text) {
    byte[] bytes = text.getBytes(UTF_8);
    body.putInt(bytes.length).put(bytes);
  }

  private static int checksum(ByteBuffer body) {
    CRC32C sum = new CRC32C();
    sum.update(body.duplicate().rewind());
    return (int) sum.getValue();
  }
}
