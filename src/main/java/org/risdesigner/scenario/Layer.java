package org.risdesigner.scenario;

import lombok.With;
import org.risdesigner.text.NumberText;

/** A sheet of one material. The floor and the ceiling are each one layer, and so is any wall. */
@With
public record Layer(
    @Key(
            name = "material",
            label = "Material",
            byDefault = "concrete",
            help =
                "Sets how much of a ray is reflected and how much gets through, by Recommendation"
                    + " ITU-R P.2040. Metal lets nothing through. A stud partition is two"
                    + " plasterboards, however thick it is drawn. Coated glass loses over 25 dB. In"
                    + " its place may stand your own two constants, or a loss in dB.")
        Material material,
    @Key(
            name = "thickness_m",
            label = "Thickness",
            unit = "m",
            min = 0.0001,
            max = 10,
            byDefault = "0.2",
            help =
                "Thicker means more loss, and another reflection. For an obstacle, this is the"
                    + " thickness of each of its faces.")
        double thicknessM) {
  /** The usual floor and ceiling. */
  public static final Layer CONCRETE = FieldTable.of(Layer.class).create();

  /** The two boards of a stud partition, of 12.5 mm each. */
  private static final double BOARDS_M = 0.025;

  /** Checks the values. */
  public Layer {
    FieldTable.check(Layer.class, material, thicknessM);
  }

  /** Describes it in words: "20 cm concrete". */
  public String text() {
    if (material instanceof StatedLoss stated) {
      return NumberText.plain(stated.lossDb()) + " dB loss";
    }
    return NumberText.distance(thicknessM)
        + " "
        + (material instanceof ItuMaterial itu ? itu.displayName() : "custom material");
  }

  /**
   * Returns the solid sheet that a ray meets. For a stud partition that is its two boards, taken
   * together. The echoes in the cavity are left out, since they depend on millimetres that no plan
   * gives.
   */
  public Layer solid() {
    return material == ItuMaterial.STUD_PARTITION
        ? new Layer(ItuMaterial.PLASTERBOARD, Math.min(thicknessM, BOARDS_M))
        : this;
  }

  /** Returns a layer that is thicker by a factor. A stated loss grows by it too. */
  public Layer scaled(double factor) {
    return new Layer(
        material instanceof StatedLoss stated
            ? new StatedLoss(Math.min(StatedLoss.MAX_DB, factor * stated.lossDb()))
            : material,
        factor * thicknessM);
  }
}
