package org.risdesigner.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.junit.jupiter.api.Test;
import org.risdesigner.Fixtures;

class FactorisationTest {
  @Property(tries = 50, seed = "1")
  void productMatchesTheDefinition(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 40) int inner) {
    RandomStream random = new RandomStream(seed);
    ComplexMatrix a = Fixtures.gaussian(random, 3, inner);
    ComplexMatrix b = Fixtures.gaussian(random, inner, 2);
    Complex product = Complex.ZERO;
    Complex overlap = Complex.ZERO;
    for (int n = 0; n < inner; n++) {
      product = product.add(a.get(2, n).multiply(b.get(n, 1)));
      overlap = overlap.add(a.get(0, n).multiply(a.get(2, n).conjugate()));
    }
    assertThat(a.times(b).get(2, 1).subtract(product).abs()).isLessThan(1e-12);
    assertThat(a.gram().get(0, 2).subtract(overlap).abs()).isLessThan(1e-12);
  }

  @Property(tries = 50, seed = "2")
  void choleskySolves(@ForAll long seed, @ForAll @IntRange(min = 1, max = 12) int size) {
    RandomStream random = new RandomStream(seed);
    ComplexMatrix gram = Fixtures.gaussian(random, size, 5).gram();
    ComplexVector y = random.complexNormal(size);
    Cholesky factors = Cholesky.of(gram, Fixtures.filled(size, 0.5)).orElseThrow();
    ComplexVector x = factors.solve(y);
    assertThat(gram.times(x).add(0.5, x).add(-1, y).norm2()).isLessThan(1e-22);
    assertThat(factors.inverse().times(y).add(-1, x).norm2()).isLessThan(1e-22);
  }

  @Property(tries = 30, seed = "4")
  void theLargestEigenvalueIsBoundedClosely(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 40) int size) {
    ComplexMatrix gram = Fixtures.gaussian(new RandomStream(seed), size, 25).gram();
    RealMatrix embedding = MatrixUtils.createRealMatrix(2 * size, 2 * size);
    for (int i = 0; i < size; i++) {
      for (int k = 0; k < size; k++) {
        embedding.setEntry(i, k, gram.re(i, k));
        embedding.setEntry(size + i, size + k, gram.re(i, k));
        embedding.setEntry(size + i, k, gram.im(i, k));
        embedding.setEntry(i, size + k, -gram.im(i, k));
      }
    }
    double largest = new SingularValueDecomposition(embedding).getNorm();
    assertThat(HermitianEigenvalues.boundOnLargest(gram))
        .isBetween(largest * (1 - 1e-12), largest * 1.0001);
  }

  @Test
  void choleskyRefusesAnIndefiniteMatrix() {
    assertThat(Cholesky.of(ComplexMatrix.identity(2), new double[] {0, -2})).isEmpty();
  }

  @Property(tries = 50, seed = "3")
  void rowSpaceFindsTheRankAndRebuildsTheMatrix(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 5) int rank) {
    RandomStream random = new RandomStream(seed);
    ComplexMatrix matrix =
        Fixtures.gaussian(random, 6, rank).times(Fixtures.gaussian(random, rank, 9));
    RowSpace space = RowSpace.of(matrix, 1e-7);
    assertThat(space.rank()).isEqualTo(rank);
    ComplexMatrix rebuilt = space.coordinates().times(space.basis());
    for (int i = 0; i < 6; i++) {
      assertThat(rebuilt.row(i).add(-1, matrix.row(i)).norm2()).isLessThan(1e-20);
    }
    ComplexVector inRowSpace = matrix.adjointTimes(random.complexNormal(6));
    assertThat(space.leastNormSolution(matrix.times(inRowSpace)).add(-1, inRowSpace).norm2())
        .isLessThan(1e-14);
  }

  @Test
  void drawsHaveTheMomentsOfAComplexNormal() {
    int count = 200_000;
    ComplexVector draws = new RandomStream(1, "moments").complexNormal(count);
    assertThat(draws.norm2() / count).isCloseTo(1, within(0.01));
    assertThat(
            IntStream.range(0, count)
                .mapToDouble(n -> Math.pow(draws.abs2(n), 2))
                .average()
                .orElseThrow())
        .isCloseTo(2, within(0.05));
    assertThat(Arrays.stream(draws.re()).average().orElseThrow()).isCloseTo(0, within(0.01));
    assertThat(Arrays.stream(draws.im()).map(x -> x * x).average().orElseThrow())
        .isCloseTo(0.5, within(0.01));
  }
}
