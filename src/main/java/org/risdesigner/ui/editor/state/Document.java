package org.risdesigner.ui.editor.state;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.risdesigner.project.KeptDesigns;
import org.risdesigner.project.Project;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.Item;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.ui.editor.edits.ItemKind;
import org.risdesigner.ui.editor.edits.MoveEdits;
import org.risdesigner.ui.editor.edits.NewItems;

/** The open scenario and its kept designs. Only the UI thread uses it. */
public final class Document {
  private final ObjectProperty<UndoHistory> history;
  private final ReadOnlyObjectWrapper<Scenario> shown;
  private final ReadOnlyObjectWrapper<Set<String>> selection =
      new ReadOnlyObjectWrapper<>(Set.of());
  private final ReadOnlyObjectWrapper<Optional<Path>> file =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final ObjectProperty<Optional<Project>> saved;
  private final ReadOnlyIntegerWrapper loadCount = new ReadOnlyIntegerWrapper();
  private final ObjectProperty<KeptDesigns> keptDesigns =
      new SimpleObjectProperty<>(KeptDesigns.NONE);
  private final BooleanBinding dirty;
  private final Consumer<String> onRefused;

  /**
   * Starts with a scenario that has no file.
   *
   * @param onRefused receives the reason why an edit could not be made
   */
  public Document(Scenario start, Consumer<String> onRefused) {
    this.onRefused = onRefused;
    history = new SimpleObjectProperty<>(new UndoHistory(start));
    shown = new ReadOnlyObjectWrapper<>(start);
    saved = new SimpleObjectProperty<>(Optional.of(new Project(start)));
    dirty =
        Bindings.createBooleanBinding(
            () -> !saved.get().equals(Optional.of(project())), history, keptDesigns, saved);
  }

  /** Returns the scenario as the views show it, with any gesture in progress. */
  public Scenario scenario() {
    return shown.get();
  }

  public ObservableValue<Scenario> scenarioProperty() {
    return shown.getReadOnlyProperty();
  }

  /** Tells whether a gesture is showing a change that it has not made yet. */
  public ObservableValue<Boolean> previewing() {
    return Bindings.createBooleanBinding(() -> !scenario().equals(committed()), shown, history);
  }

  /** Returns the scenario without any gesture in progress. */
  public Scenario committed() {
    return history.get().current();
  }

  public ObservableValue<UndoHistory> historyProperty() {
    return history;
  }

  /** Returns the ids of the selected items, in the order in which they were chosen. */
  public Set<String> selection() {
    return selection.get();
  }

  public ObservableValue<Set<String>> selectionProperty() {
    return selection.getReadOnlyProperty();
  }

  public List<Item> selectedItems() {
    return MoveEdits.itemsOf(scenario(), selection());
  }

  public ObservableValue<Optional<Path>> fileProperty() {
    return file.getReadOnlyProperty();
  }

  /**
   * Returns the designs that are kept for comparison. They are saved with the scenario, but are no
   * part of its undo steps.
   */
  public ObjectProperty<KeptDesigns> keptDesigns() {
    return keptDesigns;
  }

  /** Returns all that saving writes. */
  public Project project() {
    return new Project(committed(), keptDesigns.get());
  }

  /** Tells whether there are changes that no file holds. */
  public BooleanBinding dirty() {
    return dirty;
  }

  /** Calls back whenever another scenario has been opened. */
  public void onLoad(Runnable listener) {
    loadCount.addListener((property, before, now) -> listener.run());
  }

  /** Selects those of these ids that exist. */
  public void select(Collection<String> ids) {
    Set<String> existing =
        ids.stream()
            .filter(id -> scenario().items().find(id).isPresent())
            .collect(Collectors.toCollection(LinkedHashSet::new));
    if (!existing.equals(selection())) {
      selection.set(Collections.unmodifiableSet(existing));
    }
  }

  /** Adds an item to the selection, or takes it out. */
  public void toggle(String id) {
    Set<String> ids = new LinkedHashSet<>(selection());
    if (!ids.remove(id)) {
      ids.add(id);
    }
    select(ids);
  }

  /** Names an undo step after what it does to the selection: "Move UE 1", "Move 3 items". */
  public String undoName(String verb) {
    List<Item> items = selectedItems();
    return verb + " " + (items.size() == 1 ? items.get(0).name() : items.size() + " items");
  }

  /**
   * Makes an edit.
   *
   * @throws InvalidInputException if the result is not a valid scenario; nothing changes then
   */
  public void apply(String name, UnaryOperator<Scenario> change) {
    moveTo(history.get().after(name, null, change.apply(committed())));
  }

  /** Makes an edit, or reports why not. */
  public void edit(String name, UnaryOperator<Scenario> change) {
    edit(name, null, change);
  }

  /**
   * Makes an edit that shares one undo step with the edits just before it that have an equal {@code
   * mergeKey}.
   */
  public void edit(String name, @Nullable Object mergeKey, UnaryOperator<Scenario> change) {
    try {
      moveTo(history.get().after(name, mergeKey, change.apply(committed())));
    } catch (InvalidInputException e) {
      cancelPreview();
      onRefused.accept(name + ": " + e.inlineMessage());
    }
  }

  /** Adds items and selects them, or reports why not. */
  public void add(String name, Function<Scenario, List<? extends Item>> maker) {
    List<String> ids = new ArrayList<>();
    edit(
        name,
        scenario -> {
          List<? extends Item> items = maker.apply(scenario);
          Scenario next = scenario.with(items);
          items.forEach(item -> ids.add(item.id()));
          return next;
        });
    if (!ids.isEmpty()) {
      select(ids);
    }
  }

  /** Adds an item where there is room for it, as the keyboard does. */
  public void insert(ItemKind kind) {
    add(
        "Add " + kind.noun(),
        scenario -> List.of(NewItems.atFreeSpot(scenario, kind, selection())));
  }

  /** Shows a change without making it. If the change is invalid, the last valid preview stays. */
  public void preview(UnaryOperator<Scenario> change) {
    Scenario next;
    try {
      next = change.apply(committed());
    } catch (InvalidInputException e) {
      next = scenario();
    }
    shown.set(next);
  }

  /** Makes the preview an edit. */
  public void commitPreview(String name) {
    edit(name, before -> scenario());
  }

  public void cancelPreview() {
    moveTo(history.get());
  }

  public void undo() {
    moveTo(history.get().undo());
  }

  public void redo() {
    moveTo(history.get().redo());
  }

  /** Replaces the scenario and its history. */
  public void load(Scenario scenario, Optional<Path> source) {
    load(new Project(scenario), source);
  }

  /** Replaces the scenario, its history and its kept designs. */
  public void load(Project project, Optional<Path> source) {
    replace(new UndoHistory(project.scenario()), project.designs(), source, Optional.of(project));
  }

  /**
   * Goes on with another building as a document without a file, so that Save cannot write it over
   * the previous one. Undo still leads back.
   */
  public void branchOff(String name, Scenario next) {
    recover(history.get().after(name, null, next), KeptDesigns.NONE, Optional.empty());
  }

  /** Restores unsaved work, with its undo steps. */
  public void recover(UndoHistory steps, KeptDesigns designs, Optional<Path> source) {
    replace(steps, designs, source, Optional.empty());
  }

  private void replace(
      UndoHistory steps, KeptDesigns designs, Optional<Path> source, Optional<Project> stored) {
    select(Set.of());
    file.set(source);
    saved.set(stored);
    moveTo(steps);
    keptDesigns.set(designs);
    loadCount.set(loadCount.get() + 1);
  }

  /**
   * Returns the callback to call once the present scenario has been written to a file. Edits made
   * in the meantime stay unsaved, and a document opened in the meantime is left alone.
   */
  public Consumer<Path> saving() {
    Project project = project();
    int load = loadCount.get();
    return target -> {
      if (loadCount.get() == load) {
        file.set(Optional.of(target));
        saved.set(Optional.of(project));
      }
    };
  }

  private void moveTo(UndoHistory next) {
    history.set(next);
    shown.set(next.current());
    select(selection());
  }
}
