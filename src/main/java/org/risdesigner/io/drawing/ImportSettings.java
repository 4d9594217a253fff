package org.risdesigner.io.drawing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lombok.With;
import org.risdesigner.scenario.Extent;
import org.risdesigner.scenario.ItuMaterial;
import org.risdesigner.scenario.Limits;
import org.risdesigner.scenario.Room;
import org.risdesigner.scenario.Segment;

/**
 * How a drawing becomes a room.
 *
 * @param materials the layers that become walls, with their materials
 * @param guessed those of the layers whose material neither their name nor the user has given
 * @param crop the part of the drawing to take, in its own unit; if it is absent, all walls are
 *     taken
 * @param leftOut the centre lines of the walls and columns that the user does not want, in the
 *     drawing's unit
 * @param doors whether doors and windows are looked for
 * @param zones whether the rooms that the drawing names become zones
 */
@With
public record ImportSettings(
    Map<String, ItuMaterial> materials,
    Set<String> guessed,
    double metresPerUnit,
    Optional<Extent> crop,
    List<Segment> leftOut,
    double heightM,
    boolean doors,
    boolean zones) {
  /** The settings before any layer or unit is chosen. */
  static final ImportSettings DEFAULT =
      new ImportSettings(
          Map.of(), Set.of(), 1, Optional.empty(), List.of(), Room.DEFAULT.size().z(), true, true);

  /** Checks the values. */
  public ImportSettings {
    materials = Map.copyOf(materials);
    guessed =
        guessed.stream().filter(materials::containsKey).collect(Collectors.toUnmodifiableSet());
    leftOut = List.copyOf(leftOut);
    Limits.range("scale", metresPerUnit, 1e-9, 1e6);
    Limits.range("height", heightM, 0.1, 100);
  }

  /** Returns the same with a material for one layer, or with that layer left in the underlay. */
  public ImportSettings withLayer(String layer, Optional<ItuMaterial> material) {
    Map<String, ItuMaterial> others = new HashMap<>(materials);
    others.remove(layer);
    ImportSettings without = withMaterials(others);
    material.ifPresent(chosen -> others.put(layer, chosen));
    return without.withMaterials(others);
  }

  /** Returns the same with one more layer of walls, of the material that its name suggests. */
  public ImportSettings withWallLayer(String layer) {
    ImportSettings added = withLayer(layer, Optional.of(LayerNames.likelyMaterial(layer)));
    return LayerNames.statedMaterial(layer).isPresent()
        ? added
        : added.withGuessed(
            Stream.concat(guessed.stream(), Stream.of(layer)).collect(Collectors.toSet()));
  }

  /** Returns the same with a wall left out, or with it taken back if it was left out. */
  public ImportSettings toggling(Segment wall) {
    List<Segment> changed = new ArrayList<>(leftOut);
    if (!changed.remove(wall)) {
      changed.add(wall);
    }
    return withLeftOut(changed);
  }

  /** Returns the parts of the drawing's lines that lie within the crop. */
  List<Segment> cropped(List<Segment> lines) {
    return crop.map(box -> box.clip(lines)).orElse(lines);
  }
}
