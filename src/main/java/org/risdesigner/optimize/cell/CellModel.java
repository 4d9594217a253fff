package org.risdesigner.optimize.cell;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.jspecify.annotations.Nullable;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.scenario.Cell;
import org.risdesigner.scenario.CellResponse;

/**
 * The coefficients that one kind of cell can take, relative to its peak amplitude.
 *
 * <p>Methods search along a continuous curve first: the varactor's, or else the unit circle. A cell
 * with phase bits or a measured table takes only a few coefficients, its <em>states</em>, and a
 * last stage chooses among them.
 */
public final class CellModel {
  /** An amplitude is kept above this, so that a coefficient always has a phase. */
  private static final double MIN_AMPLITUDE = 1e-9;

  /** The number of points of a varactor's curve that are tried in a search over the whole curve. */
  private static final int CURVE_POINTS = 64;

  private final CellResponse.@Nullable Varactor varactor;
  private final double shiftCosine;
  private final double shiftSine;
  private final boolean discrete;

  /**
   * Whether the states are evenly spaced on the unit circle, so that a phase leads straight to one.
   */
  private final boolean even;

  /** The states or, for a continuous varactor, points of its curve. */
  private final ComplexVector choices;

  /**
   * Describes a cell that takes 2^phaseBits equally spaced phases, or any for 0. A table ignores
   * the bits.
   */
  public CellModel(CellResponse response, int phaseBits) {
    varactor = response instanceof CellResponse.Varactor curve ? curve : null;
    double shift = varactor == null ? 0 : Math.toRadians(varactor.shiftDeg());
    shiftCosine = Math.cos(shift);
    shiftSine = Math.sin(shift);
    discrete = phaseBits > 0 || response instanceof CellResponse.States;
    even = response instanceof CellResponse.Ideal;
    if (response instanceof CellResponse.States table) {
      choices = new ComplexVector(table.states().size());
      double peak = Cell.of(table).peakAmplitude();
      for (int k = 0; k < choices.length(); k++) {
        CellResponse.State state = table.states().get(k);
        choices.set(
            k,
            ComplexUtils.polar2Complex(
                Math.pow(10, state.gainDb() / 20) / peak, Math.toRadians(state.phaseDeg())));
      }
    } else {
      choices = new ComplexVector(discrete ? 1 << phaseBits : even ? 0 : CURVE_POINTS);
      for (int k = 0; k < choices.length(); k++) {
        // Rounding makes ±1 and ±j exact.
        double angle = 2 * Math.PI * k / choices.length();
        choices.set(
            k,
            Math.rint(Math.cos(angle) * 0x1p50) / 0x1p50,
            Math.rint(Math.sin(angle) * 0x1p50) / 0x1p50);
      }
      shape(choices, 0, choices.length());
    }
  }

  /** Tells whether the cell takes only a few states. */
  public boolean isDiscrete() {
    return discrete;
  }

  /** Tells whether all the cell's coefficients lie on the unit circle. */
  public boolean isIdeal() {
    return even;
  }

  /** Tells whether the amplitude changes along the continuous curve. */
  public boolean isVaractor() {
    return varactor != null;
  }

  /**
   * Returns the states, or points of a continuous varactor's curve. The caller must not change
   * them.
   */
  public ComplexVector choices() {
    return choices;
  }

  /**
   * Moves a range of coefficients, none of which is zero, onto a varactor's curve. They keep their
   * phases.
   */
  public void shape(ComplexVector b, int from, int to) {
    for (int n = from; varactor != null && n < to; n++) {
      double modulus = Math.sqrt(b.abs2(n));
      double factor = amplitude(varactor, height(b, n, modulus)) / modulus;
      b.set(n, factor * b.re()[n], factor * b.im()[n]);
    }
  }

  /** Returns A′(θ)/A(θ) at a coefficient on the curve, so that {@code b′(θ) = b·(A′/A + j)}. */
  public double relativeSlope(ComplexVector b, int n) {
    if (varactor == null) {
      return 0;
    }
    double amplitude = Math.sqrt(b.abs2(n));
    double cosine = (b.re()[n] * shiftCosine + b.im()[n] * shiftSine) / amplitude;
    return varactor.steepness()
        * Math.max(0, amplitude - varactor.minAmplitude())
        / Math.max(height(b, n, amplitude), 1e-9)
        * cosine
        / 2
        / amplitude;
  }

  /** Returns (sin(θ−φ)+1)/2. */
  private double height(ComplexVector b, int n, double modulus) {
    return Math.max(
        0, Math.min(1, ((b.im()[n] * shiftCosine - b.re()[n] * shiftSine) / modulus + 1) / 2));
  }

  private static double amplitude(CellResponse.Varactor curve, double height) {
    return Math.max(
        MIN_AMPLITUDE,
        (1 - curve.minAmplitude()) * Math.pow(height, curve.steepness()) + curve.minAmplitude());
  }

  /**
   * Returns the index of the state that is nearest to a coefficient. With phase bits that is the
   * nearest phase.
   *
   * @param shiftInSteps turns the coefficient first, in units of a full turn divided by the number
   *     of states
   */
  public int nearestState(double re, double im, double shiftInSteps) {
    int count = choices.length();
    if (even || varactor != null) {
      return (int) Math.round(Math.atan2(im, re) / (2 * Math.PI) * count + shiftInSteps)
          & (count - 1);
    }
    Complex turned =
        new Complex(re, im)
            .multiply(ComplexUtils.polar2Complex(1, 2 * Math.PI * shiftInSteps / count));
    return least(-2 * turned.getReal(), 2 * turned.getImaginary(), 1);
  }

  /** Returns the index of the choice b with the least Re(z·b). */
  public int bestChoice(double zRe, double zIm) {
    return even ? nearestState(-zRe, zIm, 0) : least(zRe, zIm, 0);
  }

  /** Returns the index of the choice b with the least {@code Re(z·b) + weight·|b|²}. */
  private int least(double zRe, double zIm, double weight) {
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < choices.length(); k++) {
      double value = zRe * choices.re()[k] - zIm * choices.im()[k] + weight * choices.abs2(k);
      if (value < least) {
        least = value;
        best = k;
      }
    }
    return best;
  }

  /**
   * Returns the share of an ideal cell's amplitude that adds up in phase, if the wanted phases are
   * spread evenly. With one bit that is 2/π.
   *
   * @param acting the same cell at the frequency at which the states that are chosen here act
   */
  public double meanReach(CellModel acting) {
    Complex sum = Complex.ZERO;
    for (int degrees = 0; degrees < 360 && choices.length() > 0; degrees++) {
      Complex back = ComplexUtils.polar2Complex(1, -Math.toRadians(degrees));
      sum =
          sum.add(
              back.multiply(acting.choices.get(least(-back.getReal(), -back.getImaginary(), 0))));
    }
    return choices.length() == 0 ? 1 : sum.abs() / 360;
  }
}
