package hubbub.io;

import java.nio.file.Path;
import java.util.List;

/** Marks the loader of a file that names others, so that a session can watch those too. */
public interface LinkedFiles {
  /** The user's files that would be read with this one, in a fixed order. Some may not exist. */
  List<Path> linkedFrom(Path file);
}
