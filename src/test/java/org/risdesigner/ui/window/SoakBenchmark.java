package org.risdesigner.ui.window;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import javafx.scene.Node;
import javafx.scene.control.TableCell;
import org.risdesigner.scenario.Vec3;

/**
 * In the traced office with a zone, drags a user, optimizes and keeps the design 200 times, and
 * prints the heap and the threads. Run by bench/run.
 */
public final class SoakBenchmark extends WindowTestBase {
  private static final int ROUNDS = 200;
  private static final int KEPT = 4;
  private static final List<String> PAGES =
      List.of("#side-inspector", "#side-coverage", "#side-placement");

  private SoakBenchmark() {}

  /** Runs the rounds. */
  public static void main(String[] args) {
    SoakBenchmark soak = new SoakBenchmark();
    soak.alone(1280, 720, soak::rounds);
  }

  private void rounds() {
    press("#tool-zone");
    dragFromTo(plan(2, 1), plan(8, 11));
    press("#view-both");
    for (int round = 1; round <= ROUNDS; round++) {
      Vec3 from = items().users().get(0).position();
      dragFromTo(plan(from.x(), from.y()), plan(17 + round % 2 * 1.5, 7.5 + round % 3 * 0.5));
      press(PAGES.get(round % PAGES.size()));
      press("#optimize");
      awaitResult();
      if (round > KEPT) {
        press("#chart-compare");
        clickOn(
            (Node node) ->
                node instanceof TableCell<?, ?> cell
                    && cell.getIndex() == 0
                    && String.valueOf(cell.getText()).startsWith("Design "));
        settle();
        press("#remove-design");
      }
      press("#keep");
      press("#accept-name");
      if (round % 10 == 5) {
        press("#chart-zones");
        await(() -> shows("With 100 drops"));
      }
      press("#chart-alpha");
      if (round % 10 == 0) {
        press(PAGES.get(0));
        await(() -> shows("of 100 drops within"));
        // JavaFX frees its pictures only after a collection has found them unused.
        System.gc();
        sleep(1000);
        System.gc();
        System.out.printf(
            Locale.ROOT,
            "round %d: heap %.1f MB, %d threads, last edit: %s%n",
            round,
            ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6,
            ManagementFactory.getThreadMXBean().getThreadCount(),
            undoName().orElseThrow());
      }
    }
  }
}
