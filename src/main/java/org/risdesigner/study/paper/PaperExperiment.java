package org.risdesigner.study.paper;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.risdesigner.scenario.KeyedChoice;
import org.risdesigner.study.Study;

/** One study behind a figure of the paper. Its file is {@code studies/KEY.json}. */
public enum PaperExperiment implements KeyedChoice {
  FIGURE_2_ELEMENTS(2, Cost.FIXED),
  FIGURE_2_ELEMENTS_BENCHMARKS(2, Cost.FIXED),
  FIGURE_2_USERS(2, Cost.FIXED),
  FIGURE_2_USERS_BENCHMARKS(2, Cost.FIXED),
  FIGURE_3(3, Cost.LIGHT),
  FIGURE_4(4, Cost.LIGHT),
  FIGURE_5(5, Cost.LIGHT),
  FIGURE_6(6, Cost.FIXED),
  FIGURE_7(7, Cost.LIGHT),
  FIGURE_8(8, Cost.LIGHT),
  FIGURE_9(9, Cost.LIGHT),
  FIGURE_9_SDR(9, Cost.HEAVY),
  FIGURE_10(10, Cost.LIGHT),
  FIGURE_10_SCA(10, Cost.HEAVY),
  FIGURE_10_SCA_WATT(10, Cost.HEAVY);

  private enum Cost {
    /** A trial takes milliseconds. */
    LIGHT,
    /** A trial runs a benchmark method to its end. */
    HEAVY,
    /** More trials would add nothing. */
    FIXED
  }

  private final int figure;
  private final Cost cost;

  PaperExperiment(int figure, Cost cost) {
    this.figure = figure;
    this.cost = cost;
  }

  /** Returns the experiments behind a figure. */
  public static List<PaperExperiment> of(int figure) {
    return Arrays.stream(values()).filter(experiment -> experiment.figure == figure).toList();
  }

  /** Tells whether the experiment measures time, in which case nothing else may run beside it. */
  public boolean timed() {
    return figure == 2;
  }

  /**
   * Returns the experiment's study with the requested number of trials.
   *
   * @param trials the number of trials for the light experiments, and the upper limit for the
   *     others
   * @param benchmarkTrials the number of trials for the comparisons with sdr and sca
   */
  public Study withTrialCount(Study study, OptionalInt trials, OptionalInt benchmarkTrials) {
    int wanted = trials.orElse(study.trials());
    int capped = Math.min(wanted, study.trials());
    return study.withTrials(
        switch (cost) {
          case LIGHT -> wanted;
          case HEAVY -> benchmarkTrials.orElse(capped);
          case FIXED -> capped;
        });
  }
}
