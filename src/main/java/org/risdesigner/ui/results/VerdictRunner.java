package org.risdesigner.ui.results;

import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.util.Duration;
import org.risdesigner.engine.VerdictRequest;
import org.risdesigner.network.Verdict;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.ui.common.BackgroundTask;
import org.risdesigner.ui.common.WindowServices;

/**
 * Keeps the verdict on a scenario up to date in the background. The last one stays until the next
 * is ready.
 */
public final class VerdictRunner {

  private static final Duration QUIET_TIME = Duration.millis(150);

  private final ObservableValue<Optional<Scenario>> wanted;
  private final ObjectProperty<Optional<Verdict>> verdict =
      new SimpleObjectProperty<>(Optional.empty());
  private final StringProperty failure = new SimpleStringProperty("");
  private final BooleanProperty updating = new SimpleBooleanProperty();
  private final BackgroundTask<Verdict> task;
  private final PauseTransition quiet = new PauseTransition(QUIET_TIME);

  /** Starts to follow a scenario, which is empty while no verdict is wanted. */
  VerdictRunner(WindowServices services, ObservableValue<Optional<Scenario>> wanted) {
    this.wanted = wanted;
    task = new BackgroundTask<>(services, found -> finish(Optional.of(found), ""));
    quiet.setOnFinished(
        event ->
            wanted
                .getValue()
                .ifPresent(
                    scenario ->
                        task.start(
                            task.asking(new VerdictRequest(scenario), found -> found),
                            () -> {},
                            error -> {
                              finish(Optional.empty(), String.valueOf(error.getMessage()));
                              if (!(error instanceof InvalidInputException)) {
                                services.notifications().failure(error);
                              }
                            })));
    wanted.subscribe(now -> restart());
  }

  private void restart() {
    stop();
    if (wanted.getValue().isEmpty()) {
      finish(Optional.empty(), "");
    } else {
      updating.set(true);
      quiet.playFromStart();
    }
  }

  private void finish(Optional<Verdict> found, String why) {
    verdict.set(found);
    failure.set(why);
    updating.set(false);
  }

  /** Forgets the last verdict, which was that of another document. */
  public void forget() {
    finish(Optional.empty(), "");
    restart();
  }

  void stop() {
    quiet.stop();
    task.cancel();
  }

  public ObservableValue<Optional<Verdict>> verdict() {
    return verdict;
  }

  /** Returns why there is no verdict, or nothing. */
  public ObservableValue<String> failure() {
    return failure;
  }

  /** Returns whether the verdict is of an earlier scenario, and the next is on its way. */
  public ReadOnlyBooleanProperty updating() {
    return updating;
  }
}
