package org.risdesigner.optimize.refine;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.Sums;
import org.risdesigner.optimize.Precoder;
import org.risdesigner.optimize.Precoding;
import org.risdesigner.optimize.Problem;
import org.risdesigner.optimize.Reflection;
import org.risdesigner.optimize.Run;

/**
 * The optimal value P of problem PO as a function of the reflection coefficients, with its exact
 * derivative.
 *
 * <p>By the envelope theorem, only the constraints' dependence on H counts. With Y = HV and the
 * uplink powers q, let {@code W_ij = q_i·conj(Y_ij)} for j ≠ i and {@code W_ii =
 * −q_i·conj(Y_ii)/Γ_i}. Then {@code dP = 2·Re Σ z_n·db_n} with {@code z_n = Σ_i
 * Hr_in·(W·Vᵀ·Gᵀ)_in}. A value and a derivative each cost O(N·M·U).
 */
final class PowerFunction {
  private final Problem problem;
  private final Sums sums;

  /** A point at which the targets can be met. */
  record Point(ComplexVector b, ComplexMatrix channel, Precoding.Feasible precoding) {
    double powerW() {
      return precoding.powerW();
    }

    Run.Point forRun() {
      return new Run.Point(b, precoding);
    }
  }

  PowerFunction(Problem problem) {
    this(problem, new Reflection(problem.channels()));
  }

  PowerFunction(Problem problem, Sums sums) {
    this.problem = problem;
    this.sums = sums;
  }

  /** Evaluates P, starting PO from a point nearby if there is one. */
  Optional<Point> at(ComplexVector b, @Nullable Point nearby) {
    ComplexMatrix channel =
        problem.channels().toUnitNoise(sums.products(b).add(problem.channels().direct()));
    return Precoder.solve(
                channel, problem.sinrTargets(), nearby == null ? null : nearby.precoding())
            instanceof Precoding.Feasible feasible
        ? Optional.of(new Point(b, channel, feasible))
        : Optional.empty();
  }

  /** Overwrites {@code z} with the derivative of ln P by each b_n, in the sense above. */
  void derivative(Point point, ComplexVector z) {
    ComplexMatrix beams = point.precoding().beams();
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
                              .scale(point.precoding().uplinkW()[i] / point.powerW());
                      w.scale(-1 / problem.sinrTargets()[i], i, i + 1);
                      return beams.combine(w);
                    })),
        z);
  }
}
