package hubbub.lv2;

import hubbub.catalogue.Catalogue;
import hubbub.hosting.ChosenFiles;
import hubbub.hosting.HostMemory;
import hubbub.hosting.HostedPlugin;
import hubbub.hosting.SessionEdition;
import hubbub.hosting.window.EmbeddedWindow;
import hubbub.hosting.window.WindowBounds;
import hubbub.plugin.AudioThread;
import hubbub.plugin.BadInputException;
import hubbub.plugin.Descriptor;
import hubbub.plugin.Log;
import hubbub.plugin.WarmUp;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** One LV2 instance. {@code lv2.c} calls these methods, and passes pointers as their addresses. */
final class Lv2Plugin {
  private static final Map<Long, Lv2Plugin> BY_PORT_TABLE = new ConcurrentHashMap<>();

  private final long portTable;
  private final HostLog log;
  private final HostedPlugin plugin;
  private final Urids urids;
  private final SessionEdition edition;
  private final FileProperties properties;
  private final BlockRunner runner;
  private final SavedState state;

  Lv2Plugin(
      Descriptor descriptor, double sampleRate, long features, long portTable, LongSupplier clock) {
    Feature map =
        Feature.find(features, Uris.MAP)
            .orElseThrow(() -> new BadInputException("the host does not offer " + Uris.MAP));
    urids = new Urids(map::map, descriptor);
    this.portTable = portTable;
    log = new HostLog(descriptor.name(), features);
    plugin = new HostedPlugin(descriptor, sampleRate, log, clock);
    WarmUp.ensure(descriptor, plugin.instance().sampleRate());
    properties = new FileProperties(plugin.files(), urids, log);
    edition = new SessionEdition(descriptor, log);
    runner = new BlockRunner(plugin, edition, properties, urids, portTable);
    state = new SavedState(plugin.files(), edition, urids, log);
    if (Feature.find(features, Uris.WORKER).isEmpty()) {
      plugin.poll(this::doChores);
    }
    BY_PORT_TABLE.put(portTable, this);
  }

  /** Returns null, having logged why, if the plugin cannot run. */
  static @Nullable Lv2Plugin open(long uri, double sampleRate, long features, long portTable) {
    Log log = new HostLog("Hubbub cannot start", features);
    try {
      Descriptor descriptor = find(HostMemory.text(uri));
      Rehearsal.ensure();
      return new Lv2Plugin(descriptor, sampleRate, features, portTable, System::nanoTime);
    } catch (RuntimeException | Error refusal) {
      log.warn(HostedPlugin.explain(refusal));
      return null;
    }
  }

  static void work(long portTable) {
    Lv2Plugin found = BY_PORT_TABLE.get(portTable);
    if (found != null) {
      found.doChores();
    }
  }

  /** Returns whether the host's worker is wanted. */
  @AudioThread
  boolean run(int frames, boolean reactivated, boolean exporting) {
    if (reactivated) {
      plugin.reset();
    }
    return runner.run(frames, exporting);
  }

  int save(long store, long handle, long features) {
    properties.loadRequested();
    return state.save(new StateStore(store, handle, features));
  }

  /** Safe beside {@link #run}, as it must be: Ardour loads presets while it plays. */
  int restore(long retrieve, long handle, long features) {
    properties.loadRequested();
    return state.restore(new StateStore(retrieve, handle, features));
  }

  /** Returns null, having logged why, if there can be no window. */
  @Nullable EmbeddedWindow openWindow(
      long write, long controller, long features, long ports, long bounds) {
    Lv2Window window = window(new Lv2Window.Host(write, controller, features, ports));
    long parent = Feature.find(features, Uris.PARENT).map(Feature::struct).orElse(0L);
    return EmbeddedWindow.open(window, log, parent, WindowBounds.at(bounds), window.scale());
  }

  Lv2Window window(Lv2Window.Host host) {
    return new Lv2Window(plugin, edition, urids, host);
  }

  ChosenFiles files() {
    return plugin.files();
  }

  void close() {
    BY_PORT_TABLE.remove(portTable);
    plugin.close();
    log.close();
  }

  private void doChores() {
    plugin.reportFault();
    properties.loadRequested();
  }

  private static Descriptor find(String uri) {
    return Catalogue.plugins().stream()
        .filter(descriptor -> descriptor.uri().equals(uri))
        .findFirst()
        .orElseThrow(() -> new IllegalStateException(uri + " is missing: install Hubbub again"));
  }
}
