package org.risdesigner.linalg;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Draws CN(0,1) values some ten times as fast as {@link RandomStream}, by picking at random among
 * the quantiles of the normal distribution. They suit sums of many draws, whose tails do not depend
 * on those of each term. They too are the same on every platform.
 */
public final class QuickNormals {
  private static final int BITS = 11;
  private static final int MASK = (1 << BITS) - 1;
  private static final double[] QUANTILES = quantiles();

  /** The increment of the generator SplitMix64, by Steele, Lea and Flood (2014). */
  private static final long GOLDEN_GAMMA = 0x9E3779B97F4A7C15L;

  private QuickNormals() {}

  /** Returns values whose mean is exactly 0 and whose variance is exactly 1/2. */
  private static double[] quantiles() {
    double[] values =
        IntStream.rangeClosed(0, MASK)
            .mapToDouble(k -> Erf.erfInv((2.0 * k - MASK) / (MASK + 1)))
            .toArray();
    double scale = Math.sqrt(0.5 * values.length / StatUtils.sumSq(values));
    return Arrays.stream(values).map(value -> scale * value).toArray();
  }

  /** Adds the draws that a seed and a number select, times a factor. */
  public static void addTo(ComplexVector sum, double factor, long seed, int number) {
    double[] re = sum.re();
    double[] im = sum.im();
    long state = mixed(mixed(seed) + number);
    for (int n = 0; n < re.length; n += 2) {
      state += GOLDEN_GAMMA;
      long bits = mixed(state);
      re[n] += factor * QUANTILES[(int) bits & MASK];
      im[n] += factor * QUANTILES[(int) (bits >>> 16) & MASK];
      if (n + 1 < re.length) {
        re[n + 1] += factor * QUANTILES[(int) (bits >>> 32) & MASK];
        im[n + 1] += factor * QUANTILES[(int) (bits >>> 48) & MASK];
      }
    }
  }

  private static long mixed(long value) {
    long bits = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
    bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
    return bits ^ (bits >>> 31);
  }
}
