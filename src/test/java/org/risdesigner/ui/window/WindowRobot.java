package org.risdesigner.ui.window;

import java.util.ArrayList;
import java.util.List;
import javafx.event.EventHandler;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.stage.Window;
import org.testfx.api.FxRobot;
import org.testfx.robot.KeyboardRobot;
import org.testfx.robot.Motion;
import org.testfx.robot.MouseRobot;
import org.testfx.service.query.PointQuery;

/**
 * A robot whose keystrokes and clicks do the same however busy the window is.
 *
 * <p>TestFX lets the window work between the parts of a gesture. On a slow machine a key then stays
 * down until the display repeats it, so that one Ctrl+V pastes twice, and a double click becomes
 * two single clicks. This robot sends all parts of a gesture in one turn of the UI thread.
 *
 * <p>A control can also move while the pointer is still on its way there. The robot holds such a
 * click back, and aims again.
 */
abstract class WindowRobot extends FxRobot {
  private static final int MAX_AIMS = 10;
  private static final double AIM_TOLERANCE_PIXELS = 3;

  /** A pause after which the next click is not the second half of a double click. */
  private static final int PAUSE_BETWEEN_AIMS_MILLIS = 600;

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
      push(key);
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
  public FxRobot clickOn(PointQuery place, Motion motion, MouseButton... buttons) {
    return click(1, place, motion, buttons);
  }

  @Override
  public FxRobot doubleClickOn(PointQuery place, Motion motion, MouseButton... buttons) {
    return click(2, place, motion, buttons);
  }

  private FxRobot click(int count, PointQuery place, Motion motion, MouseButton... buttons) {
    MouseRobot mouse = robotContext().getMouseRobot();
    MouseButton button = buttons.length == 0 ? MouseButton.PRIMARY : buttons[0];
    for (int aim = 0; aim < MAX_AIMS; aim++) {
      moveTo(place, motion);
      MissedClickFilter filter = new MissedClickFilter(place);
      List<Window> windows = new ArrayList<>();
      interact(
          () -> {
            windows.addAll(Window.getWindows());
            windows.forEach(open -> open.addEventFilter(MouseEvent.ANY, filter));
            for (int click = 0; click < count; click++) {
              mouse.pressNoWait(button);
              mouse.releaseNoWait(button);
            }
          });
      interactNoWait(() -> windows.forEach(open -> open.removeEventFilter(MouseEvent.ANY, filter)));
      if (!filter.missed) {
        return this;
      }
      sleep(PAUSE_BETWEEN_AIMS_MILLIS);
    }
    throw new AssertionError("The place to click keeps moving, or is off the screen.");
  }

  /** Swallows a click whose target is no longer under the pointer when the button goes down. */
  private static final class MissedClickFilter implements EventHandler<MouseEvent> {
    private final PointQuery place;
    private boolean pressed;
    private volatile boolean missed;

    MissedClickFilter(PointQuery place) {
      this.place = place;
    }

    @Override
    public void handle(MouseEvent event) {
      if (!pressed && event.getEventType() == MouseEvent.MOUSE_PRESSED) {
        pressed = true;
        missed =
            place.query().distance(event.getScreenX(), event.getScreenY()) > AIM_TOLERANCE_PIXELS;
      }
      if (missed && event.getButton() != MouseButton.NONE) {
        event.consume();
      }
    }
  }
}
