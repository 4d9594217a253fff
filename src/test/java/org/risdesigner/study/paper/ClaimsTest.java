package org.risdesigner.study.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.risdesigner.chart.paper.PaperFigure;
import org.risdesigner.io.study.PaperReproduction;
import org.risdesigner.optimize.DualTrace;
import org.risdesigner.optimize.SolverStatus;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Method;
import org.risdesigner.study.MethodResult;
import org.risdesigner.study.Study;
import org.risdesigner.study.StudyResults;
import org.risdesigner.study.SweepParameter;
import org.risdesigner.study.Trial;

/** Feeds each claim made-up evidence from both sides of its threshold. */
class ClaimsTest {
  private static final double STEP = 0.02;

  /** One made-up run. */
  private record Run(
      PaperExperiment experiment, Map<SweepParameter, Double> values, Method method) {
    boolean has(SweepParameter parameter, double value) {
      return values.containsKey(parameter) && values.get(parameter) == value;
    }

    boolean isBy(String key) {
      return method.key().equals(key);
    }
  }

  /** Makes a run's result from the figure x that a claim measures. */
  private interface MadeUpResult {
    MethodResult of(Run run, double x);
  }

  /**
   * A claim, the threshold of its figure, and whether it holds above that threshold or below it.
   */
  private record Case(
      int figure,
      String statement,
      double threshold,
      double step,
      boolean holdsAbove,
      MadeUpResult outcome) {
    @Override
    public String toString() {
      return "figure " + figure + ": " + statement;
    }
  }

  static Stream<Case> cases() {
    Stream<Case> tiles =
        Stream.of(3, 4)
            .flatMap(
                figure ->
                    Stream.of(
                        new Case(
                            figure,
                            "One tile is too few",
                            0.5,
                            STEP,
                            true,
                            (run, x) -> flat(run.has(SweepParameter.TILES, 1) ? x : 0)),
                        new Case(
                            figure,
                            "As many tiles as users",
                            0.5,
                            STEP,
                            false,
                            (run, x) ->
                                flat(run.has(SweepParameter.TILES, figure == 3 ? 24 : 6) ? -x : 0)),
                        new Case(
                            figure,
                            "It converges in few",
                            10.5,
                            0.5,
                            false,
                            (run, x) -> settlingAt(x)),
                        new Case(figure, "The power in the", 1, STEP, false, (run, x) -> flat(x)),
                        new Case(figure, "The power in the", -1, STEP, true, (run, x) -> flat(x))));
    return Stream.of(tiles, figures2To9(), figure10()).flatMap(cases -> cases);
  }

  private static Stream<Case> figures2To9() {
    return Stream.of(
        new Case(
            2,
            "An iteration costs",
            10,
            STEP,
            true,
            (run, x) -> result(new double[] {0}, 0, run.isBy("tile") ? 1 : x)),
        new Case(5, "Projection", 0.5, STEP, false, (run, x) -> result(new double[] {0}, -x, 1)),
        new Case(6, "Gradient ascent", 1, STEP, false, (run, x) -> flat(0)),
        new Case(
            7,
            "Panels save power for 6",
            0.5,
            STEP,
            true,
            (run, x) -> flat(run.isBy("no-ris") && run.has(SweepParameter.USERS, 6) ? x : 0)),
        new Case(
            7,
            "Panels save power for 12",
            0.5,
            STEP,
            true,
            (run, x) -> flat(run.isBy("no-ris") && run.has(SweepParameter.USERS, 12) ? x : 0)),
        new Case(
            7,
            "More users",
            0.5,
            STEP,
            true,
            (run, x) -> flat(run.has(SweepParameter.USERS, 12) ? x : 0)),
        new Case(
            7,
            "The power without panels",
            1,
            STEP,
            false,
            (run, x) -> flat(run.isBy("no-ris") ? x : 9)),
        new Case(
            8,
            "Mostly office",
            0.5,
            STEP,
            true,
            (run, x) -> flat(run.has(SweepParameter.MALL_PROBABILITY, 0.3) ? x : 0)),
        new Case(
            9, "It needs nearly", 0.5, STEP, false, (run, x) -> flat(run.isBy("tile") ? x : 0)),
        new Case(
            9, "It needs nearly", -0.5, STEP, true, (run, x) -> flat(run.isBy("tile") ? x : 0)));
  }

  private static Stream<Case> figure10() {
    return Stream.of(
        new Case(
            10,
            "It needs no more power than SCA in watts",
            1,
            STEP,
            false,
            (run, x) -> flat(run.experiment() == PaperExperiment.FIGURE_10_SCA_WATT ? -x : 0)),
        new Case(
            10,
            "It needs no more power than SCA in the",
            1,
            STEP,
            false,
            (run, x) ->
                flat(
                    run.isBy("sca") && run.experiment() == PaperExperiment.FIGURE_10_SCA ? -x : 0)),
        new Case(
            10,
            "It converges in fewer iterations than SCA in watts",
            0.5,
            0.5,
            true,
            (run, x) ->
                settlingAt(run.experiment() == PaperExperiment.FIGURE_10_SCA_WATT ? 5 + x : 5)),
        new Case(
            10,
            "It converges in fewer iterations than SCA in the",
            0.5,
            0.5,
            true,
            (run, x) ->
                settlingAt(
                    run.isBy("sca") && run.experiment() == PaperExperiment.FIGURE_10_SCA
                        ? 5 + x
                        : 5)),
        new Case(10, "It converges in few iterations", 10.5, 0.5, false, (run, x) -> settlingAt(x)),
        new Case(10, "The power at 2 GHz", 1, STEP, false, (run, x) -> flat(x)));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void verdictTurnsAtTheThreshold(Case claim) {
    for (int side : new int[] {-1, 1}) {
      double x = claim.threshold() + side * claim.step();
      Claim found = find(claim, x);
      assertThat(found.ours())
          .isNotEmpty()
          .allSatisfy(ours -> assertThat(ours).isCloseTo(x, within(1e-9)));
      assertThat(found.verdict() != Claim.Verdict.FAILS)
          .as("holds at " + x)
          .isEqualTo(claim.holdsAbove() == side > 0);
    }
  }

  @Test
  void sizeDiffersBeyondOneDecibelFromThePaper() {
    Case claim = cases().findFirst().orElseThrow();
    assertThat(find(claim, 1 - STEP).verdict()).isEqualTo(Claim.Verdict.HOLDS);
    assertThat(find(claim, 1 + STEP).verdict()).isEqualTo(Claim.Verdict.DIFFERS);
  }

  @Test
  void oneFailingCaseFailsTheClaim() {
    Case claim =
        new Case(
            3,
            "One tile is too few",
            0.5,
            STEP,
            true,
            (run, x) ->
                flat(
                    run.has(SweepParameter.TILES, 1) && run.has(SweepParameter.SINR_DB, 0)
                        ? x
                        : 0));
    assertThat(find(claim, 3).verdict()).isEqualTo(Claim.Verdict.FAILS);
  }

  @Test
  void everyClaimHasACase() {
    for (int figure : PaperFigure.figures()) {
      for (Claim claim : Claims.of(figure, evidence(figure, (run, x) -> flat(0), 0))) {
        assertThat(cases())
            .as(claim.statement())
            .anyMatch(
                own -> own.figure() == figure && claim.statement().startsWith(own.statement()));
      }
    }
  }

  private static Claim find(Case claim, double x) {
    return Claims.of(claim.figure(), evidence(claim.figure(), claim.outcome(), x)).stream()
        .filter(found -> found.statement().startsWith(claim.statement()))
        .findFirst()
        .orElseThrow();
  }

  /** Makes one trial of each experiment. Every series of this made-up paper lies at 0 dBm. */
  private static PaperEvidence evidence(int figure, MadeUpResult outcome, double x) {
    Map<PaperExperiment, StudyResults> results = new EnumMap<>(PaperExperiment.class);
    for (PaperExperiment experiment : PaperExperiment.of(figure)) {
      Study study = PaperReproduction.study(experiment);
      List<Trial> trials =
          IntStream.range(0, study.points())
              .mapToObj(
                  point ->
                      new Trial(
                          point,
                          1,
                          study.methods().stream()
                              .map(
                                  method ->
                                      outcome.of(
                                          new Run(experiment, study.values(point), method), x))
                              .toList()))
              .toList();
      results.put(experiment, new StudyResults(study, trials));
    }
    Map<String, List<Double>> printed = new HashMap<>(PaperReproduction.printedSeries());
    printed.replaceAll((name, values) -> List.of(0.0, 0.0));
    double[] dual = {0, 0, 0, 0, 0, 0, 0, 100 - x, 100};
    return new PaperEvidence(results, printed, rule -> new DualTrace(dual, 100));
  }

  private static MethodResult flat(double dbm) {
    return result(new double[] {dbm}, dbm, 1);
  }

  /** Makes a run that stays just over 1 dB above its end until this iteration. */
  private static MethodResult settlingAt(double iteration) {
    return result(
        IntStream.rangeClosed(1, 20)
            .mapToDouble(n -> n < iteration ? 1 + STEP : n < 20 ? 1 - STEP : 0)
            .toArray(),
        0,
        1);
  }

  private static MethodResult result(double[] historyDbm, double relaxedDbm, double seconds) {
    double[] historyW = Arrays.stream(historyDbm).map(Decibels::toWatts).toArray();
    return new MethodResult(
        SolverStatus.CONVERGED,
        "",
        historyW[historyW.length - 1],
        historyW,
        new double[] {Decibels.toWatts(relaxedDbm)},
        seconds,
        Double.NaN);
  }
}
