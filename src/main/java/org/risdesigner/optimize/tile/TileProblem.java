package org.risdesigner.optimize.tile;

import java.util.Arrays;
import org.risdesigner.channel.Tiling;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.Kernels;

/**
 * The tile problem: minimise Σ E_i subject to {@code E_i ≤ cap_i} and {@code ‖x_k‖ ≤ 1}, where
 * {@code E_i = ‖A_i·x − c_i‖² + noiseMse_i} is user i's mean squared error.
 *
 * @param response the A_i stacked: row i·U + j is how x changes stream j at user i's receiver
 * @param desiredResponse the c_i stacked
 * @param blocks which coordinates belong to which tile
 */
record TileProblem(
    ComplexMatrix response,
    ComplexVector desiredResponse,
    double[] noiseMse,
    double[] cap,
    Tiling blocks) {
  int users() {
    return cap.length;
  }

  /** Returns {@code A·x − c}. */
  ComplexVector residual(ComplexVector x) {
    return response.times(x).add(-1, desiredResponse);
  }

  /** Returns each user's mean squared error. */
  double[] mse(ComplexVector residual) {
    double[] mse = new double[users()];
    Arrays.setAll(mse, i -> residual.norm2(i * users(), (i + 1) * users()) + noiseMse[i]);
    return mse;
  }

  /** Returns {@code A_iᴴ·r_i}, the gradient of E_i with respect to conj(x). */
  ComplexVector mseGradient(int user, ComplexVector residual) {
    ComplexVector sum = new ComplexVector(blocks.total());
    for (int row = user * users(); row < (user + 1) * users(); row++) {
      Kernels.addScaled(
          residual.re()[row], -residual.im()[row], response.row(row), sum, 0, sum.length());
    }
    return sum.conjugate();
  }
}
