package org.risdesigner.linalg;

import java.util.Arrays;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/** Square real linear systems, solved by EJML's LU decomposition. */
public final class RealSystem {
  private RealSystem() {}

  /** Returns x with {@code matrix · x = y}; empty if the matrix is singular. */
  public static Optional<double[]> solve(double[][] matrix, double[] y) {
    LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.lu(y.length);
    if (!solver.setA(new DMatrixRMaj(matrix))) {
      return Optional.empty();
    }
    DMatrixRMaj x = new DMatrixRMaj(y.length, 1);
    solver.solve(new DMatrixRMaj(y), x);
    return Optional.of(x.data).filter(data -> Arrays.stream(data).allMatch(Double::isFinite));
  }
}
