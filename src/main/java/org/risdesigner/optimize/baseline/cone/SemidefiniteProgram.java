package org.risdesigner.optimize.baseline.cone;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.risdesigner.linalg.Cholesky;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.Kernels;
import org.risdesigner.linalg.RealLinearSystem;
import org.risdesigner.task.Progress;

/**
 * Maximises {@code Σ_i (tr(R_i·X) − floor_i)} with each term ≥ 0, diag(X) = 1 and X ⪰ 0.
 *
 * <p>The dual has {@code S = diag(y) − Σ t_i·R_i ⪰ 0} and t ≥ 1. The method is Mehrotra's predictor
 * and corrector along the direction of Helmberg, Kojima and Monteiro, from a point that is feasible
 * only in the dual. A step costs O(n³), since every constraint is one entry or of low rank.
 */
public final class SemidefiniteProgram {
  private static final int MAX_STEPS = 60;
  private static final double STEP_FRACTION = 0.95;
  private static final int MAX_BACKTRACKS = 20;

  /**
   * The constraint {@code tr(R·X) ≥ floor}, where R is {@code Σ_k weights_k·conj(a_k)·a_kᵀ} over
   * the rows a_k.
   */
  public record Form(ComplexMatrix rows, double[] weights, double floor) {}

  /**
   * The last point reached.
   *
   * @param factor the Cholesky factor of X
   * @param error the larger of the duality gap and the constraints' violation, relative to the
   *     floors
   */
  public record Solution(Cholesky factor, double objective, double error) {}

  /** A primal and dual point, or a step between two. The multipliers are y, then t − 1. */
  private record Point(ComplexMatrix x, double[] slack, ComplexMatrix s, double[] multipliers) {}

  private final int size;
  private final int constraintCount;
  private final SdpConstraints forms;
  private final Progress progress;

  private SemidefiniteProgram(List<Form> constraints, Progress progress) {
    forms = new SdpConstraints(constraints);
    size = constraints.get(0).rows().columns();
    constraintCount = constraints.size();
    this.progress = progress;
  }

  /** Solves until the error falls to {@code tolerance}, or rounding allows no further step. */
  public static Solution solve(List<Form> constraints, double tolerance, Progress progress) {
    return new SemidefiniteProgram(constraints, progress).solve(tolerance);
  }

  private Solution solve(double tolerance) {
    Point point = start();
    Cholesky primal = factorise(point.x()).orElseThrow();
    Cholesky dual = factorise(point.s()).orElseThrow();
    for (int steps = 0; steps < MAX_STEPS && error(point) > tolerance; steps++) {
      Optional<Point> step = direction(point, primal, dual);
      if (step.isEmpty()) {
        break;
      }
      double[] lengths = stepLengths(point, step.get(), primal, dual);
      Optional<Cholesky> nextPrimal = Optional.empty();
      Optional<Cholesky> nextDual = Optional.empty();
      Point next = point;
      // The step lengths are estimates, so shorten them until X and S can both be factorised.
      for (int tries = 0;
          tries < MAX_BACKTRACKS && (nextPrimal.isEmpty() || nextDual.isEmpty());
          tries++) {
        next = moved(point, step.get(), lengths);
        nextPrimal = factorise(next.x());
        nextDual = factorise(next.s());
        lengths[0] *= nextPrimal.isEmpty() ? 0.8 : 1;
        lengths[1] *= nextDual.isEmpty() ? 0.8 : 1;
      }
      if (nextPrimal.isEmpty() || nextDual.isEmpty()) {
        break;
      }
      point = next;
      primal = nextPrimal.get();
      dual = nextDual.get();
    }
    double[] residuals = forms.residuals(point.x());
    return new Solution(
        primal, -Arrays.stream(residuals, size, size + constraintCount).sum(), error(point));
  }

  /** Returns the starting point: X = I, t = 2, and the y that makes S diagonally dominant. */
  private Point start() {
    double[] multipliers = new double[size + constraintCount];
    Arrays.fill(multipliers, size, size + constraintCount, 2);
    ComplexMatrix s = forms.combine(multipliers);
    Arrays.fill(multipliers, size, size + constraintCount, 1);
    double margin = forms.scale() / size;
    for (int n = 0; n < size; n++) {
      ComplexVector row = s.row(n);
      multipliers[n] =
          margin + IntStream.range(0, size).mapToDouble(m -> Math.sqrt(row.abs2(m))).sum();
      row.re()[n] += multipliers[n];
    }
    double[] slack = new double[constraintCount];
    Arrays.fill(slack, Arrays.stream(multipliers, 0, size).sum() / size);
    return new Point(ComplexMatrix.identity(size), slack, s, multipliers);
  }

  private Optional<Point> direction(Point point, Cholesky primal, Cholesky dual) {
    ComplexMatrix inverse = dual.inverse();
    double[][] schur = forms.schur(point.x(), inverse);
    for (int i = 0; i < constraintCount; i++) {
      schur[size + i][size + i] += point.slack()[i] / point.multipliers()[size + i];
    }
    return RealLinearSystem.of(schur)
        .map(
            system -> {
              // The predictor aims at a gap of zero.
              Point predictor =
                  step(
                      point,
                      inverse,
                      system,
                      new ComplexMatrix(size, size),
                      new double[constraintCount]);
              double gap = gap(point);
              double centringTarget =
                  Math.pow(
                          Math.max(
                              0.1,
                              gap(
                                      moved(
                                          point,
                                          predictor,
                                          stepLengths(point, predictor, primal, dual)))
                                  / gap),
                          2)
                      * gap
                      / (size + constraintCount);
              // The corrector aims at the central path, and corrects the predictor's second-order
              // error.
              ComplexMatrix target =
                  product(product(predictor.x(), predictor.s()), inverse)
                      .scale(-1)
                      .add(centringTarget, inverse)
                      .hermitianPart();
              double[] slackTarget = new double[constraintCount];
              Arrays.setAll(
                  slackTarget,
                  i ->
                      (centringTarget - predictor.slack()[i] * predictor.multipliers()[size + i])
                          / point.multipliers()[size + i]);
              return step(point, inverse, system, target, slackTarget);
            })
        .filter(step -> Double.isFinite(step.x().norm2()));
  }

  /**
   * Finds the feasible step with {@code X + dX + X·dS·S⁻¹ = target}, and likewise for the slacks.
   */
  private Point step(
      Point point,
      ComplexMatrix inverse,
      RealLinearSystem system,
      ComplexMatrix target,
      double[] slackTarget) {
    double[] residuals = forms.residuals(target);
    for (int i = 0; i < constraintCount; i++) {
      residuals[size + i] += slackTarget[i];
    }
    double[] multipliers = system.solve(residuals);
    ComplexMatrix s = forms.combine(multipliers);
    ComplexMatrix x =
        product(product(point.x(), s), inverse)
            .hermitianPart()
            .add(point.x())
            .scale(-1)
            .add(target);
    double[] slack = new double[constraintCount];
    Arrays.setAll(
        slack,
        i ->
            slackTarget[i]
                - point.slack()[i] * (1 + multipliers[size + i] / point.multipliers()[size + i]));
    return new Point(x, slack, s, multipliers);
  }

  /** Returns the primal and the dual step length that keep the point inside the cones. */
  private double[] stepLengths(Point point, Point step, Cholesky primal, Cholesky dual) {
    double[] rates = {-primal.leastEigenvalueOf(step.x()), -dual.leastEigenvalueOf(step.s())};
    for (int i = 0; i < constraintCount; i++) {
      rates[0] = Math.max(rates[0], -step.slack()[i] / point.slack()[i]);
      rates[1] = Math.max(rates[1], -step.multipliers()[size + i] / point.multipliers()[size + i]);
    }
    return Arrays.stream(rates)
        .map(rate -> STEP_FRACTION / Math.max(STEP_FRACTION, rate))
        .toArray();
  }

  private static Point moved(Point point, Point step, double[] lengths) {
    return new Point(
        point.x().copy().add(lengths[0], step.x()),
        RealVectors.plus(point.slack(), lengths[0], step.slack()),
        point.s().copy().add(lengths[1], step.s()),
        RealVectors.plus(point.multipliers(), lengths[1], step.multipliers()));
  }

  private double gap(Point point) {
    double gap =
        Kernels.inner(
            point.slack(), Arrays.copyOfRange(point.multipliers(), size, size + constraintCount));
    for (int n = 0; n < size; n++) {
      gap +=
          Kernels.inner(point.x().row(n).re(), point.s().row(n).re())
              + Kernels.inner(point.x().row(n).im(), point.s().row(n).im());
    }
    return gap;
  }

  private double error(Point point) {
    double[] residuals = forms.residuals(point.x());
    double error = gap(point);
    for (int i = 0; i < constraintCount; i++) {
      error = Math.max(error, Math.abs(residuals[size + i] + point.slack()[i]));
    }
    return error / forms.scale();
  }

  private Optional<Cholesky> factorise(ComplexMatrix matrix) {
    progress.checkpoint();
    return Cholesky.of(matrix, new double[size]);
  }

  private ComplexMatrix product(ComplexMatrix left, ComplexMatrix right) {
    progress.checkpoint();
    return left.timesTransposed(right.transpose());
  }
}
