package org.risdesigner.linalg;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * A mutable complex vector. The real and imaginary parts lie in separate arrays so that loops over
 * them vectorise.
 */
public record ComplexVector(double[] re, double[] im) {
  /** Creates a vector of zeros. */
  public ComplexVector(int length) {
    this(new double[length], new double[length]);
  }

  /** Creates a vector of ones. */
  public static ComplexVector ones(int length) {
    ComplexVector ones = new ComplexVector(length);
    Arrays.fill(ones.re, 1);
    return ones;
  }

  /** Returns the entries of several vectors, one vector after another. */
  public static ComplexVector concat(List<ComplexVector> parts) {
    ComplexVector whole = new ComplexVector(parts.stream().mapToInt(ComplexVector::length).sum());
    int offset = 0;
    for (ComplexVector part : parts) {
      whole.paste(offset, part);
      offset += part.length();
    }
    return whole;
  }

  public int length() {
    return re.length;
  }

  /** Returns one entry as a new object, which is too slow for loops over a panel's elements. */
  public Complex get(int i) {
    return new Complex(re[i], im[i]);
  }

  public void set(int i, double real, double imaginary) {
    re[i] = real;
    im[i] = imaginary;
  }

  public void set(int i, Complex value) {
    set(i, value.getReal(), value.getImaginary());
  }

  /** Returns the squared modulus of one entry. */
  public double abs2(int i) {
    return re[i] * re[i] + im[i] * im[i];
  }

  /** Returns the squared Euclidean norm. */
  public double norm2() {
    return norm2(0, length());
  }

  /** Returns the squared norm of the entries from {@code from} up to {@code to}. */
  public double norm2(int from, int to) {
    return Kernels.loops().inner(re, re, from, to) + Kernels.loops().inner(im, im, from, to);
  }

  /** Multiplies every entry in place, and returns this vector. */
  public ComplexVector scale(double factor) {
    scale(factor, 0, length());
    return this;
  }

  /** Multiplies the entries from {@code from} up to {@code to} in place. */
  public void scale(double factor, int from, int to) {
    for (int i = from; i < to; i++) {
      re[i] *= factor;
      im[i] *= factor;
    }
  }

  /** Multiplies each entry by its own factor in place, and returns this vector. */
  public ComplexVector scale(double[] factors) {
    for (int i = 0; i < factors.length; i++) {
      re[i] *= factors[i];
      im[i] *= factors[i];
    }
    return this;
  }

  /** Adds {@code factor · other} in place, and returns this vector. */
  public ComplexVector add(double factor, ComplexVector other) {
    Kernels.addScaled(factor, 0, other, this, 0, length());
    return this;
  }

  /** Conjugates in place, and returns this vector. */
  public ComplexVector conjugate() {
    for (int i = 0; i < im.length; i++) {
      im[i] = -im[i];
    }
    return this;
  }

  public ComplexVector copy() {
    return slice(0, length());
  }

  /** Copies the entries from {@code from} up to {@code to}, with zeros for those beyond the end. */
  public ComplexVector slice(int from, int to) {
    return new ComplexVector(Arrays.copyOfRange(re, from, to), Arrays.copyOfRange(im, from, to));
  }

  /** Overwrites the entries from {@code offset} on with all of {@code source}. */
  public void paste(int offset, ComplexVector source) {
    System.arraycopy(source.re, 0, re, offset, source.length());
    System.arraycopy(source.im, 0, im, offset, source.length());
  }

  /** Copies the entries with these indices. */
  public ComplexVector pick(int[] indices) {
    ComplexVector picked = new ComplexVector(indices.length);
    for (int k = 0; k < indices.length; k++) {
      picked.set(k, re[indices[k]], im[indices[k]]);
    }
    return picked;
  }
}
