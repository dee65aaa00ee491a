package org.qsweep.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOError;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.qsweep.internal.foundation.text.Names;
import org.qsweep.internal.run.store.Release;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The entry point, for the launcher and for {@code spark-submit}. */
@Command(
    name = "qsweep",
    description = "Maps where a queueing formula can be trusted, and how wrong it is elsewhere.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT,
    usageHelpWidth = 100,
    sortOptions = false,
    footerHeading = "%nExample:%n",
    footer = {
      "  qsweep run conf/smoke.yaml --out out/smoke",
      "",
      "Exit status: 0 done; 2 bad input; 3 done, but some points failed; 1 anything else."
    })
public final class Main {
  static final int BAD_INPUT = 2;
  static final int SOME_FAILED = 3;

  private static final Map<String, Function<Terminal, Object>> COMMANDS = new LinkedHashMap<>();

  static {
    COMMANDS.put("run", terminal -> new RunCommand(terminal));
    COMMANDS.put("plan", terminal -> new PlanCommand(terminal));
    COMMANDS.put("solve", terminal -> new SolveCommand(terminal));
    COMMANDS.put("inspect", terminal -> new InspectCommand(terminal));
    COMMANDS.put("table", terminal -> new TableCommand(terminal));
    COMMANDS.put("summary", terminal -> new SummaryCommand(terminal));
    COMMANDS.put("fit", terminal -> new FitCommand(terminal));
    COMMANDS.put("plot", terminal -> new PlotCommand(terminal));
    COMMANDS.put("report", terminal -> new ReportCommand(terminal));
    COMMANDS.put("export", terminal -> new ExportCommand(terminal));
    COMMANDS.put("models", terminal -> new ModelsCommand(terminal));
    COMMANDS.put("completion", terminal -> new CompletionCommand(terminal));
    COMMANDS.put(DriverCommand.NAME, terminal -> new DriverCommand(terminal));
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"qsweep " + Release.version()};
    }
  }

  private Main() {}

  public static void main(String[] arguments) {
    Logs.silence();
    PrintStream out =
        new PrintStream(
            new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)), false, UTF_8);
    int status =
        run(
            new Terminal(out, Terminal.standardError(), Boolean.getBoolean("qsweep.terminal")),
            arguments);
    // A cluster takes any exit of a driver's JVM, even with status 0, for a crash.
    if (status != 0 || System.getProperty("spark.submit.deployMode") == null) {
      System.exit(status);
    }
  }

  /** Runs a command, and returns its exit status. */
  public static int run(Terminal terminal, String... arguments) {
    int status;
    try {
      status = commandLine(terminal, arguments).execute(arguments);
    } catch (OutOfMemoryError | IOError | LinkageError e) {
      status = failed(terminal, e);
    }
    terminal.out().flush();
    return status;
  }

  private static CommandLine commandLine(Terminal terminal, String[] arguments) {
    CommandLine line = new CommandLine(new Main());
    // Reading a command's annotations takes time, and the quick commands run without Spark's
    // classes.
    boolean one =
        arguments.length > 0
            && COMMANDS.containsKey(arguments[0])
            && !arguments[0].equals("completion");
    COMMANDS.forEach(
        (name, make) -> {
          if (one ? name.equals(arguments[0]) : !name.equals(DriverCommand.NAME)) {
            line.addSubcommand(name, make.apply(terminal));
          }
        });
    line.setOut(new PrintWriter(terminal.out(), true, UTF_8))
        .setErr(new PrintWriter(terminal.err(), true, UTF_8))
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true);
    line.setParameterExceptionHandler((fault, all) -> misused(terminal, fault, arguments));
    line.setExecutionExceptionHandler((fault, command, parsed) -> failed(terminal, fault));
    return line;
  }

  private static int misused(
      Terminal terminal, CommandLine.ParameterException fault, String[] arguments) {
    CommandLine command = fault.getCommandLine();
    if (arguments.length == 0) {
      command.usage(terminal.err());
      return BAD_INPUT;
    }
    String message = fault.getMessage();
    if (fault instanceof CommandLine.UnmatchedArgumentException unmatched) {
      String typed = unmatched.getUnmatched().get(0);
      if (typed.startsWith("-")) {
        message =
            Names.unknown(
                "option",
                typed,
                command.getCommandSpec().options().stream()
                    .map(option -> option.longestName())
                    .toList());
      } else if (command.getParent() == null) {
        message = Names.unknown("command", typed, command.getSubcommands().keySet());
      }
    }
    terminal.error(message + "; see " + command.getCommandSpec().qualifiedName() + " --help");
    return BAD_INPUT;
  }

  private static int failed(Terminal terminal, Throwable fault) {
    int status = ErrorMessages.status(fault);
    terminal.error(ErrorMessages.describe(fault) + (status == BAD_INPUT ? "" : Logs.record(fault)));
    return status;
  }
}
