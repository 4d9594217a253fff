package org.risdesigner.propagation;

import org.risdesigner.scenario.Vec3;

/**
 * What happens to a path where it meets a part of the building.
 *
 * @param partName the name of the wall, door, window or obstacle, or "floor" or "ceiling"
 * @param axis a unit vector: the normal of the surface, or the direction of the edge
 * @param powerShare the share of the path's power that goes on from here
 */
public record Interaction(Kind kind, String partName, Vec3 point, Vec3 axis, double powerShare) {
  /** The ways in which a path can go on. */
  public enum Kind {
    TRANSMISSION,
    REFLECTION,
    DIFFRACTION
  }
}
