package org.risdesigner.optimize.baseline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.risdesigner.channel.Channels;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.Kernels;
import org.risdesigner.optimize.PowerProblem;
import org.risdesigner.optimize.baseline.cone.AffineExpression;
import org.risdesigner.optimize.baseline.cone.DiscProgram;
import org.risdesigner.optimize.baseline.cone.SecondOrderCone;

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
  record Answer(Point point, double objective, double error) {}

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

  Answer solve(double reward, double tolerance, Runnable checkpoint) {
    // The solver sees the objective as a share of the present power.
    double share = 1 / v.norm2();
    double[] curvature = new double[4 * users * antennas + 2 * users * (users - 1)];
    double[] slope = new double[curvature.length];
    Arrays.fill(curvature, beam(0, 0), beam(users, 0), 2 * share);
    for (int j = 0; j < users; j++) {
      System.arraycopy(pairs(v.row(j), 2 * share), 0, slope, beam(j, 0), 2 * antennas);
    }
    DiscProgram.Answer answer =
        new DiscProgram(
                pairs(b, 1), pairs(b, -2 * reward * share), coupling(), curvature, slope, cones())
            .solve(tolerance, checkpoint);
    ComplexMatrix beams =
        new ComplexMatrix(users, antennas, j -> moved(v.row(j), answer.x(), beam(j, 0)));
    double objective =
        beams.norm2() - reward * (b.norm2() + Kernels.inner(pairs(b, 2), answer.moves()));
    return new Answer(
        new Point(moved(b, answer.moves(), 0), beams.scale(amplitude)), objective, answer.error());
  }

  /** Returns the derivative of dH by db. */
  private double[][] coupling() {
    Channels channels = problem.channels();
    double[][] rows = new double[2 * users * antennas][];
    ComplexVector cascade = new ComplexVector(b.length());
    for (int i = 0; i < users; i++) {
      double scale = amplitude / Math.sqrt(channels.noiseW()[i]);
      for (int m = 0; m < antennas; m++) {
        Kernels.multiply(
            channels.reflected().row(i), channels.incident().row(m), cascade, 0, b.length());
        rows[channel(i, m) + 1] = pairs(new ComplexVector(cascade.im(), cascade.re()), scale);
        rows[channel(i, m)] = pairs(cascade.conjugate(), scale);
      }
    }
    return rows;
  }

  private List<SecondOrderCone> cones() {
    List<SecondOrderCone> cones = new ArrayList<>();
    int t = beam(users, 0);
    for (int i = 0; i < users; i++) {
      double target = problem.sinrTargets()[i];
      Complex s = v.times(h.row(i)).get(i);
      List<AffineExpression> terms =
          mixed(s.multiply(Math.sqrt(0.5)), i, new Complex(-Math.sqrt(0.5)), i);
      for (int j = 0; j < users; j++) {
        for (Complex c : j == i ? List.<Complex>of() : List.of(Complex.ONE, Complex.I.negate())) {
          for (Complex signed : List.of(c, c.negate())) {
            cones.add(
                SecondOrderCone.squares(
                    mixed(new Complex(0.5), i, signed.multiply(0.5), j),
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
      addRealPart(sum, c.multiply(v.get(j, m)), channel(i, m));
      addRealPart(sum, c.multiply(h.get(i, m)), beam(j, m));
    }
    return sum;
  }

  /** Returns the real and imaginary parts of {@code a·dh_iᴴ + c·dv_j}. */
  private List<AffineExpression> mixed(Complex a, int i, Complex c, int j) {
    List<AffineExpression> parts = new ArrayList<>();
    for (int m = 0; m < antennas; m++) {
      for (Complex turn : List.of(Complex.ONE, Complex.I.negate())) {
        AffineExpression part = new AffineExpression(0);
        addRealPart(part, turn.multiply(a).conjugate(), channel(i, m));
        addRealPart(part, turn.multiply(c), beam(j, m));
        parts.add(part);
      }
    }
    return parts;
  }

  /** Adds the real part of a factor times the complex variable that begins at {@code pair}. */
  private static void addRealPart(AffineExpression sum, Complex factor, int pair) {
    sum.plus(factor.getReal(), pair).plus(-factor.getImaginary(), pair + 1);
  }

  private int channel(int user, int antenna) {
    return 2 * (user * antennas + antenna);
  }

  private int beam(int user, int antenna) {
    return channel(users + user, antenna);
  }

  private static double[] pairs(ComplexVector values, double factor) {
    double[] pairs = new double[2 * values.length()];
    Arrays.setAll(pairs, k -> factor * (k % 2 == 0 ? values.re() : values.im())[k / 2]);
    return pairs;
  }

  private static ComplexVector moved(ComplexVector values, double[] pairs, int offset) {
    ComplexVector sum = values.copy();
    for (int n = 0; n < sum.length(); n++) {
      sum.re()[n] += pairs[offset + 2 * n];
      sum.im()[n] += pairs[offset + 2 * n + 1];
    }
    return sum;
  }
}
