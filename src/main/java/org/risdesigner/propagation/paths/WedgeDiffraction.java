package org.risdesigner.propagation.paths;

import org.apache.commons.math3.complex.Complex;
import org.risdesigner.geometry.Edge;
import org.risdesigner.geometry.SlabTable;
import org.risdesigner.scenario.Vec3;

/**
 * The diffraction at one edge between a source and a target, by the uniform theory of Kouyoumjian
 * and Pathak (1974) with the heuristic coefficients of Luebbers (1984).
 *
 * <p>The coefficient has four terms, each of the form {@code cot(ε/2n)·F(2kL·sin²(ε/2))}, where nπ
 * is the wedge's open angle and ε is the angle to a boundary at which a ray appears or vanishes.
 * Two terms belong to the shadow, and are weighted by 1 − T because the faces let T through. The
 * other two belong to the reflections off the two faces, and are weighted by those. So each term
 * makes up for exactly what vanishes at its boundary, and the total field has no jump.
 */
record WedgeDiffraction(Edge edge, Edge.Place source, Edge.Place target, double wavenumber) {
  /**
   * Returns an upper bound on the amplitude, relative to free space, for a path perpendicular to
   * the edge. A slanted path's power gain is no higher.
   */
  double maxAmplitude() {
    double difference = target.angle() - source.angle();
    double sum = target.angle() + source.angle();
    double scale = 1 / Math.sqrt(2 * Math.PI * wavenumber * reducedRadiusM());
    return 2 * (maxTerm(Math.PI + difference, scale) + maxTerm(Math.PI - difference, scale))
        + maxTerm(Math.PI - sum, scale)
        + maxTerm(Math.PI + sum, scale);
  }

  private double maxTerm(double angle, double scale) {
    return Math.min(0.5, scale / Math.abs(toBoundary(angle)));
  }

  /**
   * Returns the diffracted field, relative to free space over the whole length of the path.
   *
   * @param mirroredAmplitude the share of the amplitude that a reflection keeps
   */
  FieldVector apply(
      FieldVector incident, Vec3 point, Vec3 before, Vec3 after, double mirroredAmplitude) {
    Vec3 axis = edge.axis();
    double kl = wavenumber * reducedRadiusM() * before.cross(axis).length();
    double difference = target.angle() - source.angle();
    double sum = target.angle() + source.angle();
    FieldVector transmitted = incident;
    for (Edge.Face face : edge.faces()) {
      SlabTable slab = face.slabBeside(point);
      Vec3 normal = face.surface().normal();
      transmitted =
          slab == null
              ? transmitted
              : transmitted.atSurface(
                  normal, before, before, slab.transmission(before.dot(normal)));
    }
    FieldVector total =
        incident
            .plus(transmitted.times(-1, 0))
            .turnedAbout(axis, before, after)
            .times(term(Math.PI + difference, kl).add(term(Math.PI - difference, kl)));
    if (mirroredAmplitude > 0) {
      double open = edge.openAngle();
      FieldVector offFirst =
          reflected(
              incident,
              point,
              before,
              after,
              edge.firstFace(),
              1,
              grazingAngle(source.angle(), target.angle()));
      FieldVector offLast =
          reflected(
              incident,
              point,
              before,
              after,
              edge.lastFace(),
              -1,
              grazingAngle(open - source.angle(), open - target.angle()));
      total =
          total.plus(
              offFirst
                  .times(term(Math.PI - sum, kl))
                  .plus(offLast.times(term(Math.PI + sum, kl)))
                  .times(mirroredAmplitude, 0));
    }
    // This is −e^(−jπ/4)/(2n·√(2πk)·sin β), times the spreading from the edge.
    double scale = Math.sqrt(0.5) / (2 * edge.openAngle() / Math.PI * Math.sqrt(2 * Math.PI * kl));
    return total.times(-scale, scale);
  }

  /**
   * Luebbers takes a face's reflection at the angle of whichever end is nearer to it. On the
   * reflection's boundary, both cases give the true angle of incidence.
   */
  private static double grazingAngle(double sourceAngle, double targetAngle) {
    return sourceAngle <= targetAngle ? sourceAngle : Math.PI - targetAngle;
  }

  /**
   * Turns the field about the edge until it meets a face at a grazing angle, reflects it there, and
   * turns it on towards the target.
   */
  private FieldVector reflected(
      FieldVector incident,
      Vec3 point,
      Vec3 before,
      Vec3 after,
      Edge.Face face,
      int side,
      double grazingAngle) {
    SlabTable slab = face.slabBeside(point);
    if (slab == null) {
      return incident.times(0, 0);
    }
    Vec3 axis = edge.axis();
    Vec3 normal = axis.cross(face.inward()).times(side);
    double sine = before.cross(axis).length();
    double cosine = sine * Math.sin(grazingAngle);
    Vec3 alongFace =
        axis.times(before.dot(axis)).minus(face.inward().times(sine * Math.cos(grazingAngle)));
    Vec3 in = alongFace.minus(normal.times(cosine));
    Vec3 out = alongFace.plus(normal.times(cosine));
    return incident
        .turnedAbout(axis, before, in)
        .atSurface(normal, in, out, slab.reflection(cosine))
        .turnedAbout(axis, out, after);
  }

  private Complex term(double angle, double kl) {
    double toBoundary = toBoundary(angle);
    double epsilon = toBoundary == 0 ? 1e-12 : toBoundary;
    double sine = Math.sin(epsilon / 2);
    return TransitionFunction.at(2 * kl * sine * sine)
        .divide(Math.tan(epsilon * Math.PI / (2 * edge.openAngle())));
  }

  /** Returns ε, which is positive on the lit side of the boundary. */
  private double toBoundary(double angle) {
    double period = 2 * edge.openAngle();
    return angle - period * Math.rint(angle / period);
  }

  /** Returns the distance parameter L of a path perpendicular to the edge. */
  private double reducedRadiusM() {
    return source.radiusM() * target.radiusM() / (source.radiusM() + target.radiusM());
  }
}
