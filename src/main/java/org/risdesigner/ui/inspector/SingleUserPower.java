package org.risdesigner.ui.inspector;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.scene.control.Label;
import javafx.util.Duration;
import org.risdesigner.engine.LoneUserRequest;
import org.risdesigner.optimize.SolverResult;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.User;
import org.risdesigner.text.NumberText;
import org.risdesigner.ui.common.BackgroundTask;
import org.risdesigner.ui.common.Controls;
import org.risdesigner.ui.common.WindowServices;

/**
 * The power that the selected user would need alone, with and without panels. It is a real
 * optimization, so it waits until the edits have paused.
 */
final class SingleUserPower {
  private static final Duration QUIET_TIME = Duration.millis(250);
  private static final String PENDING = "…";

  private final Label without = Controls.paragraph("", Styles.TEXT_BOLD);
  private final Label with = Controls.paragraph("", Styles.TEXT_BOLD);
  private final PauseTransition quiet = new PauseTransition(QUIET_TIME);
  private final BackgroundTask<Optional<SolverResult>> task;

  SingleUserPower(WindowServices services) {
    with.setId("power-with-panels");
    task = new BackgroundTask<>(services, this::show);
  }

  Label withoutPanels() {
    return without;
  }

  Label withPanels() {
    return with;
  }

  void request(Scenario scenario, User user) {
    cancel();
    quiet.setOnFinished(event -> task.ask(new LoneUserRequest(scenario, user)));
    quiet.playFromStart();
  }

  void cancel() {
    quiet.stop();
    task.cancel();
    without.setText(PENDING);
    with.setText(PENDING);
  }

  private void show(Optional<SolverResult> result) {
    without.setText(
        result
            .map(found -> text(found.noRisPowerW().orElse(Double.POSITIVE_INFINITY)))
            .orElse("unknown"));
    with.setText(result.map(found -> text(found.powerW())).orElse("unknown"));
  }

  private static String text(double powerW) {
    return Double.isFinite(powerW)
        ? NumberText.fixed(Decibels.dbm(powerW), 1) + " dBm"
        : "unreachable";
  }
}
