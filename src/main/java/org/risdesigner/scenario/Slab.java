package org.risdesigner.scenario;

import lombok.With;

/** What a wall, a door, a window or an obstacle's face is made of, and how tall it is. */
@With
public record Slab(
    @Inline Layer layer,
    @Key(
            name = "height_m",
            label = "Height",
            unit = "m",
            min = 0.001,
            max = Limits.EXTENT_M,
            byDefault = "3",
            help =
                "Rays can pass above it. If it is as high as the room, it reaches the ceiling and"
                    + " follows the room's height.")
        double heightM) {
  /** Checks the values. */
  public Slab {
    FieldTable.check(Slab.class, layer, heightM);
  }

  public Slab(Material material, double thicknessM, double heightM) {
    this(new Layer(material, thicknessM), heightM);
  }

  public Material material() {
    return layer.material();
  }

  public double thicknessM() {
    return layer.thicknessM();
  }

  public Slab withMaterial(Material value) {
    return withLayer(layer.withMaterial(value));
  }

  public Slab withThicknessM(double value) {
    return withLayer(layer.withThicknessM(value));
  }
}
