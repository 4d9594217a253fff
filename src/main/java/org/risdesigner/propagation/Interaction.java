package org.risdesigner.propagation;

import org.risdesigner.scenario.Vec3;

/**
 * What happens to a path where it meets a part of the building.
 *
 * @param partName the name of the wall, door, window or obstacle
 * @param powerShare the share of the path's power that goes on from here
 */
public record Interaction(String partName, Vec3 point, double powerShare) {}
