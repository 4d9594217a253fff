package org.risdesigner.ui.results;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;
import org.risdesigner.job.Job;
import org.risdesigner.job.JobResult;
import org.risdesigner.job.ScenarioJob;
import org.risdesigner.job.TargetCut;
import org.risdesigner.optimize.SolverResult;
import org.risdesigner.scenario.Zone;
import org.risdesigner.ui.common.Controls;
import org.risdesigner.ui.common.OncePerFrame;
import org.risdesigner.ui.common.WindowServices;

/**
 * The row of questions under a result. It keeps the chosen one's answer in step with the result,
 * and offers the cut that would fit the budget.
 */
public final class QuestionBar {
  /** What an answer depends on. The job's equality leaves out the zones. */
  private record Asked(Question question, SolverResult result, List<Zone> zones) {}

  private final OptimizationRunner runner;
  private final ObjectProperty<Optional<Question>> chosen =
      new SimpleObjectProperty<>(Optional.empty());
  private final AnswerPane answer;
  private final FlowPane row = new FlowPane(4, 0);
  private final Button applyCut = Controls.collapsing(new Button());
  private final OncePerFrame refresh = new OncePerFrame(this::refresh);
  private Optional<Asked> asked = Optional.empty();

  QuestionBar(WindowServices services, OptimizationRunner runner) {
    this.runner = runner;
    answer = new AnswerPane(services);
    applyCut.setId("apply-cut");
    applyCut.getStyleClass().addAll(Styles.SMALL, Styles.ACCENT, Styles.BUTTON_OUTLINED);
    row.getStyleClass().add("questions");
    row.getChildren().add(applyCut);
    Stream.of(Question.values())
        .filter(
            question ->
                question != Question.ZONES || runner.job().getValue() instanceof ScenarioJob)
        .forEach(
            question -> {
              ToggleButton button = new ToggleButton(question.label());
              button.setId("ask-" + question.name().toLowerCase(Locale.ROOT));
              button.setTooltip(Controls.tooltip(question.help()));
              chosen.subscribe(now -> button.setSelected(now.equals(Optional.of(question))));
              button.setOnAction(
                  event ->
                      chosen.set(Optional.of(question).filter(pressed -> button.isSelected())));
              row.getChildren().add(button);
            });
    refresh.on(chosen, runner.job(), runner.playback().shownProperty());
  }

  Node node() {
    return row;
  }

  Region answerNode() {
    return answer.node();
  }

  /** Returns the question whose answer is in view. */
  ObjectProperty<Optional<Question>> chosen() {
    return chosen;
  }

  /**
   * Adds buttons for questions that other pages answer, and follows changes that make no result out
   * of date.
   */
  public void extend(ObservableValue<?> changes, Button... buttons) {
    refresh.on(changes);
    row.getChildren().addAll(buttons);
  }

  /** Says what to do when the user accepts the cut in the targets. */
  public void onCut(Consumer<TargetCut> apply) {
    applyCut.setOnAction(event -> current().flatMap(JobResult::cut).ifPresent(apply));
  }

  /** Shows a question's answer, and optimizes first if that is needed. */
  public void ask(Question question) {
    chosen.set(Optional.of(question));
    if (current().isEmpty() && !runner.runningProperty().get()) {
      runner.start();
    }
  }

  private Optional<JobResult> current() {
    return runner
        .playback()
        .shown()
        .filter(shown -> shown.job().equals(runner.job().getValue()))
        .flatMap(DisplayedRun::jobResult);
  }

  private void refresh() {
    Job job = runner.job().getValue();
    Optional<JobResult> current = current();
    Optional<TargetCut> cut = current.flatMap(JobResult::cut);
    applyCut.setVisible(cut.isPresent());
    cut.ifPresent(
        offered ->
            applyCut.setText(
                "Lower "
                    + (offered.user().isPresent() ? "that target" : "the targets")
                    + " by "
                    + offered.db()
                    + " dB"));
    List<Zone> zones = job instanceof ScenarioJob own ? own.whole().items().zones() : List.of();
    Optional<Asked> wanted =
        chosen
            .get()
            .flatMap(
                question ->
                    current.map(jobResult -> new Asked(question, jobResult.result(), zones)));
    if (wanted.isEmpty()) {
      if (asked.isPresent() || chosen.get().isPresent()) {
        answer.pause(
            runner.runningProperty().get()
                ? "Optimizing…"
                : "Press Optimize to bring this answer up to date.");
      }
    } else if (!wanted.equals(asked)) {
      answer.ask(wanted.get().question(), job, current.orElseThrow());
    }
    asked = wanted;
  }
}
