package org.risdesigner.ui.common;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.event.ActionEvent;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.Region;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Something the user can ask for, from a menu, a button or the keyboard. */
public final class Command {
  private final StringProperty text;
  private final Runnable action;
  private final BooleanProperty disabled = new SimpleBooleanProperty();
  private @Nullable KeyCombination keys;

  public Command(String text, Runnable action) {
    this.text = new SimpleStringProperty(text);
    this.action = action;
  }

  /** Sets the shortcut, such as "Shortcut+S". */
  public Command keys(String combination) {
    keys = KeyCombination.keyCombination(combination);
    return this;
  }

  public Command disabledWhen(ObservableValue<Boolean> condition) {
    disabled.bind(condition);
    return this;
  }

  /** Binds the command's text to an observable value. */
  public Command named(ObservableValue<String> name) {
    text.bind(name);
    return this;
  }

  /** Runs the action, after a field that is being typed in has committed its value. */
  public void run() {
    for (Window window : List.copyOf(Window.getWindows())) {
      if (window.getScene() != null
          && window.getScene().getFocusOwner() instanceof TextField field
          && field.getOnAction() != null) {
        field.getOnAction().handle(new ActionEvent());
      }
    }
    action.run();
  }

  /** Creates a menu item that also owns the shortcut. */
  public MenuItem menuItem() {
    MenuItem item = plainItem();
    item.setAccelerator(keys);
    return item;
  }

  /** Creates a menu item without the shortcut, for a second menu. */
  public MenuItem plainItem() {
    MenuItem item = new MenuItem();
    item.setMnemonicParsing(false);
    // The text is not bound, so that a menu bar can add its mnemonic.
    text.subscribe(item::setText);
    item.disableProperty().bind(disabled);
    item.setOnAction(event -> run());
    return item;
  }

  /** Creates a flat button that shows only an icon, and its text as a tooltip. */
  public Button iconButton(String id, Ikon icon) {
    Button button = button(id, icon, "");
    button.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
    button.getStyleClass().addAll(Styles.BUTTON_ICON, Styles.FLAT);
    return button;
  }

  /** Creates a button with icon and text. */
  public Button button(String id, Ikon icon, String help) {
    Button button = new Button("", new FontIcon(icon));
    button.setId(id);
    button.setMnemonicParsing(false);
    button.setMinWidth(Region.USE_PREF_SIZE);
    button.textProperty().bind(text);
    button.disableProperty().bind(disabled);
    button.setOnAction(event -> run());
    String shortcut = keys == null ? "" : " (" + keys.getDisplayText() + ")";
    Tooltip tooltip = Controls.tooltip("");
    tooltip.textProperty().bind(text.map(label -> (help.isEmpty() ? label : help) + shortcut));
    button.setTooltip(tooltip);
    return button;
  }
}
