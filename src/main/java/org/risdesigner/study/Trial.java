package org.risdesigner.study;

import java.util.ArrayList;
import java.util.List;
import org.risdesigner.channel.ChannelGenerator;
import org.risdesigner.job.Job;
import org.risdesigner.optimize.SolverMonitor;
import org.risdesigner.optimize.catalog.MethodCatalog;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.OptimizerSettings;

/**
 * One draw of users and fading at one point.
 *
 * @param number counted from 1
 * @param results one result for each of the study's methods, in their order
 */
public record Trial(int point, int number, List<MethodResult> results) {
  /**
   * Runs every method on the same channels. An exception in a run is recorded as that method's
   * result.
   */
  static Trial run(TrialPlan study, int point, int number, SolverMonitor monitor) {
    ChannelGenerator generator = new ChannelGenerator();
    List<MethodResult> results = new ArrayList<>();
    for (OptimizerSettings.Method method : study.methods()) {
      try {
        Job job = study.jobOf(point, number, method);
        results.add(
            MethodResult.of(
                MethodCatalog.solve(
                    job.problem(generator, monitor::checkpoint),
                    job.settings(),
                    job.seed(),
                    monitor)));
      } catch (InvalidInputException e) {
        results.add(MethodResult.error(String.valueOf(e.getMessage())));
      } catch (RuntimeException e) {
        results.add(MethodResult.error("Internal failure: " + e));
      }
      monitor.checkpoint();
    }
    return new Trial(point, number, results);
  }

  /** Returns a number that no other trial of the study has, and that grows with point and trial. */
  public long key() {
    return key(point, number);
  }

  static long key(int point, int number) {
    return (long) point << Integer.SIZE | number;
  }
}
