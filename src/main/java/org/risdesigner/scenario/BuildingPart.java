package org.risdesigner.scenario;

/** A part of the building that weakens, reflects and diffracts rays. */
public sealed interface BuildingPart extends Item permits Wall, Opening, Obstacle {
  String GUESSED_HELP = "An import chose its material or its kind, and nobody has confirmed that.";

  /** Returns the part's material, thickness and height. */
  Slab slab();

  /** Returns the same part with another material, thickness or height. */
  BuildingPart withSlab(Slab value);

  /** Tells whether an import chose its material or its kind, and nobody has confirmed that. */
  boolean guessed();

  BuildingPart withGuessed(boolean value);
}
