package org.risdesigner.cli;

import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import org.risdesigner.io.file.InputGuard;
import org.risdesigner.io.scenario.Sample;
import org.risdesigner.optimize.SolverResult;
import org.risdesigner.optimize.SolverStatus;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.task.MemoryLimit;
import org.risdesigner.text.ProgramVersion;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/**
 * The command line: finds the command, and turns whatever goes wrong into a one-line message and an
 * exit code.
 */
@Command(
    name = "ris-designer",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    usageHelpWidth = 100,
    versionProvider = Cli.Version.class,
    description = {
      "Finds the least transmit power that meets every user's target, with the help of"
          + " reconfigurable intelligent surfaces.",
      "With no command, or just a file, it opens the window."
    },
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:a valid result",
      "1:an internal failure",
      "2:bad input",
      "3:the targets cannot be met"
    })
public final class Cli {
  static final int VALID = 0;
  static final int INTERNAL_FAILURE = 1;

  /** The exit code for input that the user must mend. */
  public static final int BAD_INPUT = 2;

  static final int INFEASIBLE = 3;

  /**
   * The exit code that asks the launcher to start again with the optimizing compiler. The launcher
   * first tries {@code optimize} without it, and no user sees this code.
   */
  static final int TOO_LARGE_FOR_QUICK_START = 75;

  private static final List<Class<?>> COMMANDS =
      List.of(
          OptimizeCommand.class,
          ChannelsCommand.class,
          PathsCommand.class,
          BenchmarkCommand.class,
          StudyCommand.class,
          MergeCommand.class,
          ReproduceCommand.class,
          CoverageCommand.class,
          SuggestCommand.class,
          StressCommand.class,
          AssessCommand.class,
          ReportCommand.class,
          ImportCommand.class,
          CalibrateCommand.class);

  private Cli() {}

  /**
   * Knows only the command that is asked for, if there is one, since reading the flags of all
   * commands delays every start.
   */
  private static CommandLine commandLineFor(String... args) {
    CommandLine line = new CommandLine(new Cli());
    COMMANDS.stream()
        .filter(type -> args.length > 0 && type.getAnnotation(Command.class).name().equals(args[0]))
        .findFirst()
        .ifPresentOrElse(line::addSubcommand, () -> COMMANDS.forEach(line::addSubcommand));
    return line;
  }

  /** Runs a command and returns its exit code. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    if (inQuickStart()) {
      // Reading a sample on another core loads the reader's classes while the flags are parsed.
      ForkJoinPool.commonPool().execute(Sample.NEAR_FIELD::load);
    }
    try {
      CommandLine line =
          commandLineFor(args)
              .setOut(out)
              .setErr(err)
              .setExpandAtFiles(false)
              .setParameterExceptionHandler((e, ignored) -> reportUsageError(e, err))
              .setExecutionExceptionHandler((e, command, parsed) -> reportFailure(e, err));
      int code = InputGuard.during(() -> line.execute(args));
      if (out.checkError()) {
        err.println(
            "error: Cannot write to standard output, so the result is incomplete. Check that the"
                + " disk has room, and run the command again.");
        return BAD_INPUT;
      }
      return code;
    } catch (OutOfMemoryError e) {
      err.println("error: " + MemoryLimit.EXHAUSTED);
      return BAD_INPUT;
    } finally {
      out.flush();
      err.flush();
    }
  }

  static int exitCodeOf(SolverResult result) {
    return result.solution().isPresent()
        ? VALID
        : result.status() == SolverStatus.INFEASIBLE ? INFEASIBLE : INTERNAL_FAILURE;
  }

  private static int reportUsageError(ParameterException e, PrintWriter err) {
    String hint =
        e instanceof CommandLine.UnmatchedArgumentException unknown
                && !unknown.getSuggestions().isEmpty()
            ? " Did you mean " + unknown.getSuggestions().get(0) + "?"
            : "";
    err.println(
        "error: "
            + String.valueOf(e.getMessage())
                .replaceAll("is not an? (int|long)$", "is not a whole number")
                .replace("is not a double", "is not a number")
            + "."
            + hint
            + " See '"
            + e.getCommandLine().getCommandSpec().qualifiedName()
            + " --help'.");
    return BAD_INPUT;
  }

  private static int reportFailure(Exception e, PrintWriter err) {
    if (e instanceof InvalidInputException || e instanceof InvalidPathException) {
      err.println("error: " + e.getMessage());
      return BAD_INPUT;
    }
    err.println("internal failure: " + e + ". Please report it with the input that caused it.");
    return INTERNAL_FAILURE;
  }

  /** Reads the version from the jar's manifest. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {ProgramVersion.text()};
    }
  }

  /** Tells whether the launcher has started Java without its optimizing compiler. */
  static boolean inQuickStart() {
    return Boolean.getBoolean("ris.quickStart");
  }
}
