package org.risdesigner.bench;

import java.util.concurrent.TimeUnit;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.risdesigner.Fixtures;
import org.risdesigner.channel.Channels;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.KernelLoops;
import org.risdesigner.linalg.ProductSums;
import org.risdesigner.linalg.RandomStream;
import org.risdesigner.linalg.ScalarLoops;
import org.risdesigner.optimize.problem.CascadedChannel;

/**
 * The two sums over the elements at the far-field size, beside the least time in which this machine
 * can do their arithmetic or read their data.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class KernelBenchmark {
  private static final int USERS = 6;
  private static final int ANTENNAS = 16;
  private static final int ELEMENTS = 4800;
  private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;

  private final Channels channels =
      Fixtures.randomProblem(1, USERS, ANTENNAS, ELEMENTS, 6, 1, 0).channels();
  private final CascadedChannel reflection = new CascadedChannel(channels);
  private final ComplexVector b = new RandomStream(1, "b").complexNormal(ELEMENTS);
  private final ComplexVector z = new ComplexVector(ELEMENTS);
  private final KernelLoops scalar = new ScalarLoops();
  private final ProductSums single = reflection.fastest();
  private final float[] numbers = new float[SPECIES.length() + 8];

  @Benchmark
  public ComplexMatrix singleChannel() {
    return single.products(b);
  }

  @Benchmark
  public ComplexVector singleGradient() {
    single.bilinear(channels.direct(), z);
    return z;
  }

  @Benchmark
  public ComplexMatrix channel() {
    return reflection.products(b);
  }

  @Benchmark
  public ComplexVector gradient() {
    reflection.bilinear(channels.direct(), z);
    return z;
  }

  @Benchmark
  public ComplexMatrix scalarChannel() {
    ComplexMatrix sum = new ComplexMatrix(USERS, ANTENNAS);
    scalar.addProducts(channels.reflected(), b, channels.incident(), 0, ELEMENTS, sum);
    return sum;
  }

  @Benchmark
  public ComplexVector scalarGradient() {
    scalar.bilinear(channels.reflected(), channels.direct(), channels.incident(), 0, ELEMENTS, z);
    return z;
  }

  /** Reads G and Hr once in double precision. */
  @Benchmark
  public double limitOfMemory() {
    return channels.incident().norm2() + channels.reflected().norm2();
  }

  /** Does the 3·U·M·N single-precision multiply-adds in registers, in eight independent chains. */
  @Benchmark
  public double limitOfArithmetic() {
    FloatVector x = FloatVector.fromArray(SPECIES, numbers, 0);
    FloatVector s0 = FloatVector.fromArray(SPECIES, numbers, 1);
    FloatVector s1 = FloatVector.fromArray(SPECIES, numbers, 2);
    FloatVector s2 = FloatVector.fromArray(SPECIES, numbers, 3);
    FloatVector s3 = FloatVector.fromArray(SPECIES, numbers, 4);
    FloatVector s4 = FloatVector.fromArray(SPECIES, numbers, 5);
    FloatVector s5 = FloatVector.fromArray(SPECIES, numbers, 6);
    FloatVector s6 = FloatVector.fromArray(SPECIES, numbers, 7);
    FloatVector s7 = FloatVector.fromArray(SPECIES, numbers, 8);
    for (int n = 0; n < 3 * USERS * ANTENNAS * ELEMENTS / 8 / SPECIES.length(); n++) {
      s0 = x.fma(x, s0);
      s1 = x.fma(x, s1);
      s2 = x.fma(x, s2);
      s3 = x.fma(x, s3);
      s4 = x.fma(x, s4);
      s5 = x.fma(x, s5);
      s6 = x.fma(x, s6);
      s7 = x.fma(x, s7);
    }
    return s0.add(s1)
        .add(s2)
        .add(s3)
        .add(s4)
        .add(s5)
        .add(s6)
        .add(s7)
        .reduceLanes(VectorOperators.ADD);
  }
}
