package org.risdesigner.optimize.tile;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.risdesigner.channel.Tiling;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.task.Progress;

/**
 * The Lagrange dual of the tile problem. Its argument y holds λ, one per user, and then μ, one per
 * tile.
 *
 * <p>The Lagrangian is {@code Σ (1+λ_i)·E_i − λ_i·cap_i + Σ μ_k·(‖x_k‖² − 1)}, a ridge regression
 * in x. At its minimiser the derivatives through x vanish, so the dual's gradient is just the
 * constraint values.
 */
final class DualFunction {
  /**
   * The lower bound on μ. It keeps the Lagrangian strictly convex, and shifts the optimum by less
   * than its own value.
   */
  private static final double MIN_MU = 1e-10;

  private final TileProblem problem;
  private final Tiling blocks;
  private final int users;
  private final double[] lowerBounds;
  private final Progress progress;
  private final RidgeRegression.Factory ridgeFactory;

  /** The dual function at one y, with the x that minimises the Lagrangian there. */
  record Point(
      double[] y,
      double value,
      double[] gradient,
      ComplexVector x,
      ComplexVector residual,
      RidgeRegression ridge) {}

  DualFunction(TileProblem problem, Progress progress) {
    this.problem = problem;
    this.blocks = problem.blocks();
    this.users = problem.users();
    this.progress = progress;
    ridgeFactory = new RidgeRegression.Factory(problem.response());
    lowerBounds = new double[users + blocks.count()];
    for (int k = 0; k < blocks.count(); k++) {
      double responseNorm2 = 0;
      for (int row = 0; row < problem.response().rows(); row++) {
        responseNorm2 += problem.response().row(row).norm2(blocks.from(k), blocks.to(k));
      }
      lowerBounds[users + k] = Math.max(1e-290, MIN_MU * Math.min(1, responseNorm2));
    }
  }

  /**
   * Returns the multipliers that come nearest to making {@code x} stationary, which sets the scale
   * of each μ.
   */
  double[] startAt(ComplexVector x) {
    ComplexVector mseGradient = problem.response().adjointTimes(problem.residual(x));
    double[] y = lowerBounds.clone();
    for (int k = 0; k < blocks.count(); k++) {
      y[users + k] =
          Math.max(
              lowerBounds[users + k], Math.sqrt(mseGradient.norm2(blocks.from(k), blocks.to(k))));
    }
    return y;
  }

  /** Returns the nearest multipliers that are within their bounds. */
  double[] bounded(double[] y) {
    return IntStream.range(0, y.length).mapToDouble(a -> Math.max(lowerBounds[a], y[a])).toArray();
  }

  /** Evaluates the function; empty where rounding makes that impossible. */
  Optional<Point> at(double[] y) {
    double[] columnScale = columnScale(y);
    double[] rowScale = new double[users * users];
    Arrays.setAll(rowScale, row -> Math.sqrt(1 + y[row / users]));
    return ridgeFactory
        .factorise(rowScale, columnScale, progress)
        .map(
            ridge ->
                pointOf(
                    y,
                    ridge
                        .minimise(problem.desiredResponse().copy().scale(rowScale))
                        .scale(columnScale),
                    ridge))
        .filter(point -> Double.isFinite(point.value()));
  }

  private Point pointOf(double[] y, ComplexVector x, RidgeRegression ridge) {
    ComplexVector residual = problem.residual(x);
    double[] mse = problem.mse(residual);
    double[] gradient = new double[y.length];
    double value = Arrays.stream(mse).sum();
    for (int a = 0; a < y.length; a++) {
      gradient[a] =
          a < users
              ? mse[a] - problem.cap()[a]
              : x.norm2(blocks.from(a - users), blocks.to(a - users)) - 1;
      value += y[a] * gradient[a];
    }
    return new Point(y, value, gradient, x, residual, ridge);
  }

  /** Returns the multipliers that are free to move: off their bound, or pushed away from it. */
  int[] free(Point point) {
    return IntStream.range(0, lowerBounds.length)
        .filter(a -> point.y()[a] > lowerBounds[a] || point.gradient()[a] > 0)
        .toArray();
  }

  /** Returns the largest relative violation of the optimality conditions. */
  double violation(Point point) {
    return Arrays.stream(free(point))
        .mapToDouble(a -> Math.abs(point.gradient()[a]) / (a < users ? problem.cap()[a] : 1))
        .max()
        .orElse(0);
  }

  /**
   * Returns {@code y + length·direction}, clamped to the bounds. The function has a pole near μ =
   * 0, so μ falls at most twentyfold.
   */
  double[] moved(double[] y, double[] direction, double length) {
    double[] next = new double[y.length];
    Arrays.setAll(
        next,
        a ->
            Math.max(
                y[a] + length * direction[a], Math.max(lowerBounds[a], a < users ? 0 : y[a] / 20)));
    return next;
  }

  /** Returns minus the Hessian, for the chosen multipliers. */
  double[][] curvature(Point point, int[] chosen) {
    double[][] form = point.ridge().inverseForm(constraintGradients(point, chosen), progress);
    for (double[] row : form) {
      Arrays.setAll(row, b -> 2 * row[b]);
    }
    return form;
  }

  /** Returns an upper bound on the diagonal of {@link #curvature} that needs no solve. */
  double[] curvatureBound(Point point, int[] chosen) {
    List<RidgeRegression.SparseVector> parts = constraintGradients(point, chosen);
    double[] bound = new double[chosen.length];
    for (int c = 0; c < chosen.length; c++) {
      int a = chosen[c];
      RidgeRegression.SparseVector part = parts.get(c);
      bound[c] = 2 * part.values().norm2(part.from(), part.to());
      if (a < users) {
        bound[c] =
            Math.min(
                bound[c],
                2 * point.residual().norm2(a * users, (a + 1) * users) / (1 + point.y()[a]));
      }
    }
    return bound;
  }

  /**
   * Returns the gradients of the chosen constraints with respect to conj(x), scaled like the ridge
   * regression's columns.
   */
  private List<RidgeRegression.SparseVector> constraintGradients(Point point, int[] chosen) {
    double[] columnScale = columnScale(point.y());
    ComplexVector x = point.x().copy().scale(columnScale);
    return Arrays.stream(chosen)
        .mapToObj(
            a ->
                a < users
                    ? new RidgeRegression.SparseVector(
                        problem.mseGradient(a, point.residual()).scale(columnScale), 0, x.length())
                    : new RidgeRegression.SparseVector(
                        x, blocks.from(a - users), blocks.to(a - users)))
        .toList();
  }

  private double[] columnScale(double[] y) {
    double[] scale = new double[blocks.total()];
    for (int k = 0; k < blocks.count(); k++) {
      Arrays.fill(scale, blocks.from(k), blocks.to(k), 1 / Math.sqrt(y[users + k]));
    }
    return scale;
  }
}
