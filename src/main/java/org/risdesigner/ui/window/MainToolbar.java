package org.risdesigner.ui.window;

import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.css.PseudoClass;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToolBar;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.risdesigner.ui.common.Command;
import org.risdesigner.ui.common.Controls;
import org.risdesigner.ui.editor.state.EditorState;
import org.risdesigner.ui.editor.state.Tool;

/** The tools, the views and the commands that run something, above the room. */
final class MainToolbar {
  /** In a narrower window, the less important tools show only their icons. */
  private static final double NARROW_BELOW_PIXELS = 1480;

  private static final PseudoClass NARROW = PseudoClass.getPseudoClass("narrow");

  private MainToolbar() {}

  static ToolBar of(
      EditorState editor,
      RoomViews views,
      EditCommands edit,
      RunControls run,
      BooleanProperty forResearchers,
      Command options) {
    ToolBar bar =
        new ToolBar(
            Controls.segments(
                "tool",
                editor.tool(),
                List.of(Tool.SELECT, Tool.WALL, Tool.ZONE, Tool.MEASURE, Tool.SCATTER),
                MainToolbar::toolButton),
            edit.undo().iconButton("undo", Feather.CORNER_UP_LEFT),
            edit.redo().iconButton("redo", Feather.CORNER_UP_RIGHT),
            Controls.segments(
                "view",
                views.mode(),
                List.of(RoomViews.Mode.values()),
                mode -> new ToggleButton(mode.label())),
            views.fit().iconButton("fit", Feather.MAXIMIZE),
            Controls.spacer());
    bar.getItems().add(run.methodButton(forResearchers));
    bar.getItems().addAll(run.toolbarItems());
    bar.getItems()
        .add(
            options.button(
                "options",
                Feather.COMPASS,
                "Try moving the station, another station and each kind of panel, and recommend"
                    + " one"));
    bar.widthProperty()
        .subscribe(
            width ->
                bar.pseudoClassStateChanged(NARROW, width.doubleValue() < NARROW_BELOW_PIXELS));
    return bar;
  }

  private static ToggleButton toolButton(Tool tool) {
    ToggleButton button =
        switch (tool) {
          case WALL -> new ToggleButton("Wall", new FontIcon(Feather.EDIT_2));
          case ZONE -> new ToggleButton("Zone", new FontIcon(Feather.HEXAGON));
          case MEASURE -> new ToggleButton("Measure", new FontIcon(Feather.MAXIMIZE_2));
          case SCATTER -> new ToggleButton("Scatter", new FontIcon(Feather.USERS));
          default -> new ToggleButton("Select", new FontIcon(Feather.MOUSE_POINTER));
        };
    button.setTooltip(Controls.tooltip(button.getText() + ": " + tool.hint()));
    return button;
  }
}
