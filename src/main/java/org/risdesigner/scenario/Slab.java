package org.risdesigner.scenario;

/** What a wall, a door, a window or an obstacle's face is made of, and how tall it is. */
public record Slab(Material material, double thicknessM, double heightM) {
  /** Checks the values. */
  public Slab {
    Limits.thickness(thicknessM);
    Limits.length("height_m", heightM);
  }

  public Slab withMaterial(Material value) {
    return new Slab(value, thicknessM, heightM);
  }

  public Slab withThicknessM(double value) {
    return new Slab(material, value, heightM);
  }

  public Slab withHeightM(double value) {
    return new Slab(material, thicknessM, value);
  }
}
