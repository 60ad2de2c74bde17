package hubbub.standalone.options;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Writes text that a shell will read. */
public final class Shell {
  /** Nothing here is special in an argument, so a recipe's {@code size=96} stays easy to read. */
  private static final String PLAIN_WORD = "[\\w@%+=:,./-]+";

  private Shell() {}

  /** The word that starts this command: "hubbub", or its path if the shell would not find it. */
  public static String launcher() {
    String launcher = System.getProperty("hubbub.launcher");
    return launcher == null || isOnPath(Path.of(launcher)) ? "hubbub" : quote(launcher);
  }

  public static String quote(Path path) {
    return quote(path.toString());
  }

  /** The text as one word, in quotes only if it needs them. */
  public static String quote(String text) {
    return text.matches(PLAIN_WORD) ? text : "'" + text.replace("'", "'\\''") + "'";
  }

  private static boolean isOnPath(Path launcher) {
    Optional<Path> found =
        Stream.of(Objects.toString(System.getenv("PATH"), "").split(":", -1))
            .map(folder -> Path.of(folder, "hubbub"))
            .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
            .findFirst();
    try {
      return found.isPresent() && Files.isSameFile(found.get(), launcher);
    } catch (IOException gone) {
      return false;
    }
  }
}
