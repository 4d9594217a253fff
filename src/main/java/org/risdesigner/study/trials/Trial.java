package org.risdesigner.study.trials;

import java.util.ArrayList;
import java.util.List;
import org.risdesigner.channel.ChannelModel;
import org.risdesigner.optimize.Monitor;
import org.risdesigner.optimize.catalog.Methods;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.study.Job;
import org.risdesigner.study.ScenarioJob;

/**
 * One draw of users and fading at one point.
 *
 * @param number counted from 1
 * @param scores one for each of the study's methods, in their order
 */
public record Trial(int point, int number, List<Score> scores) {
  /** Runs every method on the same channels. Whatever goes wrong in a run becomes its score. */
  static Trial run(Study study, int point, int number, Monitor monitor) {
    ChannelModel model = new ChannelModel();
    List<Score> scores = new ArrayList<>();
    for (OptimizerSettings.Method method : study.methods()) {
      try {
        Job job = new ScenarioJob(study.scenarioOf(point, number, method));
        scores.add(
            Score.of(
                Methods.solve(
                    job.problem(model, monitor::checkpoint), job.settings(), job.seed(), monitor)));
      } catch (InvalidInputException e) {
        scores.add(Score.error(String.valueOf(e.getMessage())));
      } catch (RuntimeException e) {
        scores.add(Score.error("Internal failure: " + e));
      }
      monitor.checkpoint();
    }
    return new Trial(point, number, scores);
  }

  /** Returns a number that no other trial of the study has, and that grows with point and trial. */
  public long key() {
    return key(point, number);
  }

  static long key(int point, int number) {
    return (long) point << Integer.SIZE | number;
  }
}
