package org.risdesigner.planning.options;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.risdesigner.scenario.Item;
import org.risdesigner.scenario.Items;
import org.risdesigner.scenario.ItuMaterial;
import org.risdesigner.scenario.Key;
import org.risdesigner.scenario.KeyedChoice;
import org.risdesigner.scenario.Material;
import org.risdesigner.scenario.Opening;
import org.risdesigner.scenario.Wall;

/** What becomes of a recommendation under one condition. */
public record Check(
    @Key(name = "condition", help = "How the building differs from its drawing.")
        Condition condition,
    @Key(
            name = "fade_db",
            unit = "dB",
            help = "The depth of a fade, which is the error that remains after calibration.")
        @Nullable Double fadeDb,
    @Key(name = "holds", help = "The recommendation stays the same.") boolean holds,
    @Key(
            name = "answer",
            help =
                "The option that would be recommended instead. It is absent if the recommendation"
                    + " holds, or if no option would be enough.")
        @Nullable OptionKind answer) {
  /** The ways in which a building may differ from its drawing. */
  public enum Condition implements KeyedChoice {
    DOORS_OPEN("all doors open"),
    DOORS_SHUT("all doors shut"),
    WALLS_LIGHTER("the guessed walls lighter"),
    WALLS_HEAVIER("the guessed walls heavier"),
    /** Only stored options have this. The error in the levels is part of every verdict. */
    FADE("a fade");

    /** A guessed wall becomes the next of these that is lighter, or heavier. */
    private static final List<Material> BY_WEIGHT =
        List.of(ItuMaterial.STUD_PARTITION, ItuMaterial.BRICK, ItuMaterial.CONCRETE);

    private final String words;

    Condition(String words) {
      this.words = words;
    }

    /** Returns the condition as it follows "with" in a sentence. */
    public String words() {
      return words;
    }

    /** Returns the parts of a building that the condition changes, as they then are. */
    List<? extends Item> changes(Items items) {
      return switch (this) {
        case DOORS_OPEN, DOORS_SHUT -> doors(items, this == DOORS_OPEN);
        case WALLS_LIGHTER, WALLS_HEAVIER -> walls(items, this == WALLS_LIGHTER ? -1 : 1);
        case FADE -> List.of();
      };
    }

    private static List<Opening> doors(Items items, boolean open) {
      return items.openings().stream()
          .filter(opening -> opening.kind() == Opening.Kind.DOOR && opening.open() != open)
          .map(door -> door.withOpen(open))
          .toList();
    }

    private static List<Wall> walls(Items items, int step) {
      return items.walls().stream()
          .filter(Wall::guessed)
          .flatMap(
              wall -> {
                // Any other material counts as a light one.
                int index = Math.max(0, BY_WEIGHT.indexOf(wall.slab().material())) + step;
                return index < 0 || index >= BY_WEIGHT.size()
                    ? Stream.<Wall>empty()
                    : Stream.of(wall.withSlab(wall.slab().withMaterial(BY_WEIGHT.get(index))));
              })
          .toList();
    }
  }
}
