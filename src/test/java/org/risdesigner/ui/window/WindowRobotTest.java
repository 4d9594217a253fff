package org.risdesigner.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;

class WindowRobotTest extends WindowTestBase {
  @Test
  void clicksAButtonThatMovesAwayAtTheLastMoment() {
    List<String> clicked = new CopyOnWriteArrayList<>();
    Button wanted =
        onFx(
            () -> {
              Button target = new Button("Wanted");
              Button other = new Button("Other");
              for (Button button : List.of(target, other)) {
                button.setPrefWidth(120);
                button.setOnAction(event -> clicked.add(button.getText()));
              }
              Stage stage = services.stage();
              stage.setScene(new Scene(new VBox(target, other)));
              // The buttons swap places as the first press arrives, before the robot sees it.
              stage.addEventFilter(
                  MouseEvent.MOUSE_PRESSED,
                  event -> {
                    target.setTranslateY(target.getHeight());
                    other.setTranslateY(-other.getHeight());
                  });
              return target;
            });
    settle();
    clickOn(wanted);
    settle();
    assertThat(clicked).containsExactly("Wanted");
  }
}
