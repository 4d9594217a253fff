package org.risdesigner.ui.common;

import javafx.beans.property.ObjectProperty;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.stage.Stage;

/** The services of one window. */
public record Shell(
    Stage stage,
    Background background,
    Notices notices,
    FilePrompts prompts,
    ObjectProperty<Theme> theme) {
  /** Writes files in the background, and then says so or why not. */
  public void write(Runnable work, String confirmation) {
    background.write(work, () -> notices.inform(confirmation), notices::failure);
  }

  /** Gives the stage its scene, with the program's styles and icon. */
  public void dress(Scene scene) {
    scene.getStylesheets().add(Theme.asset("app.css"));
    stage.getIcons().add(new Image(Theme.asset("icon.png")));
    stage.setScene(scene);
  }
}
