package org.risdesigner.ui.window;

import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.beans.property.BooleanProperty;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.control.Separator;
import javafx.scene.control.SplitPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.risdesigner.ui.common.Controls;
import org.risdesigner.ui.common.WindowServices;
import org.risdesigner.ui.files.Preferences;

/** Arranges the window's parts, and remembers their sizes and the size of the window. */
final class WindowLayout {
  private static final double MIN_WIDTH = 1024;
  private static final double MIN_HEIGHT = 620;

  /** A narrower window starts with the outline closed. */
  private static final double OUTLINE_FROM_WIDTH = 1480;

  private final Stage stage;
  private final Preferences preferences;
  private final SplitPane outer;
  private final Region outline;
  private final BorderPane outlineHolder = new BorderPane();
  private final BooleanProperty outlineOpen;

  /**
   * Arranges the palette, the outline, the room with its results, and the inspector from left to
   * right.
   */
  WindowLayout(
      Stage stage,
      Preferences preferences,
      Region palette,
      Region outline,
      Region room,
      Region inspector) {
    this.stage = stage;
    this.preferences = preferences;
    this.outline = outline;
    outlineOpen = Controls.collapsing(outlineHolder).visibleProperty();
    outlineHolder.setMinWidth(180);
    outlineHolder.setPrefWidth(180);
    ToggleButton toggle = new ToggleButton("List", new FontIcon(Feather.LIST));
    toggle.setId("show-outline");
    toggle.setTooltip(Controls.tooltip("Lists everything in the room (F6)"));
    toggle.selectedProperty().bindBidirectional(outlineOpen);
    VBox rail = new VBox(3, palette, new Separator(), toggle);
    rail.getStyleClass().add("palette");
    HBox left = new HBox(rail, outlineHolder, room);
    HBox.setHgrow(room, Priority.ALWAYS);
    left.setMinWidth(740);
    room.setMinWidth(0);
    outer = new SplitPane(left, inspector);
    SplitPane.setResizableWithParent(inspector, false);
  }

  /** Puts the outline into its place, now or when it is first opened. */
  void fill() {
    outline.visibleProperty().bind(outlineOpen);
    outlineOpen.subscribe(
        open -> {
          if (open) {
            outlineHolder.setCenter(outline);
          }
        });
  }

  void openOutline() {
    outlineOpen.set(true);
    outer.applyCss();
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
    // afterwards. Unlike the remembered size, the minimum includes the window's frame.
    stage.setMinWidth(withFrame(width, "frame-width", screen.getWidth()));
    stage.setMinHeight(withFrame(height, "frame-height", screen.getHeight()));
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
    outlineOpen.set(preferences.number("outline").orElse(width >= OUTLINE_FROM_WIDTH ? 1 : 0) > 0);
    placeDividers(width);
    stage.show();
    settling.play();
  }

  /** Adds the remembered size of the window's frame, as far as the screen has room for it. */
  private double withFrame(double inner, String frameKey, double screenSize) {
    return Math.max(inner, Math.min(screenSize, inner + preferences.number(frameKey).orElse(0)));
  }

  private void placeDividers(double width) {
    double inspector = preferences.number("inspector").orElse(270);
    outer.setDividerPositions(1 - inspector / width);
  }

  /** Stores the present layout in the preferences. */
  void remember() {
    preferences.put("maximized", stage.isMaximized() ? 1 : 0);
    if (!stage.isMaximized()) {
      preferences.put("x", stage.getX());
      preferences.put("y", stage.getY());
      preferences.put("width", stage.getScene().getWidth());
      preferences.put("height", stage.getScene().getHeight());
      preferences.put("frame-width", stage.getWidth() - stage.getScene().getWidth());
      preferences.put("frame-height", stage.getHeight() - stage.getScene().getHeight());
    }
    preferences.put("inspector", (1 - outer.getDividerPositions()[0]) * outer.getWidth());
    preferences.put("outline", outlineOpen.get() ? 1 : 0);
  }
}
