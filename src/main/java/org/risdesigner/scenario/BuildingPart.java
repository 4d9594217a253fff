package org.risdesigner.scenario;

/** A part of the building that weakens, reflects and diffracts rays. */
public sealed interface BuildingPart extends Item permits Wall, Opening, Obstacle {
  /** Returns what it is made of. */
  Slab slab();

  /** Returns the same part made of something else. */
  BuildingPart withSlab(Slab value);
}
