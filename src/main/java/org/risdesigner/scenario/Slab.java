package org.risdesigner.scenario;

import lombok.With;

/** What a wall, a door, a window or an obstacle's face is made of, and how tall it is. */
@With
public record Slab(Material material, double thicknessM, double heightM) {
  /** Checks the values. */
  public Slab {
    Limits.thickness(thicknessM);
    Limits.length("height_m", heightM);
  }

  /** Returns its material and thickness. */
  public Layer layer() {
    return new Layer(material, thicknessM);
  }

  /** Returns a slab of the same height with another material and thickness. */
  public Slab withLayer(Layer layer) {
    return withMaterial(layer.material()).withThicknessM(layer.thicknessM());
  }
}
