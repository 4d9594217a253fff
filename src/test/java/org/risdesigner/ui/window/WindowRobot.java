package org.risdesigner.ui.window;

import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.testfx.api.FxRobot;
import org.testfx.robot.KeyboardRobot;
import org.testfx.robot.Motion;
import org.testfx.robot.MouseRobot;
import org.testfx.service.query.PointQuery;

/**
 * A robot whose keystrokes and double clicks take no longer when the window is busy.
 *
 * <p>TestFX lets the window work between the parts of a gesture. On a slow machine a key then stays
 * down until the display repeats it, so that one Ctrl+V pastes twice, and a double click becomes
 * two single clicks. This robot sends all parts of a gesture in one turn of the UI thread.
 */
abstract class WindowRobot extends FxRobot {
  @Override
  public FxRobot push(KeyCode... combination) {
    KeyboardRobot keyboard = robotContext().getKeyboardRobot();
    return interact(
        () -> {
          keyboard.pressNoWait(combination);
          for (int i = combination.length - 1; i >= 0; i--) {
            keyboard.releaseNoWait(combination[i]);
          }
        });
  }

  @Override
  public FxRobot type(KeyCode... keys) {
    for (KeyCode key : keys) {
      push(key).sleep(25);
    }
    return this;
  }

  @Override
  public FxRobot type(KeyCode key, int times) {
    for (int i = 0; i < times; i++) {
      type(key);
    }
    return this;
  }

  @Override
  public FxRobot doubleClickOn(PointQuery place, Motion motion, MouseButton... buttons) {
    MouseButton button = buttons.length == 0 ? MouseButton.PRIMARY : buttons[0];
    MouseRobot mouse = robotContext().getMouseRobot();
    moveTo(place, motion);
    return interact(
            () -> {
              for (int click = 0; click < 2; click++) {
                mouse.pressNoWait(button);
                mouse.releaseNoWait(button);
              }
            })
        .sleep(50);
  }
}
