package org.risdesigner.ui.common;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Alert;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import javafx.util.Duration;
import javafx.util.StringConverter;
import org.controlsfx.control.SegmentedButton;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Small controls that several parts of the window build alike. */
public final class Controls {
  private Controls() {}

  /** Creates a tooltip that appears quickly, wraps, and stays long enough to read. */
  public static Tooltip tooltip(String text) {
    Tooltip tooltip = new Tooltip(text);
    tooltip.setShowDelay(Duration.millis(450));
    tooltip.setShowDuration(Duration.seconds(30));
    tooltip.setWrapText(true);
    tooltip.setMaxWidth(340);
    return tooltip;
  }

  /** Creates a label that wraps, and is never cut short. */
  public static Label paragraph(String text, String... styleClasses) {
    Label label = new Label(text);
    label.setWrapText(true);
    label.setMinHeight(Region.USE_PREF_SIZE);
    label.getStyleClass().addAll(styleClasses);
    return label;
  }

  /** Returns a converter that gives a combo box the names of its choices. */
  public static <T> StringConverter<T> converter(Function<T, String> name) {
    return new StringConverter<>() {
      @Override
      public String toString(@Nullable T choice) {
        return choice == null ? "" : name.apply(choice);
      }

      @Override
      public T fromString(String text) {
        throw new UnsupportedOperationException("the box is not editable");
      }
    };
  }

  /** Creates a gap that takes up the spare width of a row. */
  public static Region spacer() {
    Region spacer = new Region();
    HBox.setHgrow(spacer, Priority.ALWAYS);
    return spacer;
  }

  /** Marks the button that does a window's main job. */
  public static Button primary(Button button) {
    button.getStyleClass().addAll(Styles.ACCENT, "primary");
    return button;
  }

  /** Creates the "Out of date" badge for a result whose settings have changed. */
  public static Label badge(String help) {
    Label badge = collapsing(new Label("Out of date"));
    badge.setId("stale");
    badge.setMinWidth(Region.USE_PREF_SIZE);
    badge.getStyleClass().add("badge");
    badge.setTooltip(tooltip(help));
    return badge;
  }

  /** Creates the button that opens an export menu. */
  public static MenuButton exportButton(List<MenuItem> items) {
    MenuButton export = new MenuButton("Export", new FontIcon(Feather.DOWNLOAD));
    export.setId("export");
    export.setMinWidth(Region.USE_PREF_SIZE);
    export.getItems().setAll(items);
    return export;
  }

  /** Creates a compact row of controls for the edge of a pane. */
  public static HBox header(Node... nodes) {
    HBox header = new HBox(8, nodes);
    header.setAlignment(Pos.CENTER_LEFT);
    header.getStyleClass().add("results-header");
    return header;
  }

  /** Creates a column of settings that scrolls if it must. */
  public static ScrollPane sidePanel(double width, Node... nodes) {
    VBox content = new VBox(6, nodes);
    content.getStyleClass().add("inspector");
    ScrollPane panel = new ScrollPane(content);
    panel.setFitToWidth(true);
    panel.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    panel.setPrefWidth(width);
    return panel;
  }

  /** Makes a scroll pane as high as its content, and {@code extra} pixels more. */
  public static void followContentHeight(ScrollPane pane, double extra) {
    // The content's height changes during a layout, which would overlook a new request.
    ((Region) pane.getContent())
        .heightProperty()
        .subscribe(
            (before, now) ->
                Platform.runLater(() -> pane.setPrefHeight(now.doubleValue() + extra)));
  }

  /** Lets a node take up space only while it is visible. */
  public static <N extends Node> N collapsing(N node) {
    node.managedProperty().bind(node.visibleProperty());
    return node;
  }

  /**
   * Creates a row of buttons of which exactly one is selected. Each has the id {@code
   * prefix-constant}.
   */
  public static <E extends Enum<E>> SegmentedButton segments(
      String prefix,
      ObjectProperty<E> value,
      List<E> choices,
      Function<E, ToggleButton> buttonFactory) {
    SegmentedButton row = new SegmentedButton();
    for (E choice : choices) {
      ToggleButton button = buttonFactory.apply(choice);
      button.setId(prefix + "-" + choice.name().toLowerCase(Locale.ROOT));
      button.setMinWidth(Region.USE_PREF_SIZE);
      value.subscribe(now -> button.setSelected(now == choice));
      button.setOnAction(
          event -> {
            value.set(choice);
            button.setSelected(value.get() == choice);
          });
      row.getButtons().add(button);
    }
    row.setMinWidth(Region.USE_PREF_SIZE);
    return row;
  }

  /** Creates a menu item that is ticked while {@code value} is {@code choice}. */
  public static <E> RadioMenuItem radio(
      String text, String keys, ObjectProperty<E> value, E choice) {
    RadioMenuItem item = new RadioMenuItem(text);
    item.setAccelerator(keys.isEmpty() ? null : KeyCombination.keyCombination(keys));
    value.subscribe(now -> item.setSelected(choice.equals(now)));
    item.setOnAction(
        event -> {
          value.set(choice);
          item.setSelected(choice.equals(value.get()));
        });
    return item;
  }

  /** Creates a menu; null stands for a separator. */
  public static Menu menu(String title, @Nullable Object... entries) {
    Menu menu = new Menu(title);
    for (Object entry : entries) {
      menu.getItems()
          .add(
              entry instanceof Command command
                  ? command.menuItem()
                  : entry instanceof MenuItem item ? item : new SeparatorMenuItem());
    }
    return menu;
  }

  /**
   * Asks a question in a dialog; {@code answered} is not called if the dialog is cancelled or
   * closed.
   */
  public static void ask(
      Window owner,
      String question,
      String details,
      Consumer<ButtonType> answered,
      ButtonType... buttons) {
    Alert alert = new Alert(Alert.AlertType.CONFIRMATION, "", buttons);
    alert.initOwner(owner);
    alert.setTitle("RIS Designer");
    alert.setHeaderText(question);
    Label text = paragraph(details);
    text.setPrefWidth(420);
    alert.getDialogPane().setContent(text);
    alert.setOnHidden(
        event -> {
          ButtonType answer = alert.getResult();
          if (answer != null && !answer.getButtonData().isCancelButton()) {
            answered.accept(answer);
          }
        });
    alert.show();
    if (Stream.of(buttons).noneMatch(button -> button.getButtonData().isDefaultButton())) {
      // A stray key must not choose the answer that loses something.
      Optional.ofNullable(alert.getDialogPane().lookupButton(ButtonType.CANCEL))
          .ifPresent(Node::requestFocus);
    }
  }
}
