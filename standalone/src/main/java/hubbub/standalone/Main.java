package hubbub.standalone;

import static java.nio.charset.StandardCharsets.UTF_8;

import hubbub.io.audio.Depth;
import hubbub.io.text.Numbers;
import hubbub.io.time.FrameRate;
import hubbub.plugin.BadInputException;
import hubbub.standalone.audition.CommandRunner;
import hubbub.standalone.install.InstallCommand;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.TypeConversionException;

/**
 * The hubbub command. A subcommand is a {@code Callable<Integer>} or {@code Runnable} that simply
 * throws: see {@link Failures}. Each is given {@code --help}.
 */
@Command(
    name = "hubbub",
    synopsisSubcommandLabel = "COMMAND",
    description = "Crowds, ambiences and variations for sound post-production.",
    footer = {
      "",
      "Try: hubbub render walla --preset busy-bar --duration 30 -o crowd.wav",
      "Each command has its own --help."
    })
public final class Main implements CommandRunner {
  private static final int HELP_COLUMNS = 100;

  private Main() {}

  public static void main(String[] arguments) {
    PrintWriter out = new PrintWriter(new OutputStreamWriter(System.out, UTF_8), true);
    PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true);
    System.exit(run(out, err, arguments));
  }

  /** Runs a command and returns its exit status. */
  public static int run(PrintWriter out, PrintWriter err, String... arguments) {
    // Reading the options of every subcommand would slow each start. Only install needs them all,
    // for the man page and the completion.
    List<Class<?>> named =
        Commands.topLevel().stream()
            .filter(type -> arguments.length > 0 && nameOf(type).equals(arguments[0]))
            .toList();
    boolean whole = named.isEmpty() || named.contains(InstallCommand.class);
    CommandLine command = build(whole ? Commands.topLevel() : named);
    try {
      return command.setOut(out).setErr(err).execute(arguments);
    } catch (OutOfMemoryError e) {
      return Failures.ofExecution(e, command);
    } finally {
      out.flush();
      err.flush();
    }
  }

  @Override
  public int execute(List<String> arguments, PrintWriter messages) {
    return run(messages, messages, arguments.toArray(String[]::new));
  }

  /** The whole command, with every subcommand and option. */
  public static CommandLine commandLine() {
    return build(Commands.topLevel());
  }

  /** The version in the jar's manifest. */
  private static String version() {
    return Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "dev");
  }

  private static CommandLine build(List<Class<?>> subcommands) {
    CommandLine command = new CommandLine(new Main());
    CommandSpec spec = command.getCommandSpec().version("Hubbub " + version());
    spec.addOption(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Print the version.")
            .build());
    subcommands.forEach(command::addSubcommand);
    if (subcommands.contains(ModelCommand.class)) {
      Commands.underModel()
          .forEach(command.getSubcommands().getOrDefault("model", command)::addSubcommand);
    }
    addHelp(command);
    return command
        .registerConverter(Depth.class, converter(Depth::parse))
        .registerConverter(FrameRate.class, converter(FrameRate::parse))
        .registerConverter(Double.class, converter(Main::number))
        .registerConverter(double.class, converter(Main::number))
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setOverwrittenOptionsAllowed(true)
        .setUsageHelpWidth(HELP_COLUMNS)
        .setUsageHelpLongOptionsMaxWidth(26)
        .setParameterExceptionHandler((wrongCall, unused) -> Failures.ofCall(wrongCall))
        .setExecutionExceptionHandler((fault, where, unused) -> Failures.ofExecution(fault, where));
  }

  private static void addHelp(CommandLine command) {
    CommandSpec spec = command.getCommandSpec();
    if (spec.findOption("--help") == null) {
      spec.addOption(
          OptionSpec.builder("-h", "--help")
              .usageHelp(true)
              .description("Show this help.")
              .build());
    }
    spec.usageMessage().sortOptions(false).abbreviateSynopsis(true);
    command.getSubcommands().values().forEach(Main::addHelp);
  }

  private static String nameOf(Class<?> type) {
    return type.getAnnotation(Command.class).name();
  }

  private static double number(String text) {
    return Numbers.parse(text).orElseThrow(() -> new BadInputException(Numbers.whyNot(text)));
  }

  private static <T> ITypeConverter<T> converter(Function<String, T> parser) {
    return text -> {
      try {
        return parser.apply(text);
      } catch (BadInputException e) {
        throw new TypeConversionException(e.getMessage());
      }
    };
  }
}
