package org.risdesigner.ui.common.form;

import atlantafx.base.controls.CustomTextField;
import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.collections.FXCollections;
import javafx.event.ActionEvent;
import javafx.geometry.HPos;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SearchableComboBox;
import org.kordamp.ikonli.feather.Feather;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.ui.common.Command;
import org.risdesigner.ui.common.Controls;
import org.risdesigner.ui.common.WindowServices;

/**
 * Shows fields in a grid. Typed text is committed on Enter and when the field loses focus. Invalid
 * text stays in the field, marked in red, with the reason under it.
 */
public final class Form<S> {
  private static final int MAX_UNSEARCHED_OPTIONS = 20;

  private final GridPane grid = new GridPane(6, 4);
  private final Supplier<S> source;
  private final BiConsumer<String, UnaryOperator<S>> edit;
  private final List<Row> rows = new ArrayList<>();
  private final Set<String> unfolded = new HashSet<>();
  private Object layout = "";

  /**
   * Creates an empty form.
   *
   * @param edit applies a named change, and lets its {@link InvalidInputException} through
   */
  public Form(Supplier<S> source, BiConsumer<String, UnaryOperator<S>> edit) {
    this.source = source;
    this.edit = edit;
    ColumnConstraints labels =
        new ColumnConstraints(
            Region.USE_PREF_SIZE, Region.USE_COMPUTED_SIZE, Region.USE_COMPUTED_SIZE);
    ColumnConstraints editors =
        new ColumnConstraints(60, 90, Double.MAX_VALUE, Priority.ALWAYS, HPos.LEFT, true);
    grid.getColumnConstraints().addAll(List.of(labels, editors));
    grid.getStyleClass().add("form");
  }

  public Region node() {
    return grid;
  }

  /**
   * Shows the present values. The controls are built anew only if the subject or the labels have
   * changed.
   *
   * @param subject what the fields refer to
   */
  public void show(Object subject, List<Field<S>> fields) {
    Object newLayout =
        List.of(
            subject,
            Set.copyOf(unfolded),
            fields.stream()
                .map(field -> List.of(field.label(), field.unit(), field.options()))
                .toList());
    if (!newLayout.equals(layout)) {
      layout = newLayout;
      Optional<String> focused =
          rows.stream()
              .filter(row -> row.control.isFocused())
              .map(row -> row.field.id())
              .findFirst();
      rows.clear();
      grid.getChildren().clear();
      boolean hidden = false;
      for (Field<S> field : fields) {
        if (field.editor() == Field.Editor.FOLD) {
          hidden = !unfolded.contains(field.label());
          addFold(field, () -> show(subject, fields));
        } else if (field.editor() == Field.Editor.HEADING || !hidden) {
          hidden = false;
          add(field);
        }
      }
      rows.stream()
          .filter(row -> focused.equals(Optional.of(row.field.id())))
          .findFirst()
          .ifPresent(row -> row.control.requestFocus());
    }
    rows.forEach(Row::refresh);
  }

  /** Commits all typed text, and tells whether all of it was accepted. */
  public boolean commit() {
    List.copyOf(rows).forEach(Row::commit);
    return rows.stream().noneMatch(row -> row.error.isVisible());
  }

  /**
   * Tells whether every field of a window is valid. If one is not, it shows a message, since a run
   * would otherwise use that field's old value.
   */
  public static boolean allValid(WindowServices services) {
    boolean valid =
        services.stage().getScene().getRoot().lookupAll(".form .danger").stream()
            .noneMatch(Node::isVisible);
    if (!valid) {
      services
          .notifications()
          .problem(
              "Mend the field that is marked red first, or press Esc in it to get its old value"
                  + " back.");
    }
    return valid;
  }

  /** Moves the focus to the first field. */
  public void focus() {
    rows.stream().findFirst().ifPresent(row -> row.control.requestFocus());
  }

  private void addFold(Field<S> field, Runnable rebuild) {
    boolean open = unfolded.contains(field.label());
    Button fold =
        new Command(
                field.label(),
                () -> {
                  if (!unfolded.remove(field.label())) {
                    unfolded.add(field.label());
                  }
                  rebuild.run();
                  grid.lookup("#" + field.id()).requestFocus();
                })
            .button(field.id(), open ? Feather.CHEVRON_DOWN : Feather.CHEVRON_RIGHT, field.help());
    fold.getStyleClass().addAll(Styles.FLAT, "fold");
    grid.add(fold, 0, grid.getRowCount(), 2, 1);
  }

  private void add(Field<S> field) {
    int line = grid.getRowCount();
    Label label = new Label(field.label());
    if (field.editor() == Field.Editor.HEADING) {
      label.getStyleClass().add("heading");
      grid.add(label, 0, line, 2, 1);
      return;
    }
    Row row = new Row(field);
    rows.add(row);
    Tooltip help = Controls.tooltip(field.help());
    label.setTooltip(help);
    label.setLabelFor(row.control);
    row.control.setTooltip(help);
    VBox cell = new VBox(2, row.control, row.error);
    label.setMinHeight(26);
    GridPane.setValignment(label, VPos.TOP);
    grid.addRow(line, label, cell);
  }

  private final class Row {
    private final Field<S> field;
    private final Control control;
    private final Label error =
        Controls.collapsing(Controls.paragraph("", Styles.DANGER, Styles.TEXT_SMALL));

    /** The value that the control was last given, so that a refresh need not disturb typing. */
    private String displayedValue = "";

    /**
     * Whether the user has typed since then. Typing the value that is shown is an edit too, since
     * it can change the unit in which that value is kept.
     */
    private boolean typed;

    private Optional<ErrorMark> mark = Optional.empty();

    Row(Field<S> field) {
      this.field = field;
      error.setVisible(false);
      control =
          switch (field.editor()) {
            case CHOICE ->
                field.options().size() > MAX_UNSEARCHED_OPTIONS
                    ? new SearchableComboBox<>(FXCollections.observableArrayList(field.options()))
                    : new ComboBox<>(FXCollections.observableArrayList(field.options()));
            case TOGGLE -> new CheckBox();
            default -> new CustomTextField();
          };
      control.setId(field.id());
      control.setMaxWidth(Double.MAX_VALUE);
      control.setMinHeight(26);
      // An open drop-down list commits only when it closes, since a change may rebuild the form.
      control.addEventHandler(
          ActionEvent.ACTION,
          event -> {
            if (!(control instanceof ComboBox<?> list && list.isShowing())) {
              commit();
            }
          });
      if (control instanceof CustomTextField text) {
        installHandlers(text);
      } else if (control instanceof ComboBox<?> box) {
        box.setVisibleRowCount(14);
        box.setPromptText("mixed");
        box.setOnHidden(event -> commit());
      }
    }

    private void installHandlers(CustomTextField text) {
      text.setPromptText("mixed");
      if (!field.unit().isEmpty()) {
        text.setRight(Controls.paragraph(field.unit(), "unit"));
      }
      text.textProperty().subscribe((before, now) -> typed = true);
      text.setOnAction(event -> commit());
      text.focusedProperty()
          .addListener(
              (property, before, focused) -> {
                if (!focused) {
                  commit();
                }
              });
      text.addEventFilter(
          KeyEvent.KEY_PRESSED,
          event -> {
            if (event.getCode() == KeyCode.ESCAPE
                && (error.isVisible() || !text.getText().equals(displayedValue))) {
              display();
              event.consume();
            } else if (event.isShortcutDown()
                && (event.getCode() == KeyCode.Z || event.getCode() == KeyCode.Y)
                && !text.isUndoable()
                && !text.isRedoable()) {
              // With no typing to take back, undo and redo are meant for the document.
              runAccelerator(event);
            }
          });
    }

    private void runAccelerator(KeyEvent event) {
      control.getScene().getAccelerators().entrySet().stream()
          .filter(entry -> entry.getKey().match(event))
          .findFirst()
          .ifPresent(
              entry -> {
                event.consume();
                entry.getValue().run();
              });
    }

    void refresh() {
      String value = field.read().apply(source.get());
      if (!value.equals(displayedValue)) {
        displayedValue = value;
        display();
      }
    }

    private void display() {
      showError("");
      if (control instanceof TextField text) {
        text.setText(displayedValue);
        typed = false;
      } else if (control instanceof CheckBox box) {
        box.setSelected(Boolean.parseBoolean(displayedValue));
      } else if (control instanceof ComboBox<?> box) {
        box.getSelectionModel().select(field.options().indexOf(displayedValue));
      }
    }

    private String enteredText() {
      if (control instanceof TextField text) {
        return text.getText();
      }
      return control instanceof CheckBox box
          ? String.valueOf(box.isSelected())
          : Objects.toString(((ComboBox<?>) control).getValue(), displayedValue);
    }

    void commit() {
      String text = enteredText();
      if (!rows.contains(this) || (text.equals(displayedValue) && (!typed || text.isEmpty()))) {
        showError("");
        return;
      }
      try {
        edit.accept(field.label(), value -> field.write().apply(value, text));
        displayedValue = field.read().apply(source.get());
        display();
      } catch (InvalidInputException e) {
        showError(e.inlineMessage());
      }
    }

    private void showError(String problem) {
      error.setText(problem);
      error.setVisible(!problem.isEmpty());
      control.pseudoClassStateChanged(Styles.STATE_DANGER, !problem.isEmpty());
      mark.ifPresent(ErrorMark::remove);
      mark = problem.isEmpty() ? Optional.empty() : Optional.of(new ErrorMark(control, problem));
    }
  }
}
