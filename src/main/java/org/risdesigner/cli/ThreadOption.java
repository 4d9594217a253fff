package org.risdesigner.cli;

import picocli.CommandLine.Option;

/** The flag that limits the threads. */
final class ThreadOption {
  private static final int MAX_THREADS = 1024;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The most threads to use (default: one per core).")
  private int threads = Runtime.getRuntime().availableProcessors();

  int count() {
    return FlagValues.range("--threads", threads, 1, MAX_THREADS);
  }
}
