package org.risdesigner.optimize.refine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.risdesigner.Fixtures;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.RandomStream;
import org.risdesigner.optimize.FeasibleSolution;
import org.risdesigner.optimize.bound.LowerBound;
import org.risdesigner.optimize.catalog.MethodCatalog;
import org.risdesigner.optimize.catalog.Methods;
import org.risdesigner.optimize.cell.CellModel;
import org.risdesigner.optimize.cell.PanelCells;
import org.risdesigner.optimize.problem.PowerProblem;
import org.risdesigner.scenario.Cell;
import org.risdesigner.scenario.CellPreset;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Method;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.scenario.Rounding;
import org.risdesigner.task.Progress;

class RealCellsTest {
  private static final OptimizerSettings REFINED = OptimizerSettings.DEFAULT;
  private static final Cell VARACTOR = CellPreset.VARACTOR.cell();

  private static PowerProblem with(PowerProblem problem, Cell cell) {
    return problem.withCells(
        List.of(new PanelCells(problem.channels().elements(), cell, OptionalInt.empty())));
  }

  /** The formula of the varactor, written out. */
  private static Complex varactor(double theta) {
    return new Complex(0, theta)
        .exp()
        .multiply(0.8 * Math.pow((Math.sin(theta - Math.toRadians(77.4)) + 1) / 2, 1.6) + 0.2);
  }

  private static FeasibleSolution solve(PowerProblem problem, OptimizerSettings settings) {
    return MethodCatalog.solve(problem, settings, 1, Progress.NONE).solution().orElseThrow();
  }

  @Property(tries = 30, seed = "61")
  void theVaractorsGradientMatchesFiniteDifferences(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 3) int users) {
    PowerProblem problem = Fixtures.randomProblem(seed, users, 4, 12, 2, 8, 5);
    RandomStream random = new RandomStream(seed, "phases");
    double[] phases = DoubleStream.generate(() -> 7 * random.uniform()).limit(12).toArray();
    ComplexVector b = new ComplexVector(12);
    IntStream.range(0, 12).forEach(n -> b.set(n, varactor(phases[n])));
    ComplexVector z = new ComplexVector(12);
    problem.derivative(problem.at(b, null).orElseThrow(), z);
    CellModel cell = new CellModel(VARACTOR.response(), 0);
    for (int n = 0; n < 12; n++) {
      double[] logs = new double[2];
      for (int side = 0; side < 2; side++) {
        ComplexVector turned = b.copy();
        turned.set(n, varactor(phases[n] + (side == 0 ? -1e-5 : 1e-5)));
        logs[side] = Math.log(Fixtures.precode(problem, turned).powerW());
      }
      assertThat(
              2
                  * new Complex(cell.relativeSlope(b, n), 1)
                      .multiply(b.get(n))
                      .multiply(z.get(n))
                      .getReal())
          .isCloseTo((logs[1] - logs[0]) / 2e-5, within(1e-6));
    }
  }

  @Property(tries = 15, seed = "62")
  void noSingleVaractorCanDoBetterAnywhereOnItsCurve(@ForAll long seed) {
    PowerProblem problem = Fixtures.randomProblem(seed, 2, 3, 60, 2, 3, 3);
    FeasibleSolution solution = solve(with(problem, VARACTOR), REFINED);
    for (int n = 0; n < 60; n += 7) {
      for (double theta = 0; theta < 6.3; theta += 0.2) {
        ComplexVector changed = solution.reflection().copy();
        changed.set(n, varactor(theta));
        assertThat(Fixtures.precode(problem, changed).powerW())
            .isGreaterThan(0.995 * solution.powerW());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("methodsWithPanels")
  void everyMethodReturnsTheTrueCoefficientsAndTheirPower(Method method) {
    Cell board = CellPreset.OPEN_SOURCE_RIS.cell();
    PowerProblem problem =
        Fixtures.randomProblem(3, 2, 3, 12, 3, 4, 3)
            .withCells(
                List.of(
                    new PanelCells(4, VARACTOR.withLossDb(2), OptionalInt.empty()),
                    new PanelCells(4, board, OptionalInt.empty()),
                    new PanelCells(4, Cell.IDEAL.withLossDb(6), OptionalInt.of(2))));
    FeasibleSolution solution = solve(problem, REFINED.withMethod(method));
    for (int n = 0; n < 4; n++) {
      Complex smooth = solution.reflection().get(n);
      assertThat(smooth.abs())
          .isCloseTo(varactor(smooth.getArgument()).abs() * Math.pow(10, -0.1), within(1e-12));
      Complex measured = solution.reflection().get(4 + n);
      assertThat(
              Rounding.toStep(20 * Math.log10(measured.abs()), 1e-6)
                  + " "
                  + Rounding.toStep(Math.toDegrees(measured.getArgument()), 1e-6))
          .isIn("-5.11 -170.1", "-1.82 9.4");
      assertThat(solution.reflection().get(8 + n).pow(4).subtract(Math.pow(10, -1.2)).abs())
          .isLessThan(1e-12);
    }
    assertThat(solution.powerW())
        .isCloseTo(
            Fixtures.precode(problem, solution.reflection()).powerW(), withinPercentage(1e-6));
  }

  @Test
  void aLossScalesTheClosedForm() {
    PowerProblem problem = Fixtures.randomProblem(4, 1, 1, 50, 1, 5, 3);
    problem.channels().direct().scale(0);
    assertThat(solve(with(problem, Cell.IDEAL.withLossDb(3)), REFINED).powerW())
        .isCloseTo(Fixtures.singleLinkW(problem) * Math.pow(10, 0.3), withinPercentage(0.01));
  }

  @Test
  void statesComeCloseToBruteForceWhichNeverBeatsTheBound() {
    double[] excessDb = new double[60];
    for (int seed = 0; seed < excessDb.length; seed++) {
      int count = 2 + seed % 3;
      int elements = count == 2 ? 9 : count == 3 ? 6 : 5;
      Cell cell = Fixtures.randomStates(new RandomStream(seed), count);
      PowerProblem problem =
          with(Fixtures.randomProblem(seed, 1 + seed % 2, 3, elements, 1, 2, 3), cell);
      ComplexVector states =
          new CellModel(cell.response(), 0).choices().copy().scale(cell.peakAmplitude());
      double leastW = Double.POSITIVE_INFINITY;
      ComplexVector b = new ComplexVector(elements);
      for (int setting = 0; setting < Math.pow(count, elements); setting++) {
        for (int n = 0, rest = setting; n < elements; n++, rest /= count) {
          b.set(n, states.get(rest % count));
        }
        leastW = Math.min(leastW, Fixtures.precode(problem, b).powerW());
      }
      FeasibleSolution solution = solve(problem, REFINED);
      excessDb[seed] = Decibels.of(solution.powerW() / leastW);
      assertThat(LowerBound.of(problem, solution.reflection(), Progress.NONE))
          .isLessThanOrEqualTo(leastW);
    }

    assertThat(Arrays.stream(excessDb).min().orElseThrow()).isGreaterThan(-1e-6);
    assertThat(Arrays.stream(excessDb).filter(db -> db < 1e-6).count()).isGreaterThanOrEqualTo(50);
    assertThat(Arrays.stream(excessDb).max().orElseThrow()).isLessThan(0.5);
  }

  static Stream<Method> methodsWithPanels() {
    return Methods.all().stream().filter(method -> method.has(Method.Trait.USES_PANELS));
  }
}
