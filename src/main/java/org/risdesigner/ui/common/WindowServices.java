package org.risdesigner.ui.common;

import javafx.beans.property.ObjectProperty;
import javafx.geometry.Rectangle2D;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.risdesigner.engine.Engine;

/** The services of one window. */
public record WindowServices(
    Stage stage,
    BackgroundThreads background,
    Notifications notifications,
    FilePrompts prompts,
    ObjectProperty<Theme> theme,
    Engine engine) {
  /** The height to leave free for a window's decoration. */
  public static final double TITLE_BAR = 30;

  /** Creates the services of a first window, with an engine that its child windows share. */
  public WindowServices(
      Stage stage,
      BackgroundThreads background,
      Notifications notifications,
      FilePrompts prompts,
      ObjectProperty<Theme> theme) {
    this(stage, background, notifications, prompts, theme, Engine.longLived());
  }

  /** Writes files in the background, and then shows the confirmation or the error. */
  public void write(Runnable work, String confirmation) {
    background.write(work, () -> notifications.inform(confirmation), notifications::failure);
  }

  /** Returns the services of another window, which has its own stage and notifications. */
  public WindowServices child() {
    return new WindowServices(new Stage(), background, new Notifications(), prompts, theme, engine);
  }

  /** Shows a window other than the main one. */
  public void show(Parent content, String title) {
    Rectangle2D screen = Screen.getPrimary().getVisualBounds();
    setScene(
        new Scene(
            content,
            Math.min(1240, screen.getWidth()),
            Math.min(780, screen.getHeight() - TITLE_BAR)));
    stage.setTitle(title + " – RIS Designer");
    stage.setMinWidth(1024);
    stage.setMinHeight(520);
    stage.show();
  }

  /** Gives the stage its scene, with the program's styles and icon. */
  public void setScene(Scene scene) {
    scene.getStylesheets().add(Theme.asset("app.css"));
    stage.getIcons().add(new Image(Theme.asset("icon.png")));
    stage.setScene(scene);
  }
}
