package org.risdesigner.cli;

import java.io.PrintWriter;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.risdesigner.engine.Engine;
import org.risdesigner.engine.Request;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What every command has: an engine, its two output streams, and a printer for its progress. */
abstract class Subcommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  private final Engine engine = Engine.forOneCommand();

  Engine engine() {
    return engine;
  }

  /** Answers a request, and prints its progress. */
  <R> R run(Request<R> request) {
    return engine.run(request, progress());
  }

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
