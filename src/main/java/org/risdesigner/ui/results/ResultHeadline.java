package org.risdesigner.ui.results;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.risdesigner.diagnostics.Finding;
import org.risdesigner.job.BetterStart;
import org.risdesigner.job.Job;
import org.risdesigner.job.JobResult;
import org.risdesigner.job.JobResultText;
import org.risdesigner.job.TargetCut;
import org.risdesigner.job.VerdictText;
import org.risdesigner.planning.PlanningText;
import org.risdesigner.planning.Sensitivity;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.text.NumberText;
import org.risdesigner.ui.common.Controls;

/** The result in a sentence, with what must be known beside it. */
public final class ResultHeadline {
  private static final PseudoClass UNSERVED = PseudoClass.getPseudoClass("unserved");

  private final OptimizationRunner runner;
  private final ObservableValue<List<Finding>> findings;
  private final BooleanBinding stale;
  private final Label sentence = Controls.paragraph("", "headline");
  private final Label details = Controls.paragraph("", "proof");

  /**
   * Unseen text that keeps room for the details which arrive later, so that nothing moves under the
   * pointer.
   */
  private final Label reserved = Controls.paragraph("", "proof");

  private final StackPane detailsRow = Controls.collapsing(new StackPane(reserved, details));
  private final Label remarks = Controls.collapsing(Controls.paragraph("", "remarks"));
  private final Button applyCut = Controls.collapsing(new Button());
  private final Hyperlink useStart = Controls.collapsing(new Hyperlink());
  private final HBox firstRow;
  private final VBox root;

  ResultHeadline(OptimizationRunner runner, ObservableValue<List<Finding>> findings) {
    this.runner = runner;
    this.findings = findings;
    stale = runner.stale();
    sentence.setId("headline");
    sentence.setTooltip(
        Controls.tooltip(
            "The base station's transmit power, and how much less that is than without panels. 3 dB"
                + " less is half the power, and 10 dB less a tenth. Each figure is rounded by"
                + " itself, so their last digits need not add up."));
    details.setTooltip(
        Controls.tooltip(
            "No phases of these panels need less than the lower bound. The gap to it is rounded up."
                + " A wide gap may be the bound's own slack."));
    remarks.setId("remarks");
    applyCut.setId("apply-cut");
    useStart.setId("better-start");
    useStart.setTooltip(
        Controls.tooltip(
            "The optimizer has tried a few more random starts. This sets Starts, under How the"
                + " optimizer works, so that the better result can be repeated."));
    applyCut.setMinWidth(Region.USE_PREF_SIZE);
    applyCut.getStyleClass().addAll(Styles.SMALL, Styles.ACCENT, Styles.BUTTON_OUTLINED);
    reserved.setVisible(false);
    detailsRow.setAlignment(Pos.TOP_LEFT);
    VBox.setMargin(applyCut, new Insets(0, 0, 3, 12));
    Label badge =
        Controls.badge(
            "Something has changed since this result. Press Optimize to bring it up to date.");
    badge.visibleProperty().bind(stale);
    firstRow = Controls.header(sentence, badge, Controls.spacer());
    root = new VBox(firstRow, detailsRow, remarks, applyCut);
    root.getStyleClass().addAll("results", "headline-bar");
    root.setMinHeight(Region.USE_PREF_SIZE);
    runner.playback().shownProperty().subscribe(shown -> describe());
    runner.movement().subscribe(this::describe);
    runner.betterStart().subscribe(this::describe);
    findings.subscribe(this::describe);
    runner.job().subscribe(this::describe);

    stale.addListener((property, before, now) -> describe());
  }

  public Region node() {
    return root;
  }

  /**
   * Adds buttons at the end of the sentence's row, and hides the lesser details while {@code brief}
   * is true.
   */
  public void extend(ObservableValue<Boolean> brief, Node... buttons) {
    detailsRow.visibleProperty().bind(brief.map(hidden -> !hidden));
    firstRow.getChildren().addAll(buttons);
  }

  /** Returns the link that offers a better start, which belongs in the status bar. */
  Node betterStartOffer() {
    return useStart;
  }

  /** Says what to do when the user accepts the cut in the targets. */
  public void onCut(Consumer<TargetCut> apply) {
    applyCut.setOnAction(event -> runner.current().flatMap(JobResult::cut).ifPresent(apply));
  }

  /** Says how to change the settings when the user accepts a better start. */
  public void onBetterStart(Consumer<OptimizerSettings> apply) {
    useStart.setOnAction(
        event ->
            runner
                .betterStart()
                .getValue()
                .ifPresent(
                    better -> {
                      apply.accept(better.settings());
                      runner.start();
                    }));
  }

  private void describe() {
    Optional<BetterStart> better = runner.betterStart().getValue().filter(found -> !stale.get());
    useStart.setVisible(better.isPresent());
    better.ifPresent(
        found ->
            useStart.setText(
                "Use a start that is " + NumberText.fixed(found.gainDb(), 2) + " dB better"));
    Optional<JobResult> jobResult = runner.playback().shown().flatMap(DisplayedRun::jobResult);
    // The present job has the newest zones.
    Job job =
        runner
            .playback()
            .shown()
            .filter(shown -> stale.get())
            .map(DisplayedRun::job)
            .orElseGet(runner.job()::getValue);
    sentence.setText(
        jobResult
            .map(finished -> new VerdictText(finished).sentenceFor(job))
            .orElse("Optimizing…"));
    sentence.pseudoClassStateChanged(UNSERVED, !jobResult.map(JobResult::served).orElse(true));
    details.setText(
        jobResult.stream()
            .flatMap(
                finished ->
                    Stream.concat(
                        new VerdictText(finished).inWatts().stream(),
                        new JobResultText(finished).gapToBound().stream()))
            .collect(Collectors.joining(" ", "", " " + runner.movement().getValue()))
            .strip());
    reserved.setText(
        jobResult.flatMap(finished -> new VerdictText(finished).inWatts()).orElse("")
            + " Within 10.0 dB of the best possible. "
            + (jobResult.filter(Sensitivity::appliesTo).isPresent()
                ? PlanningText.halfGoneAt(0.055)
                : ""));
    remarks.setText(
        jobResult.stream()
            .flatMap(
                finished ->
                    Stream.of(
                            VerdictText.zoneCaveat(runner.job().getValue(), "The Zones page")
                                .filter(caveat -> !stale.get())
                                .stream(),
                            firstDoubt().stream(),
                            new JobResultText(finished).remarks("The Placement tab").stream())
                        .flatMap(Function.identity()))
            .collect(Collectors.joining(" ")));
    remarks.setVisible(!remarks.getText().isEmpty());
    Optional<TargetCut> cut =
        runner
            .current()
            .flatMap(
                finished ->
                    finished
                        .cut()
                        .filter(
                            found -> found.isPossibleFor(finished.description().sinrTargets())));
    applyCut.setVisible(cut.isPresent());
    cut.ifPresent(
        offered ->
            applyCut.setText(
                "Lower "
                    + (offered.user().isPresent() ? "that target" : "the targets")
                    + " by "
                    + offered.db()
                    + " dB"));
  }

  /**
   * Returns the first warning, or note on the whole scenario, if the result is of that scenario.
   */
  private Optional<String> firstDoubt() {
    List<Finding> doubts =
        findings.getValue().stream()
            .filter(
                finding ->
                    !stale.get()
                        && (finding.severity() == Finding.Severity.WARNING
                            || (finding.severity() == Finding.Severity.NOTE
                                && finding.itemId().isEmpty())))
            .toList();
    return doubts.stream()
        .findFirst()
        .map(
            first ->
                first.message()
                    + (doubts.size() > 1
                        ? " Settings lists " + (doubts.size() - 1) + " more."
                        : ""));
  }
}
