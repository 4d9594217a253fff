package org.risdesigner.optimize.refine;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.Parallel;
import org.risdesigner.linalg.ProductSums;
import org.risdesigner.optimize.CascadedChannel;
import org.risdesigner.optimize.ElementModel;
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
 *
 * <p>If the problem has draws, P is the mean over them, and so is its derivative.
 */
final class PowerFunction {
  private final PowerProblem problem;
  private final ProductSums sums;

  private final List<PowerFunction> draws;

  /**
   * A point at which the targets can be met.
   *
   * @param draws the same coefficients in each of the problem's draws
   */
  record Point(
      ComplexVector b,
      ComplexMatrix channel,
      PrecoderResult.Feasible precoderResult,
      List<Point> draws) {
    double powerW() {
      return draws.isEmpty()
          ? precoderResult.powerW()
          : draws.stream().mapToDouble(Point::powerW).average().orElseThrow();
    }

    SolverRun.Point toRunPoint() {
      return new SolverRun.Point(b, precoderResult, powerW());
    }
  }

  PowerFunction(PowerProblem problem) {
    this(problem, new CascadedChannel(problem.channels()));
  }

  PowerFunction(PowerProblem problem, ProductSums sums) {
    this.problem = problem;
    this.sums = sums;
    draws =
        problem.draws().stream()
            .map(draw -> new PowerFunction(problem.withChannels(draw).withDraws(List.of())))
            .toList();
  }

  /**
   * Evaluates P, starting the precoder's solver from a nearby point if one is given. The result is
   * empty if the targets cannot be met.
   */
  Optional<Point> at(ComplexVector b, @Nullable Point nearby) {
    ComplexMatrix channel =
        problem.channels().toUnitNoise(sums.products(b).add(problem.channels().direct()));
    if (!(Precoder.solve(
            channel, problem.sinrTargets(), nearby == null ? null : nearby.precoderResult())
        instanceof PrecoderResult.Feasible feasible)) {
      return Optional.empty();
    }
    List<Point> inDraws =
        eachDraw(k -> draws.get(k).at(b, nearby == null ? null : nearby.draws().get(k))).stream()
            .flatMap(Optional::stream)
            .toList();
    return inDraws.size() == draws.size()
        ? Optional.of(new Point(b, channel, feasible, inDraws))
        : Optional.empty();
  }

  /**
   * Evaluates P at the phases that suit a point's precoder best, b_n = −conj(z_n)/|z_n|, as they do
   * at a minimum. The point may belong to other channels with as many users and antennas.
   */
  Optional<Point> alignedTo(Point point, ElementModel elements) {
    ComplexVector z = new ComplexVector(elements());
    derivative(point, z);
    return at(elements.project(z.conjugate().scale(-1)), point);
  }

  int elements() {
    return problem.channels().elements();
  }

  private <T> List<T> eachDraw(IntFunction<T> task) {
    return Parallel.map(
        draws.size(),
        (double) draws.size() * problem.channels().elements() * problem.channels().antennas(),
        task);
  }

  /**
   * Overwrites {@code z} with the derivative of ln P with respect to each b_n, as the class comment
   * defines it.
   */
  void derivative(Point point, ComplexVector z) {
    if (!draws.isEmpty()) {
      double totalW = point.powerW() * draws.size();
      z.paste(0, new ComplexVector(z.length()));
      eachDraw(
              k -> {
                ComplexVector part = new ComplexVector(z.length());
                draws.get(k).derivative(point.draws().get(k), part);
                return part.scale(point.draws().get(k).powerW() / totalW);
              })
          .forEach(part -> z.add(1, part));
      return;
    }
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
