package hubbub.standalone.jack;

import hubbub.hosting.ChosenFiles;
import hubbub.hosting.FileChoice;
import hubbub.plugin.AudioThread;
import hubbub.plugin.Instance;
import hubbub.plugin.Log;
import hubbub.ui.link.Report;
import java.util.concurrent.Executor;

/**
 * Loads what OSC or the window asks for on an executor, so that controls go on moving meanwhile.
 */
final class FileLoader {
  private final Instance instance;
  private final ChosenFiles files;
  private final Executor executor;

  FileLoader(Instance instance, Log log, Executor executor) {
    this.instance = instance;
    this.executor = executor;
    files = new ChosenFiles(instance, log);
  }

  void load(int slot, FileChoice choice) {
    instance.loadRequested();
    executor.execute(
        () -> {
          try {
            files.choose(slot, choice);
          } finally {
            instance.loadEnded();
          }
        });
  }

  @AudioThread
  void showStatus() {
    files.showStatus();
  }

  void describe(Report report) {
    files.describe(report);
  }
}
