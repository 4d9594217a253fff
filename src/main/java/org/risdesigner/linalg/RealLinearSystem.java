package org.risdesigner.linalg;

import java.util.Arrays;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/** A square real matrix, factorised by EJML's LU decomposition. */
public final class RealLinearSystem {
  private final LinearSolverDense<DMatrixRMaj> solver;

  private RealLinearSystem(LinearSolverDense<DMatrixRMaj> solver) {
    this.solver = solver;
  }

  /** Factorises a matrix. If it is singular, the solutions may contain infinite or NaN entries. */
  public static Optional<RealLinearSystem> of(double[][] matrix) {
    LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.lu(matrix.length);
    return solver.setA(new DMatrixRMaj(matrix))
        ? Optional.of(new RealLinearSystem(solver))
        : Optional.empty();
  }

  /** Returns x with {@code matrix · x = y}; empty if the matrix is singular. */
  public static Optional<double[]> solve(double[][] matrix, double[] y) {
    return of(matrix)
        .map(system -> system.solve(y))
        .filter(x -> Arrays.stream(x).allMatch(Double::isFinite));
  }

  /** Returns x with {@code matrix · x = y}. */
  public double[] solve(double[] y) {
    DMatrixRMaj x = new DMatrixRMaj(y.length, 1);
    solver.solve(new DMatrixRMaj(y), x);
    return x.data;
  }
}
