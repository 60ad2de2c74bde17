package hubbub.plugin;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The declaration of a file that the user may choose, and how to turn it into a resource.
 *
 * @param label what windows and hosts call it
 * @param extensions usual endings, without the dot, for a file chooser
 */
public record FileSlot<T>(
    String symbol, String label, String description, List<String> extensions, Loader<T> loader) {

  /** Builds a resource, away from the audio thread, complete with every buffer that it needs. */
  @FunctionalInterface
  public interface Loader<T> {
    /**
     * Builds the resource from the file, or the built-in one when there is no file.
     *
     * @throws BadInputException when the file cannot be used
     */
    T load(Optional<Path> file, int sampleRate, Log log) throws IOException;
  }

  public FileSlot {
    extensions = List.copyOf(extensions);
  }

  /** A slot whose label is its symbol, capitalised. */
  public FileSlot(String symbol, String description, List<String> extensions, Loader<T> loader) {
    this(symbol, Parameter.labelOf(symbol), description, extensions, loader);
  }
}
