package org.risdesigner.optimize.baseline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.risdesigner.channel.Channels;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.Kernels;
import org.risdesigner.optimize.baseline.cone.AffineExpression;
import org.risdesigner.optimize.baseline.cone.DiscProgram;
import org.risdesigner.optimize.baseline.cone.SecondOrderCone;
import org.risdesigner.optimize.problem.PowerProblem;
import org.risdesigner.task.Progress;

/**
 * One convex subproblem of {@link ScaMethod}, in the changes dH, dV and db from the present point,
 * so that no large terms cancel.
 *
 * <p>Let {@code y_ij = h_i·v_j + dh_i·v_j + h_i·dv_j} and {@code s_i = h_i·v_i}. It minimises
 * {@code ‖V + dV‖² − ξ·lin‖b‖²} with {@code |b_n + db_n| ≤ 1} and
 *
 * <pre>
 * ‖s_i·dh_iᴴ − dv_i‖²/2 + Γ_i·Σ_{j≠i, c} t_ijc² ≤ 2·Re(conj(s_i)·y_ii) − |s_i|² − Γ_i
 * ‖dh_iᴴ + c·dv_j‖²/4 ≤ t_ijc − Re(c·y_ij), and the same with −c; for c = 1 and c = −j
 * </pre>
 *
 * The real variables are dH, then dV, each entry as a pair, and then the t.
 */
final class ScaStep {
  /** Coefficients within the unit disc, and the transpose of V in √W. */
  record Point(ComplexVector b, ComplexMatrix beams) {}

  /** The subproblem's optimum, with the value of the objective in the unit of power. */
  record Solution(Point point, double objective, double error) {}

  private final PowerProblem problem;
  private final ComplexVector b;
  private final double amplitude;
  private final ComplexMatrix h;
  private final ComplexMatrix v;
  private final int users;
  private final int antennas;

  /** Sets the subproblem up, counting power in units of {@code unitW}. */
  ScaStep(PowerProblem problem, Point from, double unitW) {
    this.problem = problem;
    b = from.b();
    amplitude = Math.sqrt(unitW);
    h = problem.channels().toUnitNoise(problem.channels().effective(b)).scale(amplitude);
    v = from.beams().copy().scale(1 / amplitude);
    users = h.rows();
    antennas = h.columns();
  }

  Solution solve(double reward, double tolerance, Progress progress) {
    // The objective is divided by the present power before it goes to the solver.
    double objectiveScale = 1 / v.norm2();
    double[] curvature = new double[4 * users * antennas + 2 * users * (users - 1)];
    double[] slope = new double[curvature.length];
    Arrays.fill(curvature, beamIndex(0, 0), beamIndex(users, 0), 2 * objectiveScale);
    for (int j = 0; j < users; j++) {
      System.arraycopy(
          interleave(v.row(j), 2 * objectiveScale), 0, slope, beamIndex(j, 0), 2 * antennas);
    }
    DiscProgram.Solution solution =
        new DiscProgram(
                interleave(b, 1),
                interleave(b, -2 * reward * objectiveScale),
                coupling(),
                curvature,
                slope,
                cones())
            .solve(tolerance, progress);
    ComplexMatrix beams =
        new ComplexMatrix(
            users, antennas, j -> plusInterleaved(v.row(j), solution.x(), beamIndex(j, 0)));
    double objective =
        beams.norm2() - reward * (b.norm2() + Kernels.inner(interleave(b, 2), solution.moves()));
    return new Solution(
        new Point(plusInterleaved(b, solution.moves(), 0), beams.scale(amplitude)),
        objective,
        solution.error());
  }

  /** Returns the derivative of dH with respect to db. */
  private double[][] coupling() {
    Channels channels = problem.channels();
    double[][] rows = new double[2 * users * antennas][];
    ComplexVector cascade = new ComplexVector(b.length());
    for (int i = 0; i < users; i++) {
      double scale = amplitude / Math.sqrt(channels.noiseW()[i]);
      for (int m = 0; m < antennas; m++) {
        Kernels.multiply(
            channels.reflected().row(i), channels.incident().row(m), cascade, 0, b.length());
        rows[channelIndex(i, m) + 1] =
            interleave(new ComplexVector(cascade.im(), cascade.re()), scale);
        rows[channelIndex(i, m)] = interleave(cascade.conjugate(), scale);
      }
    }
    return rows;
  }

  private List<SecondOrderCone> cones() {
    List<SecondOrderCone> cones = new ArrayList<>();
    int t = beamIndex(users, 0);
    for (int i = 0; i < users; i++) {
      double target = problem.sinrTargets()[i];
      Complex s = v.times(h.row(i)).get(i);
      List<AffineExpression> terms =
          combinationParts(s.multiply(Math.sqrt(0.5)), i, new Complex(-Math.sqrt(0.5)), i);
      for (int j = 0; j < users; j++) {
        for (Complex c : j == i ? List.<Complex>of() : List.of(Complex.ONE, Complex.I.negate())) {
          for (Complex signed : List.of(c, c.negate())) {
            cones.add(
                SecondOrderCone.squares(
                    combinationParts(new Complex(0.5), i, signed.multiply(0.5), j),
                    received(signed.negate(), i, j).plus(1, t),
                    1));
          }
          terms.add(new AffineExpression(0).plus(Math.sqrt(target), t++));
        }
      }
      double signal = s.abs() * s.abs();
      cones.add(
          SecondOrderCone.squares(
              terms,
              new AffineExpression(-signal - target).plus(2, received(s.conjugate(), i, i)),
              signal));
    }
    return cones;
  }

  /** Returns {@code Re(c·y_ij)}. */
  private AffineExpression received(Complex c, int i, int j) {
    AffineExpression sum = new AffineExpression(c.multiply(v.times(h.row(i)).get(j)).getReal());
    for (int m = 0; m < antennas; m++) {
      addRealPart(sum, c.multiply(v.get(j, m)), channelIndex(i, m));
      addRealPart(sum, c.multiply(h.get(i, m)), beamIndex(j, m));
    }
    return sum;
  }

  /** Returns the real and imaginary parts of {@code a·dh_iᴴ + c·dv_j}. */
  private List<AffineExpression> combinationParts(Complex a, int i, Complex c, int j) {
    List<AffineExpression> parts = new ArrayList<>();
    for (int m = 0; m < antennas; m++) {
      for (Complex rotation : List.of(Complex.ONE, Complex.I.negate())) {
        AffineExpression part = new AffineExpression(0);
        addRealPart(part, rotation.multiply(a).conjugate(), channelIndex(i, m));
        addRealPart(part, rotation.multiply(c), beamIndex(j, m));
        parts.add(part);
      }
    }
    return parts;
  }

  /**
   * Adds the real part of a factor times the complex variable whose real part has the index {@code
   * realIndex}.
   */
  private static void addRealPart(AffineExpression sum, Complex factor, int realIndex) {
    sum.plus(factor.getReal(), realIndex).plus(-factor.getImaginary(), realIndex + 1);
  }

  private int channelIndex(int user, int antenna) {
    return 2 * (user * antennas + antenna);
  }

  private int beamIndex(int user, int antenna) {
    return channelIndex(users + user, antenna);
  }

  private static double[] interleave(ComplexVector values, double factor) {
    double[] pairs = new double[2 * values.length()];
    Arrays.setAll(pairs, k -> factor * (k % 2 == 0 ? values.re() : values.im())[k / 2]);
    return pairs;
  }

  private static ComplexVector plusInterleaved(ComplexVector values, double[] pairs, int offset) {
    ComplexVector sum = values.copy();
    for (int n = 0; n < sum.length(); n++) {
      sum.re()[n] += pairs[offset + 2 * n];
      sum.im()[n] += pairs[offset + 2 * n + 1];
    }
    return sum;
  }
}
