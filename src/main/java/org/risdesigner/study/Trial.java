package org.risdesigner.study;

import java.util.ArrayList;
import java.util.List;
import org.risdesigner.channel.ChannelGenerator;
import org.risdesigner.job.Job;
import org.risdesigner.optimize.catalog.MethodCatalog;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.Method;
import org.risdesigner.task.Progress;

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
  static Trial run(TrialPlan study, int point, int number, Progress progress) {
    ChannelGenerator generator = new ChannelGenerator();
    List<MethodResult> results = new ArrayList<>();
    for (Method method : study.methods()) {
      try {
        Job job = study.jobOf(point, number, method);
        results.add(
            MethodResult.of(
                job.description(),
                MethodCatalog.solve(
                    job.problem(generator, progress), job.settings(), job.seed(), progress)));
      } catch (InvalidInputException e) {
        results.add(MethodResult.error(String.valueOf(e.getMessage())));
      } catch (RuntimeException e) {
        results.add(MethodResult.error("Internal failure: " + e));
      }
      progress.checkpoint();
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
