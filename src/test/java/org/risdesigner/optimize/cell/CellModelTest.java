package org.risdesigner.optimize.cell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.risdesigner.Fixtures;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.RandomStream;
import org.risdesigner.scenario.CellResponse;
import org.risdesigner.scenario.OptimizerSettings;

class CellModelTest {
  @Property(tries = 200, seed = "1")
  void nearestAndBestStatesAreThoseOfBruteForce(
      @ForAll @IntRange(min = 0, max = 8) int bits, @ForAll long seed) {
    RandomStream random = new RandomStream(seed);
    CellModel cell =
        new CellModel(
            bits == 0 ? Fixtures.randomStates(random, 5).response() : new CellResponse.Ideal(),
            bits);
    Complex wanted = random.complexNormal(1).get(0);
    List<Integer> states = IntStream.range(0, cell.choices().length()).boxed().toList();
    assertThat(cell.nearestState(wanted.getReal(), wanted.getImaginary(), 0))
        .isEqualTo(
            Collections.min(
                states,
                Comparator.comparingDouble(
                    state -> cell.choices().get(state).subtract(wanted).abs())));
    assertThat(cell.bestChoice(wanted.getReal(), wanted.getImaginary()))
        .isEqualTo(
            Collections.min(
                states,
                Comparator.comparingDouble(
                    state -> cell.choices().get(state).multiply(wanted).getReal())));
  }

  @Test
  void projectionKeepsThePhaseAndTurnsZeroIntoOne() {
    ComplexVector b =
        new ElementModel(List.of(PanelCells.ideal(2)), OptimizerSettings.DEFAULT)
            .project(new ComplexVector(new double[] {3, 0}, new double[] {-4, 0}));
    assertThat(b.re()).containsExactly(new double[] {0.6, 1}, within(1e-15));
    assertThat(b.im()).containsExactly(new double[] {-0.8, 0}, within(1e-15));
  }
}
