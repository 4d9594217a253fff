package org.risdesigner.geometry;

import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.risdesigner.scenario.Layer;
import org.risdesigner.scenario.Radio;

/**
 * The coefficients of one slab at every angle, interpolated in a table that fills as it is used.
 * Any thread may read it.
 *
 * <p>The table's steps are equal in the square root of the cosine, so they are finest near grazing
 * incidence, where the coefficients change fastest.
 */
public final class SlabTable {
  private static final int MIN_STEPS = 1024;
  private static final int MAX_STEPS = 1 << 16;

  /**
   * With this many steps for each radian that the phase inside the slab changes by, interpolation
   * errs by about 0.001 dB.
   */
  private static final int STEPS_PER_RADIAN = 64;

  /** The complex factors by which a surface multiplies the TE and the TM part of a field. */
  public record Factors(double teRe, double teIm, double tmRe, double tmIm) {
    public static final Factors UNCHANGED = new Factors(1, 0, 1, 0);

    private Factors(Complex te, Complex tm) {
      this(te.getReal(), te.getImaginary(), tm.getReal(), tm.getImaginary());
    }

    private Factors towards(Factors next, double share) {
      return new Factors(
          teRe + share * (next.teRe - teRe),
          teIm + share * (next.teIm - teIm),
          tmRe + share * (next.tmRe - tmRe),
          tmIm + share * (next.tmIm - tmIm));
    }
  }

  /** The coefficients at one angle. The two powers are means over both polarisations. */
  public record Entry(
      Factors reflection, Factors transmission, double reflectedPower, double transmittedPower) {}

  private final Layer layer;
  private final Radio radio;

  /** Entries are immutable, so two threads that fill the same one do no harm. */
  private final @Nullable Entry[] entries;

  public SlabTable(Layer layer, Radio radio) {
    this.layer = layer;
    this.radio = radio;
    // The phase of a transmission changes by about this much from grazing to head-on incidence.
    double phaseRange = 2 * Math.PI * layer.thicknessM() / radio.wavelengthM();
    entries =
        new Entry
            [1 + (int) Math.max(MIN_STEPS, Math.min(MAX_STEPS, STEPS_PER_RADIAN * phaseRange))];
  }

  Layer layer() {
    return layer;
  }

  /** Returns the factors of a reflection, given the cosine of the angle off the normal. */
  public Factors reflection(double cosine) {
    double index = indexOf(cosine);
    int below = (int) index;
    return entry(below).reflection().towards(entry(below + 1).reflection(), index - below);
  }

  /** Returns the factors of a transmission. */
  public Factors transmission(double cosine) {
    double index = indexOf(cosine);
    int below = (int) index;
    return entry(below).transmission().towards(entry(below + 1).transmission(), index - below);
  }

  /** Returns the entry nearest to an angle, which is exact enough for powers. */
  public Entry nearest(double cosine) {
    return entry((int) (indexOf(cosine) + 0.5));
  }

  private double indexOf(double cosine) {
    return Math.min(Math.sqrt(Math.abs(cosine)), 1 - 1e-12) * (entries.length - 1);
  }

  private Entry entry(int index) {
    Entry entry = entries[index];
    if (entry == null) {
      SlabCoefficients exact =
          SlabCoefficients.of(
              layer, radio, Math.max(1e-9, Math.pow((double) index / (entries.length - 1), 2)));
      entry =
          new Entry(
              new Factors(exact.reflectedTe(), exact.reflectedTm()),
              new Factors(exact.transmittedTe(), exact.transmittedTm()),
              exact.reflectedPower(),
              exact.transmittedPower());
      entries[index] = entry;
    }
    return entry;
  }
}
