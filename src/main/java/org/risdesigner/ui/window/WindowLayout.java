package org.risdesigner.ui.window;

import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.Region;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;
import org.risdesigner.ui.common.WindowServices;
import org.risdesigner.ui.files.Preferences;

/** Arranges the window's four parts, and remembers their sizes and the size of the window. */
final class WindowLayout {
  private static final double MIN_WIDTH = 1024;
  private static final double MIN_HEIGHT = 620;

  /** The height of the results pane while it only says what to do next. */
  private static final double COLLAPSED_HEIGHT = 34;

  private final Stage stage;
  private final Preferences preferences;
  private final SplitPane outer;
  private final SplitPane middle;
  private final SplitPane upper;
  private final ObservableValue<Boolean> resultsExpanded;

  /**
   * Arranges the parts. The results pane is a strip under the room until {@code resultsExpanded} is
   * true.
   */
  WindowLayout(
      Stage stage,
      Preferences preferences,
      Region sidebar,
      Region room,
      Region results,
      ObservableValue<Boolean> resultsExpanded,
      Region inspector) {
    this.resultsExpanded = resultsExpanded;
    this.stage = stage;
    this.preferences = preferences;
    upper = new SplitPane(sidebar, room);
    middle = new SplitPane(upper, results);
    middle.setOrientation(Orientation.VERTICAL);
    outer = new SplitPane(middle, inspector);
    SplitPane.setResizableWithParent(sidebar, false);
    SplitPane.setResizableWithParent(inspector, false);
    middle.setMinWidth(740);
    upper.setMinHeight(220);
    resultsExpanded.subscribe(
        (before, now) -> {
          if (!now) {
            rememberRoomDivider();
          }
        });
    resultsExpanded.subscribe(
        now -> {
          results.setMinHeight(now ? 120 : COLLAPSED_HEIGHT);
          results.setMaxHeight(now ? Double.MAX_VALUE : COLLAPSED_HEIGHT);
          placeResults();
        });
  }

  Node node() {
    return outer;
  }

  /** Shows the window as it was last left, as far as the screen allows. */
  void show() {
    Rectangle2D screen = Screen.getPrimary().getVisualBounds();
    double width =
        Math.max(MIN_WIDTH, Math.min(screen.getWidth(), preferences.number("width").orElse(1500)));
    double height =
        Math.max(
            MIN_HEIGHT,
            Math.min(
                screen.getHeight() - WindowServices.TITLE_BAR,
                preferences.number("height").orElse(920)));
    // Some window managers open a window at its minimum size, so the minimum is lowered only
    // afterwards.
    stage.setMinWidth(width);
    stage.setMinHeight(height);
    ((Region) stage.getScene().getRoot()).setPrefSize(width, height);
    double x = preferences.number("x").orElse(Double.NaN);
    double y = preferences.number("y").orElse(Double.NaN);
    boolean onScreen =
        Double.isFinite(x + y)
            && !Screen.getScreensForRectangle(x + 100, y, width - 200, 30).isEmpty();
    stage.setX(onScreen ? x : screen.getMinX() + (screen.getWidth() - width) / 2);
    stage.setY(
        onScreen
            ? y
            : screen.getMinY()
                + Math.max(0, screen.getHeight() - WindowServices.TITLE_BAR - height) / 2);
    stage.setMaximized(preferences.number("maximized").orElse(0) > 0);
    // A window manager may resize the window as it appears, which would drag the dividers along.
    Runnable place = () -> placeDividers(outer.getWidth());
    stage.getScene().addPostLayoutPulseListener(place);
    PauseTransition settling = new PauseTransition(Duration.millis(800));
    settling.setOnFinished(
        event -> {
          stage.getScene().removePostLayoutPulseListener(place);
          stage.setMinWidth(MIN_WIDTH);
          stage.setMinHeight(MIN_HEIGHT);
        });
    outer
        .widthProperty()
        .subscribe(
            (before, now) -> {
              if (settling.getStatus() == Animation.Status.RUNNING) {
                settling.playFromStart();
              }
            });
    placeDividers(width);
    stage.show();
    settling.play();
  }

  private void placeDividers(double width) {
    double inspector = preferences.number("inspector").orElse(280);
    outer.setDividerPositions(1 - inspector / width);
    upper.setDividerPositions(
        preferences.number("sidebar").orElse(200) / Math.max(1, width - inspector));
    placeResults();
  }

  private void placeResults() {
    middle.setDividerPositions(
        resultsExpanded.getValue() ? preferences.number("room").orElse(0.55) : 1);
  }

  private void rememberRoomDivider() {
    preferences.put("room", middle.getDividerPositions()[0]);
  }

  /** Stores the present layout in the preferences. */
  void remember() {
    preferences.put("maximized", stage.isMaximized() ? 1 : 0);
    if (!stage.isMaximized()) {
      preferences.put("x", stage.getX());
      preferences.put("y", stage.getY());
      preferences.put("width", stage.getScene().getWidth());
      preferences.put("height", stage.getScene().getHeight());
    }
    preferences.put("inspector", (1 - outer.getDividerPositions()[0]) * outer.getWidth());
    preferences.put("sidebar", upper.getDividerPositions()[0] * upper.getWidth());
    if (resultsExpanded.getValue()) {
      rememberRoomDivider();
    }
  }
}
