package org.risdesigner.optimize.bound;

import java.util.Optional;
import java.util.stream.IntStream;
import org.risdesigner.linalg.Cholesky;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.optimize.precoder.Precoder;
import org.risdesigner.optimize.precoder.PrecoderResult;

/**
 * A matrix A that mixes the users' channels, and a level for which {@code P ≥ level² / ‖A·H‖²}
 * holds for every channel H with unit noise. Both ways to choose A are tight at a given Gram matrix
 * {@code R = H·Hᴴ}, and valid at any other.
 */
record UserMixing(ComplexMatrix matrix, double level) {
  /**
   * The share of its diagonal that is added to R, so that users with the same channel leave it
   * invertible.
   */
  private static final double RIDGE = 1e-6;

  /** Scales A to unit norm, which changes nothing in the bound. */
  UserMixing {
    double norm = Math.sqrt(matrix.norm2());
    matrix.scale(1 / norm);
    level /= norm;
  }

  /**
   * Ignores interference. Then P ≥ Σ Γ_i/‖h_i‖², and Cauchy–Schwarz gives the bound with A =
   * diag(sqrt(w)) and the level Σ sqrt(Γ_i·w_i), for any weights w.
   */
  static UserMixing ofWeights(double[] weights, double[] targets) {
    ComplexMatrix matrix = new ComplexMatrix(weights.length, weights.length);
    double level = 0;
    for (int i = 0; i < weights.length; i++) {
      matrix.row(i).set(i, Math.sqrt(weights[i]), 0);
      level += Math.sqrt(targets[i] * weights[i]);
    }
    return new UserMixing(matrix, level);
  }

  /**
   * Counts interference. P is a convex function of R with P(t·R) = P(R)/t, so its tangent at R₀ =
   * L·Lᴴ gives the bound with A = Vᴴ·L⁻¹ and the level P₀, where V and P₀ solve the precoder
   * problem for the channel L. The result is empty if that problem is infeasible.
   */
  static Optional<UserMixing> tangentAt(ComplexMatrix gram, double[] targets) {
    int users = targets.length;
    double[] ridge = IntStream.range(0, users).mapToDouble(i -> RIDGE * gram.re(i, i)).toArray();
    return Cholesky.of(gram, ridge)
        .flatMap(
            factors ->
                Precoder.solve(factors.factor(), targets) instanceof PrecoderResult.Feasible solved
                    ? Optional.of(
                        new UserMixing(
                            new ComplexMatrix(
                                users,
                                users,
                                j -> factors.backSubstitute(solved.beams().row(j)).conjugate()),
                            solved.powerW()))
                    : Optional.empty());
  }
}
