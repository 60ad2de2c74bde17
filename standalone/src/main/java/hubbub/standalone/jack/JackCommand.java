package hubbub.standalone.jack;

import hubbub.hosting.StringConstants;
import hubbub.plugin.BadInputException;
import hubbub.plugin.Descriptor;
import hubbub.plugin.Instance;
import hubbub.plugin.Standard;
import hubbub.plugin.WarmUp;
import hubbub.preset.Settings;
import hubbub.standalone.options.EditionOption;
import hubbub.standalone.options.Plugins;
import hubbub.standalone.options.SettingsOptions;
import hubbub.standalone.options.Terminal;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs a plugin live. */
@Command(
    name = "jack",
    description = "Run a plugin live, as a JACK client with MIDI and OSC control.",
    footer = {"", "Example: hubbub jack walla --preset foyer --cc 1=excitement"})
public final class JackCommand implements Callable<Integer> {
  private static final long POLL_MILLIS = 30;

  /** By now a plugin has finished with a file that was replaced. */
  private static final long LAST_USE_SECONDS = 6;

  @Parameters(paramLabel = "PLUGIN", description = "A plugin from hubbub list.")
  private String pluginName;

  @Mixin private SettingsOptions settingsOptions;
  @Mixin private EditionOption edition;

  @Option(
      names = "--name",
      paramLabel = "NAME",
      description = "The client's name. Default: hubbub-PLUGIN.")
  private @Nullable String clientName;

  @Option(
      names = "--input",
      paramLabel = "PORT",
      description = "Connect this port to the next input.")
  private List<String> sources = new ArrayList<>();

  @Option(
      names = "--output",
      paramLabel = "PORT",
      description = "Connect the next output to this port, and not to the sound card.")
  private List<String> destinations = new ArrayList<>();

  @Option(names = "--no-connect", description = "Do not connect the outputs to the sound card.")
  private boolean unconnected;

  @Option(
      names = "--cc",
      paramLabel = "NUMBER=SYMBOL",
      description = "Give a MIDI controller a parameter. Default: 20 to 31 move the first twelve.")
  private List<String> controllers = new ArrayList<>();

  @Option(
      names = "--osc-port",
      paramLabel = "PORT",
      description =
          "The UDP port for OSC. Default: " + OscServer.USUAL_PORT + ", or any if it is busy.")
  private @Nullable Integer oscPort;

  @Option(
      names = "--osc-host",
      paramLabel = "ADDRESS",
      description = "Where to listen for OSC. Default: 127.0.0.1, this computer only.")
  private String oscHost = "127.0.0.1";

  @Option(names = "--window", description = "Open the plugin's window. Closing it ends the client.")
  private boolean windowed;

  @Mixin private Terminal terminal;

  @Override
  public Integer call() throws IOException, InterruptedException {
    Descriptor plugin = Plugins.named(pluginName);
    edition.check(plugin);
    Settings settings = runningFree(settingsOptions.settings(plugin));
    ControlChanges controlChanges = new ControlChanges(plugin, controllers);
    ExecutorService loader = Executors.newSingleThreadExecutor();
    try (OscServer osc = OscServer.open(oscHost, oscPort);
        Client client = Client.open(clientName == null ? "hubbub-" + plugin.id() : clientName)) {
      LivePlugin live =
          new LivePlugin(
              settings.start(client.sampleRate(), terminal), terminal, collecting(loader));
      StringConstants.makeAll();
      WarmUp.ensure(plugin, client.sampleRate());
      JackWindow window = new JackWindow(live, terminal);
      Ports ports = new Ports(client, plugin);
      Cycle cycle = new Cycle(client.address(), ports, live, controlChanges);
      CountDownLatch serverStopped = new CountDownLatch(1);
      client.activate(
          cycle,
          (mode, unused) -> ports.passLatency(mode, live.running().instance().latencyFrames()),
          serverStopped::countDown);
      Runtime.getRuntime().addShutdownHook(new Thread(() -> leave(client, window)));
      connect(ports, plugin);
      osc.start(live, terminal);
      if (windowed) {
        window.open(plugin.name() + " (" + client.name() + ")");
      }
      terminal.say("MIDI controllers: " + controlChanges.summary());
      terminal.say("OSC: /hubbub/SYMBOL VALUE, by UDP to " + osc.address());
      terminal.say(
          "%s is running at %d Hz. Ctrl-C ends it.".formatted(client.name(), client.sampleRate()));
      while (!serverStopped.await(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        followRate(cycle.serverRate(), live, client);
        reportFault(live.running().instance(), window);
        if (!window.serve()) {
          return 0;
        }
      }
      terminal.say("The JACK server has stopped.");
      return 0;
    } finally {
      loader.shutdownNow();
    }
  }

  /**
   * Most live rigs never start the transport, and a generator that waited for it would seem dead.
   */
  private static Settings runningFree(Settings settings) {
    String symbol = Standard.FREE_RUN.symbol();
    boolean undecided =
        settings.plugin().indexOf(symbol) >= 0 && !settings.values().containsKey(symbol);
    return undecided ? settings.with(symbol, 1) : settings;
  }

  private void connect(Ports ports, Descriptor plugin) throws IOException {
    ports.connectInputs(sources);
    ports.connectOutputs(destinations);
    if (destinations.isEmpty() && !unconnected) {
      int left = ports.connectToPlayback();
      if (left > 0) {
        terminal.warn(
            "the sound card has no room for the last "
                + left
                + " outputs, so they are unconnected");
      }
    }
    if (sources.isEmpty() && !plugin.inputs().isEmpty()) {
      terminal.say("The inputs are unconnected, since a microphone could howl: see --input.");
    }
  }

  /** A replaced sound lies outside the heap, which by itself would not notice it. */
  private static Executor collecting(Executor loader) {
    return load ->
        loader.execute(
            () -> {
              load.run();
              CompletableFuture.delayedExecutor(LAST_USE_SECONDS, TimeUnit.SECONDS)
                  .execute(System::gc);
            });
  }

  private void followRate(int serverRate, LivePlugin live, Client client) {
    if (serverRate == live.running().instance().sampleRate()) {
      return;
    }
    try {
      live.restartAt(serverRate);
    } catch (BadInputException e) {
      throw new BadInputException(
          "the server's sample rate changed, and the plugin cannot follow: " + e.getMessage(), e);
    }
    client.recomputeLatencies();
    terminal.say("The server's sample rate changed. Now running at " + serverRate + " Hz.");
  }

  private void reportFault(Instance instance, JackWindow window) {
    Throwable fault = instance.takeFault();
    if (fault != null) {
      String failure = "plugin has stopped, by a fault in Hubbub; please report it: " + fault;
      terminal.warn("the " + failure);
      window.show("The " + failure);
    }
  }

  private void leave(Client client, JackWindow window) {
    window.close();
    client.close();
    terminal.say("The server reported " + client.xruns() + " xruns.");
  }
}
