package org.risdesigner.ui.window;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCombination;
import org.risdesigner.io.survey.SurveyTable;
import org.risdesigner.io.users.UserTable;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.Item;
import org.risdesigner.scenario.Opening;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Survey;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.ui.common.Command;
import org.risdesigner.ui.common.Controls;
import org.risdesigner.ui.common.WindowServices;
import org.risdesigner.ui.editor.edits.MoveEdits;
import org.risdesigner.ui.editor.edits.NewItems;
import org.risdesigner.ui.editor.edits.PointerPrecision;
import org.risdesigner.ui.editor.state.Document;
import org.risdesigner.ui.editor.state.EditorState;
import org.risdesigner.ui.editor.state.UndoHistory;

/** The commands of the Edit menu, which the toolbar and the context menu share. */
final class EditCommands {
  private static final double COPY_OFFSET_PIXELS = 20;
  private static final double ROTATION_STEP_DEG = 15;

  private final EditorState editor;
  private final Document document;
  private final Command undo;
  private final Command redo;
  private final List<Command> selectionCommands;
  private final List<Command> rotateCommands;
  private final Command selectAll;

  /** What was copied last, and the text that stands for it on the system's clipboard. */
  private List<Item> copied = List.of();

  private String copiedText = "";
  private int pasteCount;

  EditCommands(EditorState editor) {
    this.editor = editor;
    document = editor.document();
    ObservableValue<UndoHistory> history = document.historyProperty();
    undo =
        new Command("Undo", document::undo)
            .keys("Shortcut+Z")
            .named(history.map(now -> "Undo" + now.undoName().map(name -> ": " + name).orElse("")))
            .disabledWhen(history.map(now -> now.undoName().isEmpty()));
    redo =
        new Command("Redo", document::redo)
            .keys("Shortcut+Shift+Z")
            .named(history.map(now -> "Redo" + now.redoName().map(name -> ": " + name).orElse("")))
            .disabledWhen(history.map(now -> now.redoName().isEmpty()));
    ObservableValue<Boolean> nothingSelected = document.selectionProperty().map(Set::isEmpty);
    selectionCommands =
        List.of(
            new Command("Cut", this::cut).keys("Shortcut+X").disabledWhen(nothingSelected),
            new Command("Copy", this::copy).keys("Shortcut+C").disabledWhen(nothingSelected),
            new Command("Paste", this::paste).keys("Shortcut+V"),
            new Command(
                    "Duplicate",
                    () ->
                        addCopies(
                            document.undoName("Duplicate"),
                            NewItems.toCopy(document.committed(), document.selection()),
                            1))
                .keys("Shortcut+D")
                .disabledWhen(nothingSelected),
            new Command("Delete", this::delete).keys("Delete").disabledWhen(nothingSelected));
    ObservableValue<Boolean> nothingToTurn =
        document
            .selectionProperty()
            .map(
                ids ->
                    document.selectedItems().stream()
                        .allMatch(item -> MoveEdits.azimuthDeg(item).isEmpty()));
    rotateCommands =
        List.of(
            new Command("Rotate left", () -> turn(ROTATION_STEP_DEG))
                .keys("R")
                .disabledWhen(nothingToTurn),
            new Command("Rotate right", () -> turn(-ROTATION_STEP_DEG))
                .keys("Shift+R")
                .disabledWhen(nothingToTurn));
    selectAll =
        new Command(
                "Select all",
                () ->
                    document.select(
                        document.committed().items().all().stream().map(Item::id).toList()))
            .keys("Shortcut+A");
    editor.contextMenu().getItems().setAll(items(Command::plainItem));
  }

  Command undo() {
    return undo;
  }

  Command redo() {
    return redo;
  }

  Menu menu() {
    Menu menu = Controls.menu("_Edit", undo, redo, null);
    menu.getItems().addAll(items(Command::menuItem));
    return menu;
  }

  /** Adds the alternative shortcuts that people expect. */
  void addShortcuts(Scene scene) {
    scene.getAccelerators().put(KeyCombination.keyCombination("Shortcut+Y"), document::redo);
    scene.getAccelerators().put(KeyCombination.keyCombination("Backspace"), this::delete);
  }

  private List<MenuItem> items(Function<Command, MenuItem> itemOf) {
    List<MenuItem> items = new ArrayList<>();
    for (List<Command> group : List.of(selectionCommands, rotateCommands, List.of(selectAll))) {
      items.add(new SeparatorMenuItem());
      group.forEach(command -> items.add(itemOf.apply(command)));
    }
    return items.subList(1, items.size());
  }

  private void turn(double degrees) {
    Set<String> ids = document.selection();
    document.edit(
        document.undoName("Rotate"),
        List.of("rotate", ids),
        scenario -> MoveEdits.turn(scenario, ids, before -> before + degrees));
  }

  /** Deletes the selection. The wall closes where a door was, unless the user takes the offer. */
  private void delete() {
    Set<String> ids = document.selection();
    List<Opening> doors =
        document.committed().items().openings().stream()
            .filter(opening -> opening.kind() == Opening.Kind.DOOR && !opening.isPassage())
            .filter(door -> ids.contains(door.id()) && !ids.contains(door.wallId()))
            .map(door -> door.asPassage().withGuessed(false))
            .toList();
    remove("Delete");
    if (!doors.isEmpty()) {
      editor
          .services()
          .notifications()
          .offer(
              "The wall is now closed where "
                  + (doors.size() == 1 ? doors.get(0).name() + " was." : "the doors were."),
              "Leave the gap open",
              () ->
                  document.add(
                      "Leave the gap open",
                      scenario -> {
                        List<Item> all = new ArrayList<>(scenario.items().all());
                        doors.forEach(door -> all.add(door.numbered("opening", "Opening", all)));
                        return all.subList(all.size() - doors.size(), all.size());
                      }));
    }
  }

  private void remove(String verb) {
    document.edit(
        document.undoName(verb),
        scenario -> scenario.withItems(scenario.items().without(document.selection())));
  }

  private void copy() {
    copied = NewItems.toCopy(document.committed(), document.selection());
    copiedText = copied.stream().map(Item::name).collect(Collectors.joining(", "));
    pasteCount = 0;
    Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, copiedText));
    editor.services().notifications().inform(document.undoName("Copied"));
  }

  private void cut() {
    copy();
    remove("Cut");
    // The first paste after a cut puts the items back without an offset.
    pasteCount = -1;
  }

  /** Reads pasted cells as a survey or as users, and returns the edit that takes them. */
  private Runnable readTable(String text, Scenario now, List<String> notes) {
    if (SurveyTable.isSurvey(text, now)) {
      Survey survey = SurveyTable.parse("The pasted text", text, now, notes::add);
      return () -> editor.takeSurvey(survey, notes);
    }
    List<User> users = UserTable.parse("The pasted text", text, now, notes::add);
    return () -> {
      document.add("Paste users", scenario -> NewItems.withUnusedIds(scenario, users));
      editor.services().notifications().inform(String.join(" ", notes));
    };
  }

  private void paste() {
    String text = Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
    if (!copied.isEmpty() && (text.isEmpty() || text.equals(copiedText))) {
      addCopies("Paste", copied, ++pasteCount);
    } else if (text.isBlank()) {
      editor
          .services()
          .notifications()
          .inform(
              "There is nothing to paste. Copy items first, or users or a survey from a"
                  + " spreadsheet.");
    } else {
      WindowServices services = editor.services();
      Scenario now = document.committed();
      List<String> notes = new ArrayList<>();
      services
          .background()
          .compute(
              () -> readTable(text, now, notes), Runnable::run, services.notifications()::failure);
    }
  }

  private void addCopies(String name, List<Item> originals, int steps) {
    document.add(
        name,
        scenario -> {
          double step =
              steps
                  * new PointerPrecision(scenario.room().size().floor().length() / 1500, false)
                      .stepOf(COPY_OFFSET_PIXELS);
          List<Item> copies = NewItems.copies(scenario, originals, new Vec2(step, -step));
          if (copies.isEmpty()) {
            throw new InvalidInputException(
                "There is no place for this copy: a room has one base station, and a door or window"
                    + " needs its wall.");
          }
          return copies;
        });
  }
}
