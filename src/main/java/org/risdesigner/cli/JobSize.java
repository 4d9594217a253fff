package org.risdesigner.cli;

import org.risdesigner.channel.Tiling;
import org.risdesigner.job.Job;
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

  /** The scalar loops finish a job of this size in about a second. */
  private static final double SMALL = 3e6;

  /**
   * Up to this many walls and obstacles, tracing with up to two reflections takes about a second.
   */
  private static final int FEW_PARTS = 100;

  private JobSize() {}

  /** Tells whether the launcher has started Java without its optimizing compiler. */
  static boolean inQuickStart() {
    return Boolean.getBoolean("ris.quickStart");
  }

  /** Tells whether the scalar loops solve a job sooner than the vector loops. */
  static boolean isSmall(Job job) {
    double users = job.description().userNames().size();
    Tiling tiling = job.description().tiling();
    OptimizerSettings settings = job.settings();
    int solves = settings.startsInUse() * (settings.goal() == OptimizerSettings.Goal.RATE ? 4 : 1);
    return solves * (users * job.antennas() * tiling.total() + Math.pow(users, 5) * tiling.count())
            < SMALL
        && job.estimateSeconds() < 1
        && !job.hasStrayUsers();
  }

  /**
   * Tells whether both tracing and solving a scenario end sooner without the optimizing compiler.
   */
  static boolean suitsQuickStart(Scenario scenario) {
    ScenarioJob job = new ScenarioJob(scenario);
    return isSmall(job)
        && job.estimateSeconds() == 0
        && job.settings().iterations() <= 10 * OptimizerSettings.DEFAULT.iterations()
        && scenario.items().ofKind(BuildingPart.class).size() <= FEW_PARTS
        && scenario.channelSettings().tracing().reflections()
            <= TraceSettings.DEFAULT.reflections();
  }
}
