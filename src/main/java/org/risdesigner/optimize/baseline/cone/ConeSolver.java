package org.risdesigner.optimize.baseline.cone;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.risdesigner.linalg.Kernels;
import org.risdesigner.task.Progress;

/**
 * Mehrotra's predictor and corrector for a {@link DiscProgram}, with Nesterov–Todd scaling and an
 * infeasible start. The constraints are {@code s = h + A·u} in the discs' cones and then the
 * others, and z are their multipliers.
 */
final class ConeSolver {
  private static final int MAX_STEPS = 80;
  private static final double STEP_FRACTION = 0.98;

  private record Step(DiscVariables u, double[][] s, double[][] z) {}

  private final DiscProgram program;
  private final int discs;
  private final double[][] offsets;
  private final double[][] s;
  private final double[][] z;
  private DiscVariables u;

  ConeSolver(DiscProgram program) {
    this.program = program;
    discs = program.discs();
    offsets = new double[discs + program.cones().size()][];
    Arrays.setAll(
        offsets,
        c ->
            c < discs
                ? new double[] {1, program.points()[2 * c], program.points()[2 * c + 1]}
                : program.cones().get(c - discs).offset());
    u = new DiscVariables(new double[2 * discs], new double[program.slope().length]);
    s = new double[offsets.length][];
    z = new double[offsets.length][];
    for (int c = 0; c < offsets.length; c++) {
      // The discs together start with as much duality gap as one cone, and each disc's multiplier
      // also offsets its own linear cost.
      s[c] = offsets[c].clone();
      s[c][0] = Math.max(s[c][0], NesterovToddScaling.radius(s[c])) + 1;
      z[c] = new double[s[c].length];
      z[c][0] =
          c < discs
              ? 1.0 / discs
                  + Math.hypot(program.linearCost()[2 * c], program.linearCost()[2 * c + 1])
              : 1;
    }
  }

  DiscProgram.Solution solve(double tolerance, Progress progress) {
    DiscProgram.Solution best =
        new DiscProgram.Solution(u.moves(), u.x(), Double.POSITIVE_INFINITY);
    for (int steps = 0; steps < MAX_STEPS; steps++) {
      progress.checkpoint();
      double[][] constraintValues = constraintsOf(u);
      double[][] residuals =
          mapCones(
              c ->
                  RealVectors.plus(RealVectors.plus(offsets[c], 1, constraintValues[c]), -1, s[c]));
      double gap = IntStream.range(0, s.length).mapToDouble(c -> Kernels.inner(s[c], z[c])).sum();
      double error =
          Math.max(
              gap,
              Math.max(
                  stationarity(z).norm(program.coupling()),
                  Arrays.stream(residuals)
                      .flatMapToDouble(Arrays::stream)
                      .map(Math::abs)
                      .max()
                      .orElse(0)));
      if (error < best.error()) {
        best = new DiscProgram.Solution(u.moves(), u.x(), error);
      }
      if (!(error > tolerance) || !advance(residuals, gap, progress)) {
        break;
      }
    }
    return best;
  }

  private boolean advance(double[][] residuals, double gap, Progress progress) {
    NesterovToddScaling[] scalings = new NesterovToddScaling[s.length];
    Arrays.setAll(scalings, c -> new NesterovToddScaling(s[c], z[c]));
    Optional<NewtonSystem> system = NewtonSystem.of(program, scalings, progress);
    if (system.isEmpty()) {
      return false;
    }
    // The predictor aims at a gap of zero.
    Step predictor =
        step(
            system.get(),
            scalings,
            residuals,
            mapCones(c -> RealVectors.times(-1, scalings[c].lambda())));
    double centringTarget = Math.pow(1 - stepLength(scalings, predictor, 1), 3) * gap / s.length;
    // The corrector aims at the central path, and corrects the predictor's second-order error.
    Step step =
        step(
            system.get(),
            scalings,
            residuals,
            mapCones(
                c -> {
                  double[] target =
                      RealVectors.times(
                          -1, NesterovToddScaling.product(predictor.s()[c], predictor.z()[c]));
                  target[0] += centringTarget;
                  return RealVectors.plus(scalings[c].divide(target), -1, scalings[c].lambda());
                }));
    double length = stepLength(scalings, step, STEP_FRACTION);
    u = u.plus(length, step.u());
    for (int c = 0; c < s.length; c++) {
      s[c] = RealVectors.plus(s[c], length, scalings[c].apply(step.s()[c]));
      z[c] = RealVectors.plus(z[c], length, scalings[c].applyInverse(step.z()[c]));
    }
    return length > 0;
  }

  /**
   * Finds the step that removes the residuals and satisfies {@code W⁻¹·ds + W·dz = target}. The
   * step holds ds and dz in those scaled forms.
   */
  private Step step(
      NewtonSystem system,
      NesterovToddScaling[] scalings,
      double[][] residuals,
      double[][] target) {
    DiscVariables rightHandSide =
        stationarity(
            mapCones(
                c ->
                    RealVectors.plus(
                        z[c],
                        1,
                        scalings[c].applyInverse(
                            RealVectors.plus(
                                target[c], -1, scalings[c].applyInverse(residuals[c]))))));
    DiscVariables du = system.solve(rightHandSide);
    double[][] constraintValues = constraintsOf(du);
    double[][] ds =
        mapCones(
            c -> scalings[c].applyInverse(RealVectors.plus(constraintValues[c], 1, residuals[c])));
    return new Step(du, ds, mapCones(c -> RealVectors.plus(target[c], -1, ds[c])));
  }

  private static double stepLength(NesterovToddScaling[] scalings, Step step, double stepFraction) {
    double rate = stepFraction;
    for (int c = 0; c < scalings.length; c++) {
      rate =
          Math.max(
              rate,
              Math.max(
                  scalings[c].inverseMaxStep(step.s()[c]),
                  scalings[c].inverseMaxStep(step.z()[c])));
    }
    return stepFraction / rate;
  }

  /** Returns {@code A·v}. */
  private double[][] constraintsOf(DiscVariables v) {
    return mapCones(
        c ->
            c < discs
                ? new double[] {0, v.moves()[2 * c], v.moves()[2 * c + 1]}
                : program.cones().get(c - discs).times(v.x()));
  }

  /** Returns {@code Aᵀ·multipliers} minus the objective's gradient. */
  private DiscVariables stationarity(double[][] multipliers) {
    double[] moves = new double[2 * discs];
    Arrays.setAll(moves, j -> multipliers[j / 2][1 + j % 2] - program.linearCost()[j]);
    double[] x = new double[u.x().length];
    Arrays.setAll(x, j -> -program.curvature()[j] * u.x()[j] - program.slope()[j]);
    for (int c = discs; c < multipliers.length; c++) {
      program.cones().get(c - discs).addTransposed(multipliers[c], x);
    }
    return new DiscVariables(moves, x);
  }

  private double[][] mapCones(IntFunction<double[]> cone) {
    double[][] all = new double[offsets.length][];
    Arrays.setAll(all, cone);
    return all;
  }
}
