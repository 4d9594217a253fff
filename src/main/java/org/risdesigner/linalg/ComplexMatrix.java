package org.risdesigner.linalg;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.apache.commons.math3.complex.Complex;
import org.risdesigner.task.Progress;

/**
 * A mutable complex matrix held as rows. The long dimension, which counts the panels' elements,
 * always runs along a row.
 */
public final class ComplexMatrix {
  private final ComplexVector[] rows;
  private final int columns;

  /** Creates a matrix of zeros. */
  public ComplexMatrix(int rows, int columns) {
    this(rows, columns, i -> new ComplexVector(columns));
  }

  /** Creates a matrix that uses the given row vectors without copying them. */
  public ComplexMatrix(int rows, int columns, IntFunction<ComplexVector> row) {
    this.rows = new ComplexVector[rows];
    this.columns = columns;
    Arrays.setAll(this.rows, row);
  }

  /** Creates an identity matrix. */
  public static ComplexMatrix identity(int size) {
    ComplexMatrix identity = new ComplexMatrix(size, size);
    for (int i = 0; i < size; i++) {
      identity.rows[i].re()[i] = 1;
    }
    return identity;
  }

  public int rows() {
    return rows.length;
  }

  public int columns() {
    return columns;
  }

  /** Returns a row itself, not a copy. */
  public ComplexVector row(int i) {
    return rows[i];
  }

  /** Returns the rows from {@code from} up to {@code to} themselves, not copies. */
  public ComplexMatrix rowRange(int from, int to) {
    return new ComplexMatrix(to - from, columns, i -> rows[from + i]);
  }

  public Complex get(int i, int j) {
    return rows[i].get(j);
  }

  public double re(int i, int j) {
    return rows[i].re()[j];
  }

  public double im(int i, int j) {
    return rows[i].im()[j];
  }

  public double abs2(int i, int j) {
    return rows[i].abs2(j);
  }

  /** Returns the squared Frobenius norm. */
  public double norm2() {
    double sum = 0;
    for (ComplexVector row : rows) {
      sum += row.norm2();
    }
    return sum;
  }

  /** Adds another matrix in place, and returns this one. */
  public ComplexMatrix add(ComplexMatrix other) {
    return add(1, other);
  }

  /** Adds {@code factor · other} in place, and returns this matrix. */
  public ComplexMatrix add(double factor, ComplexMatrix other) {
    for (int i = 0; i < rows.length; i++) {
      rows[i].add(factor, other.rows[i]);
    }
    return this;
  }

  /** Multiplies every entry in place, and returns this matrix. */
  public ComplexMatrix scale(double factor) {
    Arrays.stream(rows).forEach(row -> row.scale(factor));
    return this;
  }

  /** Returns {@code (this + thisᴴ)/2}. */
  public ComplexMatrix hermitianPart() {
    return adjoint().add(this).scale(0.5);
  }

  public ComplexMatrix copy() {
    return new ComplexMatrix(rows(), columns, i -> rows[i].copy());
  }

  /** Returns a new matrix that is the transpose, not conjugated. */
  public ComplexMatrix transpose() {
    ComplexMatrix result = new ComplexMatrix(columns, rows());
    for (int i = 0; i < rows(); i++) {
      for (int j = 0; j < columns; j++) {
        result.rows[j].set(i, re(i, j), im(i, j));
      }
    }
    return result;
  }

  /** Returns a new matrix that is the conjugate transpose. */
  public ComplexMatrix adjoint() {
    ComplexMatrix result = transpose();
    Arrays.stream(result.rows).forEach(ComplexVector::conjugate);
    return result;
  }

  /** Returns {@code this · other}. */
  public ComplexMatrix times(ComplexMatrix other) {
    return new ComplexMatrix(rows(), other.columns, i -> other.combine(rows[i]));
  }

  /** Returns {@code this · x}. */
  public ComplexVector times(ComplexVector x) {
    ComplexVector result = new ComplexVector(rows());
    for (int i = 0; i < rows(); i++) {
      Kernels.dot(rows[i], x, 0, columns, result, i);
    }
    return result;
  }

  /** Returns {@code this · otherᵀ}, which for large matrices is faster than {@link #times}. */
  public ComplexMatrix timesTransposed(ComplexMatrix other) {
    ComplexMatrix result = new ComplexMatrix(rows(), other.rows());
    Kernels.loops().addProducts(this, ComplexVector.ones(columns), other, 0, columns, result);
    return result;
  }

  /** Returns {@code Σ_i weights_i · row_i}. */
  public ComplexVector combine(ComplexVector weights) {
    ComplexVector result = new ComplexVector(columns);
    for (int i = 0; i < rows(); i++) {
      Kernels.addScaled(weights.re()[i], weights.im()[i], rows[i], result, 0, columns);
    }
    return result;
  }

  /** Returns {@code thisᴴ · y}. */
  public ComplexVector adjointTimes(ComplexVector y) {
    return combine(y.copy().conjugate()).conjugate();
  }

  /** Returns {@code this · thisᴴ}. */
  public ComplexMatrix gram() {
    return gram(Progress.NONE);
  }

  /** Returns {@code this · thisᴴ}, unless the work is cancelled. */
  public ComplexMatrix gram(Progress progress) {
    ComplexMatrix result = new ComplexMatrix(rows(), rows());
    for (int i = 0; i < rows(); i++) {
      progress.checkpoint();
      for (int j = 0; j <= i; j++) {
        Kernels.dotConjugate(rows[i], rows[j], 0, columns, result.rows[i], j);
        result.rows[j].set(i, result.re(i, j), i == j ? 0 : -result.im(i, j));
      }
    }
    return result;
  }

  /** Returns the mean of the entries' squared magnitudes. */
  public double meanSquare() {
    return norm2() / rows() / columns();
  }
}
