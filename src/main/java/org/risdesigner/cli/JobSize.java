package org.risdesigner.cli;

import org.risdesigner.job.ScenarioJob;
import org.risdesigner.scenario.BuildingPart;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.TraceSettings;

/**
 * Tells small jobs from large ones. The JIT compiler needs a second or two for the vector loops and
 * for its own best code, which a small job does not run long enough to win back.
 */
final class JobSize {
  /**
   * The exit code that asks the launcher to start again with the optimizing compiler. The launcher
   * first tries {@code optimize} without it, and no user sees this code.
   */
  static final int TOO_LARGE_FOR_QUICK_START = 75;

  /**
   * Up to this many walls and obstacles, tracing with up to two reflections takes about a second.
   */
  private static final int FEW_PARTS = 100;

  private JobSize() {}

  /** Tells whether the launcher has started Java without its optimizing compiler. */
  static boolean inQuickStart() {
    return Boolean.getBoolean("ris.quickStart");
  }

  /**
   * Tells whether both tracing and solving a scenario end sooner without the optimizing compiler.
   */
  static boolean suitsQuickStart(Scenario scenario) {
    ScenarioJob job = new ScenarioJob(scenario);
    return job.isSmall()
        && job.estimateSeconds() == 0
        && job.settings().iterations() <= 10 * OptimizerSettings.DEFAULT.iterations()
        && scenario.items().ofKind(BuildingPart.class).size() <= FEW_PARTS
        && scenario.channelSettings().tracing().reflections()
            <= TraceSettings.DEFAULT.reflections();
  }
}
