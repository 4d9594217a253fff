package org.risdesigner.scenario;

/** A device with a grid of antennas or elements, and so with a direction that it faces. */
public sealed interface ArrayDevice extends Device permits BaseStation, Panel {
  /** Returns the grid. */
  PlanarArray array();

  /** Returns the same device with another grid. */
  ArrayDevice withArray(PlanarArray value);

  @Override
  default Vec3 position() {
    return array().centre();
  }

  @Override
  default ArrayDevice withPosition(Vec3 value) {
    return withArray(array().withCentre(value));
  }
}
