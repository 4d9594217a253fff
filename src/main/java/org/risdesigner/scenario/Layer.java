package org.risdesigner.scenario;

import lombok.With;
import org.risdesigner.text.NumberText;

/** A sheet of one material. The floor and the ceiling are each one layer, and so is any wall. */
@With
public record Layer(Material material, double thicknessM) {
  /** The usual floor and ceiling. */
  public static final Layer CONCRETE = new Layer(ItuMaterial.CONCRETE, 0.2);

  /** The two boards of a stud partition, of 12.5 mm each. */
  private static final double BOARDS_M = 0.025;

  /** Checks the values. */
  public Layer {
    Limits.thickness(thicknessM);
  }

  /** Describes it in words: "20 cm concrete". */
  public String text() {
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
}
