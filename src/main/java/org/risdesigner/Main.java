package org.risdesigner;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import org.risdesigner.cli.Cli;
import org.risdesigner.cli.ConsoleWriter;
import org.risdesigner.ui.window.DesignerApp;

/**
 * Opens the window, or runs a command. It does not extend JavaFX's Application, so that it starts
 * from the class path.
 */
public final class Main {
  private Main() {}

  /** Runs the program, and exits with its code. */
  public static void main(String[] args) {
    // Charts are drawn off screen by AWT, whose own toolkit must not start beside JavaFX's.
    System.setProperty("java.awt.headless", "true");
    PrintWriter err = ConsoleWriter.of(System.err, "stderr");
    System.exit(
        asksForWindow(args)
            ? openWindow(args, err)
            : Cli.run(
                ConsoleWriter.of(new FileOutputStream(FileDescriptor.out), "stdout"), err, args));
  }

  /**
   * A single argument is a file if it has an extension or exists; otherwise it is a command,
   * perhaps misspelt.
   */
  static boolean asksForWindow(String... args) {
    return args.length == 0
        || (args.length == 1
            && !args[0].startsWith("-")
            && (args[0].contains(".") || new File(args[0]).isFile()));
  }

  private static int openWindow(String[] args, PrintWriter err) {
    if (DesignerApp.open(args)) {
      return 0;
    }
    err.println(
        "error: The window cannot open: there is no display, or GTK 3 is not installed. Without"
            + " one, use: ris-designer optimize "
            + (args.length == 0 ? "sample-scenarios/far-field.json" : args[0])
            + " --charts out");
    return Cli.BAD_INPUT;
  }
}
