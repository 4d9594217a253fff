package org.risdesigner.optimize.baseline.cone;

import java.util.Arrays;
import java.util.Optional;
import org.risdesigner.linalg.Kernels;
import org.risdesigner.linalg.RealLinearSystem;
import org.risdesigner.task.Progress;

/**
 * The normal equations of one interior-point step, which are block diagonal plus low rank. With the
 * discs' 2×2 blocks D, the other cones' curvature K, the coupling C and the selection E of x's
 * coupled entries, only {@code [K −Eᵀ; E C·D⁻¹·Cᵀ]} is factorised, whose size does not depend on
 * the number of discs.
 */
final class NewtonSystem {
  private final double[][] coupling;

  /** For each disc, the entries 00, 01 and 11 of the symmetric square root of D⁻¹. */
  private final double[] inverseRoots;

  private final RealLinearSystem reduced;

  private NewtonSystem(double[][] coupling, double[] inverseRoots, RealLinearSystem reduced) {
    this.coupling = coupling;
    this.inverseRoots = inverseRoots;
    this.reduced = reduced;
  }

  /** Factorises the system; empty if rounding has made it singular. */
  static Optional<NewtonSystem> of(
      DiscProgram program, NesterovToddScaling[] scalings, Progress progress) {
    double[] inverseRoots = new double[3 * program.discs()];
    for (int n = 0; n < program.discs(); n++) {
      // D = weight·I + p·pᵀ, so its inverse root is (I − shrink·p·pᵀ)/√weight.
      double[] p = scalings[n].axis();
      double across = Math.sqrt(scalings[n].weight());
      double along = Math.sqrt(scalings[n].weight() + p[1] * p[1] + p[2] * p[2]);
      double shrink = 1 / (along * (along + across));
      inverseRoots[3 * n] = (1 - shrink * p[1] * p[1]) / across;
      inverseRoots[3 * n + 1] = -shrink * p[1] * p[2] / across;
      inverseRoots[3 * n + 2] = (1 - shrink * p[2] * p[2]) / across;
    }
    int size = program.slope().length;
    int coupled = program.coupling().length;
    double[][] matrix = new double[size + coupled][size + coupled];
    for (int c = 0; c < program.cones().size(); c++) {
      program.cones().get(c).addCurvature(scalings[program.discs() + c], matrix);
    }
    for (int j = 0; j < size; j++) {
      matrix[j][j] += program.curvature()[j];
    }
    double[][] scaled = new double[coupled][];
    for (int i = 0; i < coupled; i++) {
      progress.checkpoint();
      scaled[i] = timesInverseRoots(inverseRoots, program.coupling()[i]);
      matrix[i][size + i] = -1;
      matrix[size + i][i] = 1;
      for (int j = 0; j <= i; j++) {
        matrix[size + i][size + j] = Kernels.inner(scaled[i], scaled[j]);
        matrix[size + j][size + i] = matrix[size + i][size + j];
      }
    }
    return RealLinearSystem.of(matrix)
        .map(system -> new NewtonSystem(program.coupling(), inverseRoots, system));
  }

  DiscVariables solve(DiscVariables rightHandSide) {
    int size = rightHandSide.x().length;
    double[] stacked = Arrays.copyOf(rightHandSide.x(), size + coupling.length);
    System.arraycopy(
        RealVectors.times(coupling, timesInverse(rightHandSide.moves())),
        0,
        stacked,
        size,
        coupling.length);
    double[] solved = reduced.solve(stacked);
    double[] couplingTerm =
        RealVectors.transposedTimes(
            coupling,
            Arrays.copyOfRange(solved, size, solved.length),
            rightHandSide.moves().length);
    return new DiscVariables(
        timesInverse(RealVectors.plus(rightHandSide.moves(), -1, couplingTerm)),
        Arrays.copyOf(solved, size));
  }

  private double[] timesInverse(double[] pairs) {
    return timesInverseRoots(inverseRoots, timesInverseRoots(inverseRoots, pairs));
  }

  private static double[] timesInverseRoots(double[] inverseRoots, double[] pairs) {
    double[] product = new double[pairs.length];
    for (int n = 0; n < pairs.length / 2; n++) {
      product[2 * n] =
          inverseRoots[3 * n] * pairs[2 * n] + inverseRoots[3 * n + 1] * pairs[2 * n + 1];
      product[2 * n + 1] =
          inverseRoots[3 * n + 1] * pairs[2 * n] + inverseRoots[3 * n + 2] * pairs[2 * n + 1];
    }
    return product;
  }
}
