package org.risdesigner.optimize.baseline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.risdesigner.CancelAfter;
import org.risdesigner.Fixtures;
import org.risdesigner.channel.Channels;
import org.risdesigner.channel.Tiling;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.optimize.SolverResult;
import org.risdesigner.optimize.SolverStatus;
import org.risdesigner.optimize.baseline.cone.SemidefiniteProgram;
import org.risdesigner.optimize.catalog.Methods;
import org.risdesigner.optimize.precoder.PrecoderResult;
import org.risdesigner.optimize.problem.PowerProblem;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.Method;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.task.Progress;

class SdrAndScaTest {
  private static final List<Method> RIVALS = List.of(Methods.SDR, Methods.SCA);

  static Stream<Named<JsonNode>> cases() {
    return Fixtures.cases("benchmark");
  }

  static List<Method> rivals() {
    return RIVALS;
  }

  private static PowerProblem problemOf(JsonNode json) {
    ComplexMatrix reflected = Fixtures.matrix(json.get("Hr"));
    int elements = reflected.columns();
    return Fixtures.problem(
        new Channels(
            Fixtures.matrix(json.get("Hd")),
            Fixtures.matrix(json.get("G")).transpose(),
            reflected,
            ComplexVector.ones(elements),
            Fixtures.filled(reflected.rows(), 1),
            Tiling.even(elements, 1)),
        Fixtures.ratios(json.get("sinr_db")));
  }

  private static SolverResult solve(PowerProblem problem, Method method, CancelAfter monitor) {
    return monitor.solve(
        problem, OptimizerSettings.DEFAULT.withMethod(method).withIterations(100), 1);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void theRelaxationMatchesTheReference(JsonNode json) {
    SemidefiniteProgram.Solution solution =
        SdrMethod.relax(
            problemOf(json), Fixtures.matrix(json.get("V")).transpose(), 1e-7, Progress.NONE);
    assertThat(solution.error()).isLessThan(1e-7);
    assertThat(solution.objective())
        .isCloseTo(json.get("sdr_objective").asDouble(), withinPercentage(0.01));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void theConvexStepMatchesTheReference(JsonNode json) {
    PowerProblem problem = problemOf(json);
    ScaStep.Point start =
        new ScaStep.Point(
            ComplexVector.ones(problem.channels().elements()),
            Fixtures.matrix(json.get("V")).transpose());
    ScaStep.Solution solution =
        new ScaStep(problem, start, 1).solve(json.get("xi").asDouble(), 1e-6, Progress.NONE);
    assertThat(solution.objective())
        .isCloseTo(json.get("sca_objective").asDouble(), withinPercentage(0.01));
  }

  @Property(tries = 25, seed = "1")
  void aConvexStepKeepsTheTrueTargetsAndLowersThePower(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 4) int users,
      @ForAll @IntRange(min = -5, max = 20) int sinrDb) {
    PowerProblem problem = Fixtures.randomProblem(seed, users, 4, 24, 2, 2, sinrDb);
    ComplexVector ones = ComplexVector.ones(24);
    PrecoderResult.Feasible start = (PrecoderResult.Feasible) Fixtures.precode(problem, ones);
    ScaStep.Point next =
        new ScaStep(problem, new ScaStep.Point(ones, start.beams()), start.powerW())
            .solve(0.001, 1e-6, Progress.NONE)
            .point();
    assertThat(next.beams().norm2()).isLessThan(start.powerW());
    ComplexMatrix received = problem.channels().effective(next.b()).timesTransposed(next.beams());
    for (int i = 0; i < users; i++) {
      double signal = received.abs2(i, i);
      assertThat(Decibels.of(signal / (received.row(i).norm2() - signal + 1)))
          .isGreaterThan(sinrDb - 1e-3);
    }
    assertThat(IntStream.range(0, 24).mapToDouble(next.b()::abs2))
        .allMatch(square -> square < 1 + 1e-5);
  }

  @ParameterizedTest
  @MethodSource("rivals")
  void oneLinkEndsAtItsClosedForm(Method method) {
    PowerProblem problem = Fixtures.randomProblem(3, 1, 1, 20, 1, 3, 0);

    assertThat(Fixtures.powerDbm(solve(problem, method, new CancelAfter(Integer.MAX_VALUE))))
        .isCloseTo(Decibels.dbm(Fixtures.singleLinkW(problem)), within(0.05));
  }

  @ParameterizedTest
  @MethodSource("rivals")
  void comesCloseToTheRefinedPowerAtAnyLevel(Method method) {
    PowerProblem loud = Fixtures.randomProblem(5, 3, 4, 32, 3, 2, 0);
    Channels c = loud.channels();
    PowerProblem quiet =
        Fixtures.problem(
            new Channels(
                c.direct(),
                c.incident(),
                c.reflected(),
                c.lineOfSight(),
                Fixtures.filled(3, 1e-6),
                c.tiling()),
            loud.sinrTargets());
    double power = Fixtures.powerDbm(solve(loud, method, new CancelAfter(Integer.MAX_VALUE)));
    assertThat(
            power
                - Fixtures.powerDbm(
                    solve(loud, Methods.REFINED, new CancelAfter(Integer.MAX_VALUE))))
        .isBetween(-0.05, 1.0);
    assertThat(Fixtures.powerDbm(solve(quiet, method, new CancelAfter(Integer.MAX_VALUE))))
        .isCloseTo(power - 60, within(0.01));
  }

  @ParameterizedTest
  @MethodSource("rivals")
  void reportsProgressAndKeepsItsBestWhenCancelled(Method method) {
    CancelAfter monitor = new CancelAfter(2);
    SolverResult result = solve(Fixtures.randomProblem(5, 3, 4, 32, 3, 2, 10), method, monitor);
    assertThat(result.status()).isEqualTo(SolverStatus.CANCELLED);
    assertThat(result.solution().orElseThrow().powerW())
        .isLessThan(monitor.heard().get(0).powerW());
  }

  @ParameterizedTest
  @MethodSource("rivals")
  void saysWhyItCannotRun(Method method) {
    assertThat(
            solve(
                    Fixtures.randomProblem(1, 3, 1, 8, 1, 1, 10),
                    method,
                    new CancelAfter(Integer.MAX_VALUE))
                .status())
        .isEqualTo(SolverStatus.INFEASIBLE);
    Scenario huge =
        Fixtures.scenario(Fixtures.station(10, 5, 256), Fixtures.panel(1, 0, 5, 0, 100, 100))
            .with(
                IntStream.range(0, 12).mapToObj(i -> Fixtures.user(i, 2, 1 + 0.5 * i, 0)).toList());
    assertThatThrownBy(
            () -> Fixtures.solve(huge.withOptimizer(OptimizerSettings.DEFAULT.withMethod(method))))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageMatching(
            "Method " + method.key() + " would take about [\\d,.]+ (hours|days) .*refined.*");
  }
}
