package org.risdesigner.propagation.paths;

import org.apache.commons.math3.complex.Complex;
import org.risdesigner.geometry.Rectangle;
import org.risdesigner.geometry.SlabTable;
import org.risdesigner.scenario.Vec3;

/** The electric field of a ray: a complex vector in the room's axes, perpendicular to the ray. */
public record FieldVector(double xRe, double yRe, double zRe, double xIm, double yIm, double zIm) {
  /** Returns the field of power 1 that an antenna with this polarisation sends in a direction. */
  public static FieldVector sent(Vec3 polarisation, Vec3 direction) {
    Vec3 up = across(polarisation, direction);
    return new FieldVector(up.x(), up.y(), up.z(), 0, 0, 0);
  }

  /**
   * Returns the unit vector perpendicular to a ray that is nearest to an axis. Along the axis
   * itself, any perpendicular serves.
   */
  private static Vec3 across(Vec3 axis, Vec3 direction) {
    Vec3 across = axis.minus(direction.times(axis.dot(direction)));
    if (across.dot(across) < 1e-18) {
      across =
          direction.cross(
              Math.abs(direction.z()) > 0.5
                  ? new Vec3(0, Math.signum(direction.z()), 0)
                  : Rectangle.UP);
    }
    return across.unit();
  }

  double power() {
    return xRe * xRe + yRe * yRe + zRe * zRe + xIm * xIm + yIm * yIm + zIm * zIm;
  }

  /**
   * Returns the power that an upright antenna receives from a ray whose direction has this upward
   * part.
   */
  public double uprightPower(double dz) {
    double level = 1 - dz * dz;
    return level > 1e-12 ? (zRe * zRe + zIm * zIm) / level : power();
  }

  /** Returns what an antenna with this polarisation receives from a ray in this direction. */
  Complex received(Vec3 polarisation, Vec3 direction) {
    Vec3 up = across(polarisation, direction);
    return new Complex(re(up), im(up));
  }

  /**
   * Returns the field after a surface, for the ray's directions before and after it. The TE
   * direction is {@code before × normal}.
   */
  public FieldVector atSurface(Vec3 normal, Vec3 before, Vec3 after, SlabTable.Factors factors) {
    Vec3 te = before.cross(across(normal, before));
    return transferred(te, te.cross(before), te, te.cross(after), factors);
  }

  /**
   * Returns the field after the ray has turned about an edge, with which both directions make the
   * same angle.
   */
  FieldVector turnedAbout(Vec3 edge, Vec3 before, Vec3 after) {
    Vec3 from = across(edge, before);
    Vec3 to = across(edge, after);
    return transferred(from, before.cross(from), to, after.cross(to), SlabTable.Factors.UNCHANGED);
  }

  /**
   * Takes the components along two unit vectors, multiplies each by its factor, and lays them along
   * two other unit vectors.
   */
  private FieldVector transferred(
      Vec3 teBefore, Vec3 tmBefore, Vec3 teAfter, Vec3 tmAfter, SlabTable.Factors factors) {
    double teRe = factors.teRe() * re(teBefore) - factors.teIm() * im(teBefore);
    double teIm = factors.teRe() * im(teBefore) + factors.teIm() * re(teBefore);
    double tmRe = factors.tmRe() * re(tmBefore) - factors.tmIm() * im(tmBefore);
    double tmIm = factors.tmRe() * im(tmBefore) + factors.tmIm() * re(tmBefore);
    return new FieldVector(
        teRe * teAfter.x() + tmRe * tmAfter.x(),
        teRe * teAfter.y() + tmRe * tmAfter.y(),
        teRe * teAfter.z() + tmRe * tmAfter.z(),
        teIm * teAfter.x() + tmIm * tmAfter.x(),
        teIm * teAfter.y() + tmIm * tmAfter.y(),
        teIm * teAfter.z() + tmIm * tmAfter.z());
  }

  /** Returns this field times the complex number {@code re + j·im}. */
  public FieldVector times(double re, double im) {
    return new FieldVector(
        re * xRe - im * xIm,
        re * yRe - im * yIm,
        re * zRe - im * zIm,
        re * xIm + im * xRe,
        re * yIm + im * yRe,
        re * zIm + im * zRe);
  }

  FieldVector times(Complex factor) {
    return times(factor.getReal(), factor.getImaginary());
  }

  FieldVector plus(FieldVector other) {
    return new FieldVector(
        xRe + other.xRe,
        yRe + other.yRe,
        zRe + other.zRe,
        xIm + other.xIm,
        yIm + other.yIm,
        zIm + other.zIm);
  }

  private double re(Vec3 axis) {
    return xRe * axis.x() + yRe * axis.y() + zRe * axis.z();
  }

  private double im(Vec3 axis) {
    return xIm * axis.x() + yIm * axis.y() + zIm * axis.z();
  }
}
