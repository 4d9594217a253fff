package org.risdesigner.study.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risdesigner.optimize.DualTrace;
import org.risdesigner.optimize.catalog.Methods;
import org.risdesigner.scenario.Method;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.study.PowerStatistics;
import org.risdesigner.study.SweepParameter;

/** Checks the paper's claims against our results. */
public final class Claims {
  private static final Method TILE = Methods.TILE;
  private static final Method NO_RIS = Methods.NO_RIS;
  private static final Method SCA = Methods.SCA;

  /** The difference in decibels below which two powers count as nearly equal. */
  private static final double NEGLIGIBLE_DB = 0.5;

  private static final List<Double> TARGETS_DB = List.of(0.0, 10.0);
  private static final List<Double> RICE_FACTORS = List.of(1.0, 10.0);

  private final PaperEvidence evidence;

  private Claims(PaperEvidence evidence) {
    this.evidence = evidence;
  }

  /** Returns the claims of one figure, whose experiments have been run. */
  public static List<Claim> of(int figure, PaperEvidence evidence) {
    Claims claims = new Claims(evidence);
    return switch (figure) {
      case 2 -> claims.complexity();
      case 3 -> claims.tiles(3, PaperExperiment.FIGURE_3, 6, 24);
      case 4 -> claims.tiles(4, PaperExperiment.FIGURE_4, 3, 6);
      case 5 -> claims.projection();
      case 6 -> claims.duality();
      case 7 -> claims.saving();
      case 8 -> claims.environment();
      case 9 -> claims.againstSdr();
      default -> claims.againstSca();
    };
  }

  private static List<Double> mapCases(List<Double> cases, DoubleUnaryOperator value) {
    return cases.stream().map(value::applyAsDouble).toList();
  }

  private List<Claim> complexity() {
    Map<SweepParameter, Double> size = Map.of(SweepParameter.PANEL_SIZE, 40.0);
    double tileMs =
        evidence.of(PaperExperiment.FIGURE_2_ELEMENTS).summary(size, TILE).medianStepMs();
    List<Double> ratios =
        Stream.of(Methods.SDR, SCA)
            .map(
                method ->
                    evidence
                            .of(PaperExperiment.FIGURE_2_ELEMENTS_BENCHMARKS)
                            .summary(size, method)
                            .medianStepMs()
                        / tileMs)
            .toList();
    return List.of(
        Claim.withVerdict(
            2,
            "An iteration costs far less than a benchmark's",
            "its time over tile's, at 240 elements. Test: over 10",
            List.of(),
            ratios,
            ratios.stream().allMatch(ratio -> ratio > 10)));
  }

  private List<Claim> tiles(int figure, PaperExperiment experiment, int users, int manyTiles) {
    DoubleBinaryOperator paper =
        (tiles, target) ->
            evidence.paperEnd(figure, "K = " + (int) tiles + ", SINR = " + (int) target + " dB");
    DoubleBinaryOperator ours =
        (tiles, target) ->
            evidence.meanDbm(
                experiment,
                TILE,
                Map.of(SweepParameter.TILES, tiles, SweepParameter.SINR_DB, target));
    return List.of(
        Claim.ofDifferences(
            figure,
            "One tile is too few",
            "dB saved by K = " + users + " over K = 1. Test: over 0.5",
            gain(paper, 1, users),
            gain(ours, 1, users),
            saved -> saved > NEGLIGIBLE_DB),
        Claim.ofDifferences(
            figure,
            "As many tiles as users are enough",
            "dB saved by K = " + manyTiles + " over K = " + users + ". Test: under 0.5",
            gain(paper, users, manyTiles),
            gain(ours, users, manyTiles),
            saved -> saved < NEGLIGIBLE_DB),
        fastConvergence(
            figure,
            mapCases(
                TARGETS_DB,
                target ->
                    iterationsToSettle(
                        evidence.paper(
                            figure, "K = " + users + ", SINR = " + (int) target + " dB"))),
            mapCases(
                TARGETS_DB,
                target ->
                    iterationsToSettle(
                        evidence
                            .of(experiment)
                            .summary(
                                Map.of(
                                    SweepParameter.TILES,
                                    (double) users,
                                    SweepParameter.SINR_DB,
                                    target),
                                TILE)
                            .historyDbm()))),
        Claim.ofAbsolutePowers(
            figure,
            "The power in the " + (figure == 3 ? "far" : "near") + " field",
            "dBm with K = " + users + ". Test: the same within 1 dB",
            mapCases(TARGETS_DB, target -> paper.applyAsDouble(users, target)),
            mapCases(TARGETS_DB, target -> ours.applyAsDouble(users, target))));
  }

  /**
   * Returns, for each SINR target, the power in dB at the parameter value {@code from} minus the
   * power at {@code to}.
   */
  private static List<Double> gain(DoubleBinaryOperator power, double from, double to) {
    return mapCases(
        TARGETS_DB, target -> power.applyAsDouble(from, target) - power.applyAsDouble(to, target));
  }

  private List<Claim> projection() {
    PowerStatistics summary = evidence.of(PaperExperiment.FIGURE_5).summary(0, TILE);
    double[] relaxed = summary.relaxedDbm();
    return List.of(
        Claim.ofDifferences(
            5,
            "Projection onto the unit circle costs little",
            "dB lost. Test: under 0.5",
            List.of(
                evidence.paperEnd(5, "Unit circle projection")
                    - evidence.paperEnd(5, "No Projection")),
            List.of(summary.meanDbm() - relaxed[relaxed.length - 1]),
            lost -> lost < NEGLIGIBLE_DB));
  }

  private List<Claim> duality() {
    DualTrace trace = evidence.dual(OptimizerSettings.Dual.GRADIENT);
    double ours = gapPercent(trace.values(), trace.sumMse());
    return List.of(
        Claim.withVerdict(
            6,
            "Gradient ascent closes the duality gap in 8 steps",
            "gap at the 8th point, in % of the optimum. Test: under 1",
            List.of(
                gapPercent(evidence.paper(6, "d(lambda,mu)"), evidence.paperEnd(6, "TO2(alpha*)"))),
            List.of(ours),
            ours < 1));
  }

  private static double gapPercent(double[] values, double optimum) {
    return 100 * (1 - values[Math.min(8, values.length) - 1] / optimum);
  }

  private List<Claim> saving() {
    // Each printed series holds the power with panels, and then the power without them.
    IntFunction<DoubleBinaryOperator> paper =
        index ->
            (users, target) ->
                evidence.paper(7, (int) users + " UEs, SINR = " + (int) target + " dB")[index];
    Function<Method, DoubleBinaryOperator> ours =
        method ->
            (users, target) ->
                evidence.meanDbm(
                    PaperExperiment.FIGURE_7,
                    method,
                    Map.of(SweepParameter.USERS, users, SweepParameter.SINR_DB, target));
    List<Claim> claims = new ArrayList<>();
    for (int users : new int[] {6, 12}) {
      claims.add(
          Claim.ofDifferences(
              7,
              "Panels save power for " + users + " users",
              "dB below no RIS. Test: over 0.5",
              mapCases(
                  TARGETS_DB,
                  target ->
                      paper.apply(1).applyAsDouble(users, target)
                          - paper.apply(0).applyAsDouble(users, target)),
              mapCases(
                  TARGETS_DB,
                  target ->
                      ours.apply(NO_RIS).applyAsDouble(users, target)
                          - ours.apply(TILE).applyAsDouble(users, target)),
              saved -> saved > NEGLIGIBLE_DB));
    }
    claims.add(
        Claim.ofDifferences(
            7,
            "More users need more power",
            "dB for 12 over 6 users. Test: over 0.5",
            gain(paper.apply(0), 12, 6),
            gain(ours.apply(TILE), 12, 6),
            more -> more > NEGLIGIBLE_DB));
    claims.add(
        Claim.ofAbsolutePowers(
            7,
            "The power without panels",
            "dBm for 6 users. Test: the same within 1 dB",
            mapCases(TARGETS_DB, target -> paper.apply(1).applyAsDouble(6, target)),
            mapCases(TARGETS_DB, target -> ours.apply(NO_RIS).applyAsDouble(6, target))));
    return claims;
  }

  private List<Claim> environment() {
    DoubleUnaryOperator ours =
        mall ->
            evidence.meanDbm(
                PaperExperiment.FIGURE_8, TILE, Map.of(SweepParameter.MALL_PROBABILITY, mall));
    return List.of(
        Claim.ofDifferences(
            8,
            "Mostly office needs more power than mostly mall",
            "dB for case A over case B. Test: over 0.5",
            List.of(
                evidence.paperEnd(8, "Case A: IO 70%, SM 30%")
                    - evidence.paperEnd(8, "Case B: IO 30%, SM 70%")),
            List.of(ours.applyAsDouble(0.3) - ours.applyAsDouble(0.7)),
            more -> more > NEGLIGIBLE_DB));
  }

  private List<Claim> againstSdr() {
    return List.of(
        Claim.ofDifferences(
            9,
            "It needs nearly the same power as SDR",
            "dB for tile over sdr. Test: within 0.5",
            IntStream.range(0, 2)
                .mapToObj(
                    n ->
                        evidence.paper(9, "Proposed algorithm")[n]
                            - evidence.paper(9, "Algorithm in Wu-Zhang (SDR)")[n])
                .toList(),
            mapCases(
                TARGETS_DB,
                target ->
                    evidence.meanDbm(
                            PaperExperiment.FIGURE_9_SDR,
                            TILE,
                            Map.of(SweepParameter.SINR_DB, target))
                        - evidence.meanDbm(
                            PaperExperiment.FIGURE_9_SDR,
                            Methods.SDR,
                            Map.of(SweepParameter.SINR_DB, target))),
            more -> Math.abs(more) < NEGLIGIBLE_DB));
  }

  private List<Claim> againstSca() {
    BiFunction<String, Double, String> series =
        (methodName, rice) -> methodName + " approach, case " + (RICE_FACTORS.indexOf(rice) + 1);
    List<Double> paperGap =
        mapCases(
            RICE_FACTORS,
            rice ->
                evidence.paperEnd(10, series.apply("Proposed", rice))
                    - evidence.paperEnd(10, series.apply("SCA", rice)));
    List<Claim> claims = new ArrayList<>();
    for (PaperExperiment baseline :
        List.of(PaperExperiment.FIGURE_10_SCA_WATT, PaperExperiment.FIGURE_10_SCA)) {
      String name =
          baseline == PaperExperiment.FIGURE_10_SCA ? "SCA in the balanced unit" : "SCA in watts";
      DoubleFunction<PowerStatistics> tileStatistics =
          rice ->
              evidence
                  .of(PaperExperiment.FIGURE_10_SCA)
                  .summary(Map.of(SweepParameter.RICE, rice), TILE);
      DoubleFunction<PowerStatistics> scaStatistics =
          rice -> evidence.of(baseline).summary(Map.of(SweepParameter.RICE, rice), SCA);
      claims.add(
          Claim.ofDifferences(
              10,
              "It needs no more power than " + name,
              "dB for tile over sca. Test: under 1",
              paperGap,
              mapCases(
                  RICE_FACTORS,
                  rice ->
                      tileStatistics.apply(rice).meanDbm() - scaStatistics.apply(rice).meanDbm()),
              more -> more < Claim.AGREEMENT_DB));
      List<Double> iterationsSaved =
          mapCases(
              RICE_FACTORS,
              rice ->
                  iterationsToSettle(scaStatistics.apply(rice).historyDbm())
                      - iterationsToSettle(tileStatistics.apply(rice).historyDbm()));
      claims.add(
          Claim.withVerdict(
              10,
              "It converges in fewer iterations than " + name,
              "iterations fewer to come within 1 dB of its own end. Test: over 0",
              mapCases(
                  RICE_FACTORS,
                  rice ->
                      iterationsToSettle(evidence.paper(10, series.apply("SCA", rice)))
                          - iterationsToSettle(evidence.paper(10, series.apply("Proposed", rice)))),
              iterationsSaved,
              iterationsSaved.stream().allMatch(fewer -> fewer > 0)));
    }
    claims.add(
        fastConvergence(
            10,
            mapCases(
                RICE_FACTORS,
                rice -> iterationsToSettle(evidence.paper(10, series.apply("Proposed", rice)))),
            mapCases(
                RICE_FACTORS,
                rice ->
                    iterationsToSettle(
                        evidence
                            .of(PaperExperiment.FIGURE_10)
                            .summary(Map.of(SweepParameter.RICE, rice), TILE)
                            .historyDbm()))));
    claims.add(
        Claim.ofAbsolutePowers(
            10,
            "The power at 2 GHz",
            "dBm. Test: the same within 1 dB",
            mapCases(RICE_FACTORS, rice -> evidence.paperEnd(10, series.apply("Proposed", rice))),
            mapCases(
                RICE_FACTORS,
                rice ->
                    evidence.meanDbm(
                        PaperExperiment.FIGURE_10, TILE, Map.of(SweepParameter.RICE, rice)))));
    return claims;
  }

  private static Claim fastConvergence(int figure, List<Double> paper, List<Double> ours) {
    return Claim.withVerdict(
        figure,
        "It converges in few iterations",
        "iterations to come within 1 dB of its end. Test: at most 10",
        paper,
        ours,
        ours.stream().allMatch(count -> count <= 10));
  }

  /** Returns the first iteration, counted from 1, that is within 1 dB of the curve's last value. */
  private static double iterationsToSettle(double[] dbm) {
    return IntStream.range(0, dbm.length)
            .filter(n -> dbm[n] <= dbm[dbm.length - 1] + Claim.AGREEMENT_DB)
            .findFirst()
            .orElse(dbm.length)
        + 1;
  }
}
