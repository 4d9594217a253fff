package org.risdesigner.cli;
import picocli.CommandLine.Option;
import org.risdesigner.scenario.InvalidInputException;

/** The flag that limits the threads. */
final class ThreadOption {
  private static final int MOST = 1024;

  @Option(names = "--threads", paramLabel = "N", description = "The most threads to use (default: one per core).")
  private int threads = Runtime.getRuntime().availableProcessors();

  int count() {
    if (threads < 1 || threads > MOST) {
      throw new InvalidInputException("--threads must be from 1 to " + MOST + ", not " + threads + ".");
    }
    return threads;
  }
}
