package org.risdesigner.ui.inspector;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.risdesigner.scenario.Item;
import org.risdesigner.scenario.Opening;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Wall;
import org.risdesigner.ui.common.form.Field;
import org.risdesigner.ui.editor.edits.MoveEdits;
import org.risdesigner.ui.editor.edits.WallEdits;

/** The fields that all selected items have in common. */
final class ItemFields {

  private final List<Item> items;
  private final List<Field<Scenario>> fields = new ArrayList<>();

  private ItemFields(List<Item> items) {
    this.items = items;
  }

  /**
   * Returns the fields. A frame round walls also selects their doors and windows, which are left
   * alone.
   */
  static List<Field<Scenario>> of(List<Item> selected) {
    List<Item> items =
        hasWallsAndOpenings(selected)
            ? selected.stream().filter(item -> !(item instanceof Opening)).toList()
            : selected;
    ItemFields form = new ItemFields(items);
    if (selected.size() == 1) {
      form.add(
          Item.class,
          List.of(
              Field.text(
                  "Name",
                  Item.NAME_HELP,
                  Item::name,
                  (item, name) -> item.withIdentity(item.id(), name))));
    }
    DeviceFields.addTo(form);
    BuildingFields.addTo(form);
    return form.fields;
  }

  static boolean hasWallsAndOpenings(List<Item> items) {
    return items.stream().anyMatch(Wall.class::isInstance)
        && items.stream().anyMatch(Opening.class::isInstance);
  }

  List<Item> items() {
    return items;
  }

  boolean all(Class<? extends Item> kind) {
    return items.stream().allMatch(kind::isInstance);
  }

  /** Adds fields that work on the whole scenario. */
  void add(List<Field<Scenario>> added) {
    fields.addAll(added);
  }

  /** Adds the fields for one kind of item, if all selected items are of that kind. */
  <T extends Item> void add(Class<T> kind, List<Field<T>> added) {
    added.forEach(field -> addEach(kind, scenario -> field));
  }

  /** Adds a field that reads the value which the items share, and writes to them all. */
  <T extends Item> void addEach(Class<T> kind, Function<Scenario, Field<T>> fieldIn) {
    if (!all(kind)) {
      return;
    }
    Set<String> ids = items.stream().map(Item::id).collect(Collectors.toSet());
    Function<Scenario, Stream<T>> present =
        scenario ->
            MoveEdits.itemsOf(scenario, ids).stream().filter(kind::isInstance).map(kind::cast);
    fields.add(
        fieldIn
            .apply(Scenario.EMPTY)
            .withAccessors(
                scenario -> {
                  List<String> values =
                      present
                          .apply(scenario)
                          .map(fieldIn.apply(scenario).read())
                          .distinct()
                          .limit(2)
                          .toList();
                  return values.size() == 1 ? values.get(0) : "";
                },
                (scenario, text) -> {
                  List<T> changed =
                      present
                          .apply(scenario)
                          .map(item -> fieldIn.apply(scenario).write().apply(item, text))
                          .toList();
                  return WallEdits.replace(
                          scenario,
                          changed.stream()
                              .filter(Wall.class::isInstance)
                              .map(Wall.class::cast)
                              .toList())
                      .with(changed);
                }));
  }
}
