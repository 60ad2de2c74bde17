package hubbub.hosting;

import static java.nio.charset.StandardCharsets.UTF_8;

import hubbub.io.LinkedFiles;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/**
 * Tells whether a file still holds what a session was made with. Sessions store the result, so the
 * method is fixed for good.
 */
final class ContentHash {
  private static final int PIECE_BYTES = 1 << 18;

  /** A reel can fill a disk, so of a larger file only this many pieces are read, evenly spread. */
  private static final int MOST_PIECES = 1024;

  /** A scene can name hundreds of long recordings. */
  private static final int MOST_PIECES_OF_LINKED = 16;

  private static final String WITH_LINKED = "sha256-linked:";

  private ContentHash() {}

  /** Empty for what cannot be read, which the file's loader will put into words. */
  static Optional<String> of(Path file) {
    return of(file, MOST_PIECES);
  }

  /** The same, over the files that it names too. Their folders may move. */
  static Optional<String> of(Path file, LinkedFiles links) {
    return of(file).map(own -> join(own, links.linkedFrom(file)));
  }

  static boolean coversLinkedFiles(String hash) {
    return hash.startsWith(WITH_LINKED);
  }

  private static String join(String own, List<Path> linked) {
    if (linked.isEmpty()) {
      return own;
    }
    MessageDigest digest = newDigest();
    digest.update(own.getBytes(UTF_8));
    for (Path file : linked) {
      digest.update(("\n" + of(file, MOST_PIECES_OF_LINKED).orElse("missing")).getBytes(UTF_8));
    }
    return WITH_LINKED + HexFormat.of().formatHex(digest.digest());
  }

  private static Optional<String> of(Path file, int mostPieces) {
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    try (FileChannel channel = FileChannel.open(file)) {
      return Optional.of(of(channel, mostPieces));
    } catch (IOException unknown) {
      return Optional.empty();
    }
  }

  private static String of(FileChannel channel, int mostPieces) throws IOException {
    long size = channel.size();
    boolean whole = size <= (long) mostPieces * PIECE_BYTES;
    MessageDigest digest = newDigest();
    ByteBuffer bytes = ByteBuffer.allocate(PIECE_BYTES);
    for (long piece = 0; piece < mostPieces && piece * PIECE_BYTES < size; piece++) {
      long start = whole ? piece * PIECE_BYTES : piece * (size - PIECE_BYTES) / (mostPieces - 1);
      fill(bytes.clear(), channel.position(start));
      digest.update(bytes.flip());
    }
    String kind = whole ? "sha256:" : "sha256-sampled:" + size + ":";
    return kind + HexFormat.of().formatHex(digest.digest());
  }

  private static MessageDigest newDigest() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java runtime has SHA-256", e);
    }
  }

  private static void fill(ByteBuffer bytes, FileChannel channel) throws IOException {
    int count = 0;
    while (count >= 0 && bytes.hasRemaining()) {
      count = channel.read(bytes);
    }
  }
}
