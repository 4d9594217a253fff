package org.risdesigner.cli;

import picocli.CommandLine.Option;

/** The flag that limits the threads. */
final class ThreadOption {
  private static final int MOST = 1024;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The most threads to use (default: one per core).")
  private int threads = Runtime.getRuntime().availableProcessors();

  int count() {
    return Flag.range("--threads", threads, 1, MOST);
  }
}
