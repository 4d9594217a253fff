package org.risdesigner.ui.inspector;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.risdesigner.scenario.BuildingPart;
import org.risdesigner.scenario.Items;
import org.risdesigner.scenario.ItuMaterial;
import org.risdesigner.scenario.Obstacle;
import org.risdesigner.scenario.Opening;
import org.risdesigner.scenario.Slab;
import org.risdesigner.scenario.Wall;
import org.risdesigner.text.NumberText;

/**
 * One question that an import left open: what fills an opening, or what a group of like walls or
 * columns is made of.
 */
record Guess(List<BuildingPart> parts) {
  private static final List<ItuMaterial> WALL_MATERIALS =
      List.of(
          ItuMaterial.CONCRETE, ItuMaterial.BRICK, ItuMaterial.STUD_PARTITION, ItuMaterial.GLASS);
  private static final List<ItuMaterial> COLUMN_MATERIALS =
      List.of(ItuMaterial.CONCRETE, ItuMaterial.BRICK, ItuMaterial.METAL, ItuMaterial.WOOD);

  /** Walls whose thicknesses round to the same multiple of this are asked about together. */
  private static final double THICKNESS_STEP_M = 0.05;

  /** The thickest pane that a wall becomes when it is changed to glass. */
  private static final double PANE_M = 0.012;

  /**
   * An answer.
   *
   * @param present whether it is what was guessed
   */
  record Choice(String label, boolean present, UnaryOperator<BuildingPart> change) {}

  /** Returns the guesses in a scenario: the walls first, since they matter everywhere. */
  static List<Guess> in(Items items) {
    Map<Object, List<BuildingPart>> groups = new LinkedHashMap<>();
    Stream.of(items.walls(), items.obstacles(), items.openings())
        .<BuildingPart>flatMap(List::stream)
        .filter(BuildingPart::guessed)
        .forEach(part -> groups.computeIfAbsent(groupOf(part), key -> new ArrayList<>()).add(part));
    return groups.values().stream().map(Guess::new).toList();
  }

  private static Object groupOf(BuildingPart part) {
    if (part instanceof Wall) {
      return List.of(
          part.slab().material(), Math.round(part.slab().thicknessM() / THICKNESS_STEP_M));
    }
    return part instanceof Obstacle ? part.slab().material() : part.id();
  }

  String title() {
    BuildingPart first = parts.get(0);
    if (first instanceof Opening opening) {
      return opening.name() + ", " + NumberText.distance(opening.widthM());
    }
    return first instanceof Wall
        ? NumberText.counted(parts.size(), "wall")
            + ", "
            + NumberText.distance(first.slab().thicknessM())
            + " thick"
        : NumberText.counted(parts.size(), "column");
  }

  List<Choice> choices() {
    if (parts.get(0) instanceof Opening opening) {
      boolean door = opening.kind() == Opening.Kind.DOOR;
      return List.of(
          new Choice("Open", opening.open(), part -> as(opening, Opening.Kind.DOOR).asPassage()),
          new Choice("Door", !opening.open() && door, part -> as(opening, Opening.Kind.DOOR)),
          new Choice("Window", !opening.open() && !door, part -> as(opening, Opening.Kind.WINDOW)));
    }
    return (parts.get(0) instanceof Wall ? WALL_MATERIALS : COLUMN_MATERIALS)
        .stream()
            .map(
                material ->
                    new Choice(
                        MaterialFields.nameOf(material).replaceFirst(" .*", ""),
                        material == parts.get(0).slab().material(),
                        part -> part.withSlab(madeOf(part.slab(), material))))
            .toList();
  }

  /** Returns the parts as an answer makes them, and no longer as guesses. */
  List<BuildingPart> answered(Choice choice) {
    return parts.stream()
        .map(part -> (choice.present() ? part : choice.change().apply(part)).withGuessed(false))
        .toList();
  }

  private static Slab madeOf(Slab slab, ItuMaterial material) {
    return slab.withMaterial(material)
        .withThicknessM(
            material == ItuMaterial.GLASS
                ? Math.min(slab.thicknessM(), PANE_M)
                : slab.thicknessM());
  }

  /** Returns a closed opening of a kind, with its usual height and material, in the same place. */
  private static Opening as(Opening opening, Opening.Kind kind) {
    return kind == opening.kind()
        ? opening.withOpen(false)
        : kind.create(opening.id(), opening.name(), opening.wallId(), opening.offsetM())
            .withWidthM(opening.widthM());
  }
}
