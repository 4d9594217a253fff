package org.risdesigner.linalg;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import org.apache.commons.math3.random.Well512a;

/**
 * Random numbers that depend only on a seed and a key, on every platform. Streams with different
 * keys are independent, so one link's draws never disturb another's.
 */
public final class RandomStream {
  private final Well512a generator;
  private final long derivedSeed;

  /** Starts the stream of this seed and key. */
  public RandomStream(long seed, String... key) {
    StringBuilder text = new StringBuilder().append(seed);
    for (String part : key) {
      text.append('\n').append(part);
    }
    int[] state = new int[16];
    ByteBuffer.wrap(sha512(text.toString())).asIntBuffer().get(state);
    generator = new Well512a(state);
    derivedSeed = (long) state[0] << Integer.SIZE ^ state[1];
  }

  /** Returns a seed that depends only on this stream's seed and key, and takes no draw from it. */
  public long derivedSeed() {
    return derivedSeed;
  }

  /** Draws uniformly from 0 up to 1. */
  public double uniform() {
    return generator.nextDouble();
  }

  /**
   * Draws a seed for other streams. It has at most fifteen digits, which is as many as a
   * spreadsheet keeps.
   */
  public long seed() {
    return (long) (1e15 * uniform());
  }

  /** Draws from N(0, 1). */
  public double normal() {
    return Math.sqrt(2) * complexNormal(1).re()[0];
  }

  /** Draws independent values from CN(0, 1), by Marsaglia's polar method. */
  public ComplexVector complexNormal(int count) {
    ComplexVector draws = new ComplexVector(count);
    int done = 0;
    while (done < count) {
      double x = (generator.nextInt() + 0.5) * 0x1p-31;
      double y = (generator.nextInt() + 0.5) * 0x1p-31;
      double square = x * x + y * y;
      if (square < 1) {
        double factor = Math.sqrt(-Math.log(square) / square);
        draws.set(done++, x * factor, y * factor);
      }
    }
    return draws;
  }

  /** Draws independent values uniformly from the unit circle. */
  public ComplexVector phasors(int count) {
    ComplexVector draws = complexNormal(count);
    Kernels.toUnitModulus(draws, 1);
    return draws;
  }

  private static byte[] sha512(String text) {
    try {
      return MessageDigest.getInstance("SHA-512").digest(text.getBytes(StandardCharsets.UTF_8));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("this Java runtime lacks SHA-512", e);
    }
  }
}
