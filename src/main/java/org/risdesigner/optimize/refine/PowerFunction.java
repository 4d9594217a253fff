package org.risdesigner.optimize.refine;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.ProductSums;
import org.risdesigner.optimize.CascadedChannel;
import org.risdesigner.optimize.PowerProblem;
import org.risdesigner.optimize.Precoder;
import org.risdesigner.optimize.PrecoderResult;
import org.risdesigner.optimize.SolverRun;

/**
 * The optimal value P of the precoder problem as a function of the reflection coefficients, with
 * its exact derivative.
 *
 * <p>By the envelope theorem, only the constraints' dependence on H counts. With Y = HV and the
 * uplink powers q, let {@code W_ij = q_i·conj(Y_ij)} for j ≠ i and {@code W_ii =
 * −q_i·conj(Y_ii)/Γ_i}. Then {@code dP = 2·Re Σ z_n·db_n} with {@code z_n = Σ_i
 * Hr_in·(W·Vᵀ·Gᵀ)_in}. A value and a derivative each cost O(N·M·U).
 */
final class PowerFunction {
  private final PowerProblem problem;
  private final ProductSums sums;

  /** A point at which the targets can be met. */
  record Point(ComplexVector b, ComplexMatrix channel, PrecoderResult.Feasible precoderResult) {
    double powerW() {
      return precoderResult.powerW();
    }

    SolverRun.Point toRunPoint() {
      return new SolverRun.Point(b, precoderResult);
    }
  }

  PowerFunction(PowerProblem problem) {
    this(problem, new CascadedChannel(problem.channels()));
  }

  PowerFunction(PowerProblem problem, ProductSums sums) {
    this.problem = problem;
    this.sums = sums;
  }

  /**
   * Evaluates P, starting the precoder's solver from a nearby point if one is given. The result is
   * empty if the targets cannot be met.
   */
  Optional<Point> at(ComplexVector b, @Nullable Point nearby) {
    ComplexMatrix channel =
        problem.channels().toUnitNoise(sums.products(b).add(problem.channels().direct()));
    return Precoder.solve(
                channel, problem.sinrTargets(), nearby == null ? null : nearby.precoderResult())
            instanceof PrecoderResult.Feasible feasible
        ? Optional.of(new Point(b, channel, feasible))
        : Optional.empty();
  }

  /**
   * Overwrites {@code z} with the derivative of ln P with respect to each b_n, as the class comment
   * defines it.
   */
  void derivative(Point point, ComplexVector z) {
    ComplexMatrix beams = point.precoderResult().beams();
    sums.bilinear(
        problem
            .channels()
            .toUnitNoise(
                new ComplexMatrix(
                    problem.users(),
                    beams.columns(),
                    i -> {
                      ComplexVector w =
                          beams
                              .times(point.channel().row(i))
                              .conjugate()
                              .scale(point.precoderResult().uplinkW()[i] / point.powerW());
                      w.scale(-1 / problem.sinrTargets()[i], i, i + 1);
                      return beams.combine(w);
                    })),
        z);
  }
}
