package org.risdesigner.scenario;

import lombok.With;

/** A sheet of one material. The floor and the ceiling are each one layer, and so is any wall. */
@With
public record Layer(Material material, double thicknessM) {
  /** The usual floor and ceiling. */
  public static final Layer CONCRETE = new Layer(ItuMaterial.CONCRETE, 0.2);

  /** Checks the values. */
  public Layer {
    Limits.thickness(thicknessM);
  }
}
