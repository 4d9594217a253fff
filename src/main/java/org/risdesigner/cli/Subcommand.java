package org.risdesigner.cli;

import java.io.PrintWriter;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What every command has: its two output streams, and a printer for its progress. */
abstract class Subcommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  /** Returns the stream for results. */
  PrintWriter out() {
    return Objects.requireNonNull(spec).commandLine().getOut();
  }

  /** Returns the stream for progress, notes, warnings and errors. */
  PrintWriter err() {
    return Objects.requireNonNull(spec).commandLine().getErr();
  }

  ProgressPrinter progress() {
    return new ProgressPrinter(err());
  }
}
