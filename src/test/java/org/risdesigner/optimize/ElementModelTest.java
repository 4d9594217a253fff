package org.risdesigner.optimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.RandomStream;

class ElementModelTest {
  @Property(tries = 200, seed = "1")
  void nearestStateIsThatOfBruteForce(
      @ForAll @IntRange(min = 1, max = 8) int bits, @ForAll long seed) {
    ElementModel elements = new ElementModel(bits);
    Complex wanted = new RandomStream(seed).complexNormal(1).get(0);
    int nearest =
        IntStream.range(0, 1 << bits)
            .boxed()
            .min(
                Comparator.comparingDouble(
                    state -> elements.states().get(state).subtract(wanted).abs()))
            .orElseThrow();
    assertThat(
            elements.nearestState(elements.phaseInSteps(wanted.getReal(), wanted.getImaginary())))
        .isEqualTo(nearest);
  }

  @Test
  void projectionKeepsThePhaseAndTurnsZeroIntoOne() {
    ComplexVector b =
        new ElementModel(0).project(new ComplexVector(new double[] {3, 0}, new double[] {-4, 0}));
    assertThat(b.re()).containsExactly(new double[] {0.6, 1}, within(1e-15));
    assertThat(b.im()).containsExactly(new double[] {-0.8, 0}, within(1e-15));
    assertThat(new ElementModel(0).isDiscrete()).isFalse();
  }
}
