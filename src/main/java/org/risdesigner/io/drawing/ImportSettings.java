package org.risdesigner.io.drawing;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import lombok.With;
import org.risdesigner.scenario.Extent;
import org.risdesigner.scenario.ItuMaterial;
import org.risdesigner.scenario.Limits;

/**
 * How a drawing becomes a room.
 *
 * @param materials the layers that become walls, with their materials
 * @param crop the part of the drawing to take, in its own unit; if it is absent, all walls are
 *     taken
 * @param doors whether gaps in the walls become doors and windows
 */
@With
public record ImportSettings(
    Map<String, ItuMaterial> materials,
    double metresPerUnit,
    Optional<Extent> crop,
    double heightM,
    boolean doors) {
  /** Checks the values. */
  public ImportSettings {
    materials = Map.copyOf(materials);
    Limits.range("scale", metresPerUnit, 1e-9, 1e6);
    Limits.range("height", heightM, 0.1, 100);
  }

  /** Returns the same with a material for one layer, or with that layer left in the underlay. */
  public ImportSettings withLayer(String layer, Optional<ItuMaterial> material) {
    Map<String, ItuMaterial> changed = new HashMap<>(materials);
    changed.remove(layer);
    material.ifPresent(chosen -> changed.put(layer, chosen));
    return withMaterials(changed);
  }
}
