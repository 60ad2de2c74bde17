package hubbub.standalone.audition;

import java.io.PrintWriter;
import java.util.List;

/** The whole hubbub command, so that an example is made by the very call that is shown for it. */
public interface CommandRunner {
  /** Returns the exit status. Any thread may call it. */
  int execute(List<String> arguments, PrintWriter messages);
}
