package org.risdesigner.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.risdesigner.Fixtures;

/** Holds every implementation to the formulas, worked out with Commons Math's Complex. */
class KernelLoopsTest {
  private static final double ROUNDING = 1e-11;

  /** Ranges that are empty, shorter than a vector, ragged at both ends, and longer than a chunk. */
  static Stream<Arguments> cases() {
    return Stream.of(new ScalarLoops(), Kernels.vector().orElseGet(ScalarLoops::new))
        .flatMap(
            loops ->
                Stream.of(
                        new int[] {4, 4},
                        new int[] {0, 3},
                        new int[] {0, 16},
                        new int[] {5, 46},
                        new int[] {3, 1100})
                    .map(range -> Arguments.of(Named.of(loops.name(), loops), range[0], range[1])));
  }

  private static void assertClose(Complex actual, Complex expected) {
    assertThat(actual.subtract(expected).abs()).isLessThan(ROUNDING);
  }

  private static Complex sum(int from, int to, IntFunction<Complex> term) {
    return IntStream.range(from, to).mapToObj(term).reduce(Complex.ZERO, Complex::add);
  }

  /** Asserts the entries in the range, and that the others are untouched. */
  private static void assertOverwrites(
      int from,
      int to,
      ComplexVector before,
      Consumer<ComplexVector> loop,
      IntFunction<Complex> expected) {
    ComplexVector out = before.copy();
    loop.accept(out);
    for (int n = 0; n < out.length(); n++) {
      assertClose(out.get(n), n >= from && n < to ? expected.apply(n) : before.get(n));
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void vectorLoops(KernelLoops loops, int from, int to) {
    RandomStream random = new RandomStream(1, "loops");
    ComplexVector a = random.complexNormal(to + 9);
    ComplexVector b = random.complexNormal(to + 9);
    a.set(from + 1, 0, 0);
    assertOverwrites(
        1,
        2,
        b,
        out -> loops.dot(a, b, 1, from, to, out, 1),
        at -> sum(from, to, n -> a.get(n).multiply(b.get(n))));
    assertOverwrites(
        1,
        2,
        b,
        out -> loops.dot(a, b, -1, from, to, out, 1),
        at -> sum(from, to, n -> a.get(n).multiply(b.get(n).conjugate())));
    assertOverwrites(
        from,
        to,
        b,
        out -> loops.addScaled(2, -3, a, out, from, to),
        n -> b.get(n).add(a.get(n).multiply(new Complex(2, -3))));
    assertOverwrites(
        from,
        to,
        b,
        out -> loops.multiply(a, out, out, from, to),
        n -> a.get(n).multiply(b.get(n)));
    assertOverwrites(
        from,
        to,
        a,
        out -> loops.toUnitModulus(out, 1, from, to),
        n -> a.abs2(n) == 0 ? Complex.ONE : a.get(n).divide(a.get(n).abs()));
    double[] radians = Arrays.stream(a.re()).map(x -> 1000 * x).toArray();
    assertOverwrites(
        from,
        to,
        b,
        out -> loops.phasors(radians, out, from, to),
        n -> new Complex(0, radians[n]).exp());
    assertThat(loops.inner(a.re(), b.im(), from, to))
        .isCloseTo(
            IntStream.range(from, to).mapToDouble(n -> a.re()[n] * b.im()[n]).sum(),
            within(ROUNDING));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void matrixLoops(KernelLoops loops, int from, int to) {
    RandomStream random = new RandomStream(2, "loops");
    for (int[] shape : new int[][] {{1, 1}, {3, 2}, {4, 5}, {5, 4}}) {
      ComplexMatrix a = Fixtures.gaussian(random, shape[0], to + 9);
      ComplexMatrix b = Fixtures.gaussian(random, shape[1], to + 9);
      ComplexMatrix weights = Fixtures.gaussian(random, shape[0], shape[1]);
      ComplexVector scale = random.complexNormal(to + 9);
      ComplexMatrix out = weights.copy();
      loops.addProducts(a, scale, b, from, to, out);
      for (int cell = 0; cell < shape[0] * shape[1]; cell++) {
        int i = cell / shape[1];
        int m = cell % shape[1];
        assertClose(
            out.get(i, m),
            weights
                .get(i, m)
                .add(sum(from, to, n -> a.get(i, n).multiply(scale.get(n)).multiply(b.get(m, n)))));
      }
      assertOverwrites(
          from,
          to,
          scale,
          z -> loops.bilinear(a, weights, b, from, to, z),
          n ->
              sum(
                  0,
                  shape[0],
                  i ->
                      a.get(i, n)
                          .multiply(
                              sum(0, shape[1], m -> weights.get(i, m).multiply(b.get(m, n))))));
    }
  }

  @Property(tries = 20, seed = "1")
  void singlePrecisionSumsAgreeAtAnyScale(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 7) int users,
      @ForAll @IntRange(min = 1, max = 5) int antennas,
      @ForAll @IntRange(min = 1, max = 7000) int elements) {
    RandomStream random = new RandomStream(seed, "single");
    ComplexMatrix a = Fixtures.gaussian(random, users, elements);
    a.row(0).scale(1e-45);
    ComplexMatrix b = Fixtures.gaussian(random, antennas, elements).scale(1e-30);
    ComplexMatrix weights = Fixtures.gaussian(random, users, antennas).scale(1e50);
    ComplexVector scale = random.phasors(elements);
    ComplexMatrix products = new ComplexMatrix(users, antennas);
    new ScalarLoops().addProducts(a, scale, b, 0, elements, products);
    ComplexVector mixed = new ComplexVector(elements);
    new ScalarLoops().bilinear(a, weights, b, 0, elements, mixed);
    Kernels.vector()
        .flatMap(loops -> loops.inSinglePrecision(a, b))
        .ifPresent(
            sums -> {
              ComplexMatrix error = sums.products(scale).add(-1, products);
              IntStream.range(0, users)
                  .forEach(
                      i ->
                          assertThat(error.row(i).norm2() / products.row(i).norm2())
                              .isLessThan(1e-10));
              ComplexVector found = new ComplexVector(elements);
              sums.bilinear(weights, found);
              assertThat(found.add(-1, mixed).norm2() / mixed.norm2()).isLessThan(1e-10);
            });
  }

  @Test
  void scalarWorkLeavesOtherThreadsTheirOwnLoops() {
    KernelLoops usual = Kernels.loops();
    List<KernelLoops> inside =
        Kernels.withScalarLoops(
            () -> {
              KernelLoops elsewhere =
                  CompletableFuture.supplyAsync(Kernels::loops, work -> new Thread(work).start())
                      .join();
              assertThat(elsewhere).isSameAs(usual);
              return Parallel.map(64, 1e9, task -> Kernels.loops());
            });
    assertThat(inside).hasSize(64).allMatch(loops -> loops.name().equals("scalar"));
    assertThat(Kernels.loops()).isSameAs(usual);
  }

  @Test
  void smallWorkTakesTheScalarLoopsOnlyDuringTheWarmUp() {
    CompletableFuture<KernelLoops> during = new CompletableFuture<>();

    Kernels.warmUp(() -> during.complete(Kernels.withReadyLoops(Kernels::loops)));

    assertThat(during.getNow(null)).isInstanceOf(ScalarLoops.class);
    assertThat(Kernels.withReadyLoops(Kernels::loops)).isSameAs(Kernels.loops());
  }
}
