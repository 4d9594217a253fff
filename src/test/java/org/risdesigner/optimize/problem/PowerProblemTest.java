package org.risdesigner.optimize.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.risdesigner.Fixtures;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.RandomStream;
import org.risdesigner.optimize.FeasibleSolution;
import org.risdesigner.optimize.catalog.MethodCatalog;
import org.risdesigner.optimize.catalog.Methods;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.task.Progress;

class PowerProblemTest {
  private static final int ELEMENTS = 9;

  /** Returns three problems with the same targets and independent channels. */
  private static List<PowerProblem> three(long seed) {
    return LongStream.range(0, 3)
        .mapToObj(k -> Fixtures.randomProblem(seed + k, 2, 3, ELEMENTS, 1, 4, 3))
        .toList();
  }

  @Property(tries = 20, seed = "61")
  void theCostIsTheWeightedMeanAndItsDerivativeMatchesFiniteDifferences(@ForAll long seed) {
    List<PowerProblem> parts = three(seed);
    double[] weights = {0.5, 2, 1.25};
    PowerProblem problem =
        parts
            .get(0)
            .withSets(
                IntStream.range(0, 3)
                    .mapToObj(k -> new ChannelSet(parts.get(k).channels(), weights[k]))
                    .toList());
    ToDoubleFunction<ComplexVector> meanW =
        b ->
            IntStream.range(0, 3)
                    .mapToDouble(k -> weights[k] * Fixtures.precode(parts.get(k), b).powerW())
                    .sum()
                / Arrays.stream(weights).sum();
    ComplexVector b = new RandomStream(seed, "b").phasors(ELEMENTS);
    OperatingPoint point = problem.at(b, null).orElseThrow();
    assertThat(point.costW()).isCloseTo(meanW.applyAsDouble(b), withinPercentage(1e-7));

    ComplexVector z = new ComplexVector(ELEMENTS);
    problem.derivative(point, z);
    ComplexVector step = new RandomStream(seed, "step").complexNormal(ELEMENTS);
    double slope =
        IntStream.range(0, ELEMENTS)
            .mapToDouble(n -> 2 * z.get(n).multiply(step.get(n)).getReal())
            .sum();
    assertThat(slope)
        .isCloseTo(
            Math.log(
                    meanW.applyAsDouble(b.copy().add(1e-6, step))
                        / meanW.applyAsDouble(b.copy().add(-1e-6, step)))
                / 2e-6,
            within(1e-5));
  }

  @Test
  void aSolutionOverDrawsMeetsTheFirstSetsTargetsAndCostsTheDrawsMean() {
    List<PowerProblem> parts = three(7);
    PowerProblem problem =
        parts.get(0).overDraws(List.of(parts.get(1).band(), parts.get(2).band()));
    FeasibleSolution solution =
        MethodCatalog.solve(problem, OptimizerSettings.DEFAULT, 1, Progress.NONE)
            .solution()
            .orElseThrow();
    assertThat(solution.sinr()).containsExactly(problem.sinrTargets(), within(1e-8));
    assertThat(solution.costW())
        .isCloseTo(
            (parts.get(1).precode(solution.reflection(), null).powerW()
                    + parts.get(2).precode(solution.reflection(), null).powerW())
                / 2,
            withinPercentage(1e-6));
  }

  @Test
  void aMethodForOneSetSeesOnlyTheFirst() {
    List<PowerProblem> parts = three(8);
    OptimizerSettings tile = OptimizerSettings.DEFAULT.withMethod(Methods.TILE);
    assertThat(Fixtures.powerW(parts.get(0).overDraws(List.of(parts.get(1).band())), tile))
        .isEqualTo(Fixtures.powerW(parts.get(0), tile));
  }
}
