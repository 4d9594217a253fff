package org.risdesigner.ui.window;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import javafx.geometry.Pos;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.VBox;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import javafx.stage.StageStyle;
import org.risdesigner.ui.common.Theme;

/** Shows that the program is starting, for the seconds that the main window takes to build. */
final class Splash {
  /** Long enough for a frame to reach the screen before the UI thread becomes busy. */
  private static final long FIRST_FRAME_MS = 120;

  private Splash() {}

  /**
   * Shows the splash screen while {@code start} runs on the UI thread, and waits until it ends.
   * Must not be called on the UI thread.
   */
  static void during(Runnable start) {
    Stage stage = CompletableFuture.supplyAsync(Splash::show, Platform::runLater).join();
    CompletableFuture.runAsync(
            () -> {
              start.run();
              stage.hide();
            },
            CompletableFuture.delayedExecutor(
                FIRST_FRAME_MS, TimeUnit.MILLISECONDS, Platform::runLater))
        .join();
  }

  /**
   * Shows the splash screen. It has no controls, since loading their styles is much of the start-up
   * time.
   */
  private static Stage show() {
    Text words = new Text("RIS Designer is starting…");
    words.setFont(Font.font(16));
    VBox content =
        new VBox(16, new ImageView(new Image(Theme.asset("icon.png"), 72, 72, true, true)), words);
    content.setAlignment(Pos.CENTER);
    Stage stage = new Stage(StageStyle.UNDECORATED);
    stage.setTitle("RIS Designer");
    stage.setScene(new Scene(content, 320, 170, Theme.LIGHT.backdrop()));
    stage.setResizable(false);
    stage.show();
    return stage;
  }
}
