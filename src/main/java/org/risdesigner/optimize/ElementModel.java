package org.risdesigner.optimize;

import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.Kernels;
import org.risdesigner.linalg.RandomStream;

/**
 * The reflection coefficients that a panel's elements can take. Every method takes them from this
 * class instead of assuming the unit circle.
 *
 * <p>Methods search among continuous coefficients first. Hardware with phase bits takes only some
 * of those, its <em>states</em>, and a last stage chooses among them.
 */
public final class ElementModel {
  /** The states in order of their phase. There are none if the phase is continuous. */
  private final ComplexVector states;

  /**
   * Describes lossless elements with 2^phaseBits equally spaced phases, or with any phase for 0.
   */
  public ElementModel(int phaseBits) {
    states = new ComplexVector(phaseBits == 0 ? 0 : 1 << phaseBits);
    for (int state = 0; state < states.length(); state++) {
      // Rounding makes ±1 and ±j exact.
      double angle = 2 * Math.PI * state / states.length();
      states.set(
          state,
          Math.rint(Math.cos(angle) * 0x1p50) / 0x1p50,
          Math.rint(Math.sin(angle) * 0x1p50) / 0x1p50);
    }
  }

  /**
   * Replaces each entry with the nearest continuous coefficient, in place, and returns the vector.
   * A zero becomes 1.
   */
  public ComplexVector project(ComplexVector b) {
    Kernels.toUnitModulus(b, 1);
    return b;
  }

  /** Draws continuous coefficients with independent, uniform phases. */
  public ComplexVector random(RandomStream random, int count) {
    return project(random.complexNormal(count));
  }

  /** Tells whether the elements take only a few states. */
  public boolean isDiscrete() {
    return states.length() > 0;
  }

  /** Returns the coefficient of each state. The caller must not change them. */
  public ComplexVector states() {
    return states;
  }

  /** Returns the phase of a complex number, in units of the step from one state to the next. */
  public double phaseInSteps(double re, double im) {
    return Math.atan2(im, re) / (2 * Math.PI) * states.length();
  }

  /** Returns the index of the state that is nearest to a phase in those units. */
  public int nearestState(double phaseInSteps) {
    return (int) Math.round(phaseInSteps) & (states.length() - 1);
  }
}
