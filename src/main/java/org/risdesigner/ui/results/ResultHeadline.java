package org.risdesigner.ui.results;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.risdesigner.diagnostics.Finding;
import org.risdesigner.engine.BetterStart;
import org.risdesigner.job.Job;
import org.risdesigner.job.JobResult;
import org.risdesigner.job.TargetCut;
import org.risdesigner.job.text.InstallationText;
import org.risdesigner.job.text.JobResultText;
import org.risdesigner.job.text.VerdictText;
import org.risdesigner.network.NetworkText;
import org.risdesigner.scenario.OptimizeLimits;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.text.NumberText;
import org.risdesigner.ui.common.Controls;
import org.risdesigner.ui.common.SteadyHeight;

/**
 * The result in a sentence, with one line of reason. All else that must be known is behind a count.
 */
public final class ResultHeadline {
  private static final PseudoClass UNSERVED = PseudoClass.getPseudoClass("unserved");

  private static final int MAX_DOUBTS = 3;

  private final OptimizationRunner runner;
  private final ObservableValue<List<Finding>> findings;
  private final BooleanBinding stale;
  private final Label sentence = Controls.paragraph("", "headline");

  private final Label ordinary = Controls.collapsing(Controls.paragraph("", "proof"));
  private final ResultNotes notes;
  private final Button applyCut = Controls.collapsing(new Button());
  private final Button cure = Controls.collapsing(new Button());
  private final Hyperlink useStart = Controls.collapsing(new Hyperlink());
  private final HBox firstRow;
  private final SteadyHeight root;

  ResultHeadline(
      OptimizationRunner runner, ObservableValue<List<Finding>> findings, VerdictRunner sameUsers) {
    this.runner = runner;
    this.findings = findings;
    stale = runner.stale();
    sentence.setId("headline");
    sentence.setTooltip(
        Controls.tooltip(
            "The base station's transmit power, and how much less that is than without panels. 3 dB"
                + " less is half the power, and 10 dB less a tenth. Each figure is rounded by"
                + " itself, so their last digits need not add up."));

    applyCut.setId("apply-cut");
    useStart.setId("better-start");
    useStart.setTooltip(
        Controls.tooltip(
            "The optimizer has tried a few more random starts. This sets Starts, under How the"
                + " optimizer works, so that the better result can be repeated."));
    cure.setId("apply-cure");
    for (Button offer : List.of(applyCut, cure)) {
      offer.setMinWidth(Region.USE_PREF_SIZE);
      offer.getStyleClass().addAll(Styles.SMALL, Styles.ACCENT, Styles.BUTTON_OUTLINED);
      VBox.setMargin(offer, new Insets(0, 0, 3, 12));
    }

    Label badge =
        Controls.badge(
            "Something has changed since this result. Press Optimize to bring it up to date.");
    badge.visibleProperty().bind(stale);
    firstRow = Controls.header(sentence, badge, Controls.spacer());
    VBox lines = new VBox();
    lines.getStyleClass().addAll("results", "headline-bar");
    root = new SteadyHeight(lines);
    // A late sentence must not move the links below it, nor the buttons beside it.
    SteadyHeight verdict = new SteadyHeight(firstRow);
    firstRow.setAlignment(Pos.TOP_LEFT);
    HBox.setMargin(sentence, new Insets(3, 0, 0, 0));
    HBox.setMargin(badge, new Insets(4, 0, 0, 0));
    Runnable refit =
        () -> {
          verdict.refit();
          root.refit();
        };
    notes = new ResultNotes("", refit);
    lines.getChildren().addAll(List.of(verdict, notes, ordinary, applyCut, cure));
    showOrdinary(sameUsers);
    // A new result takes the room that it needs. What is found out about it later does not.
    runner
        .playback()
        .shownProperty()
        .map(shown -> shown.flatMap(DisplayedRun::jobResult).map(JobResult::result))
        .subscribe((before, now) -> refit.run());
    runner.playback().shownProperty().subscribe(shown -> describe());
    runner.movement().subscribe(this::describe);
    runner.betterStart().subscribe(this::describe);
    findings.subscribe(this::describe);

    runner.runningProperty().subscribe(this::describe);
    runner.job().subscribe(this::describe);

    stale.addListener((property, before, now) -> describe());
  }

  /** The line keeps its place while it is being worked out, so that nothing moves when it comes. */
  private void showOrdinary(VerdictRunner sameUsers) {
    ordinary.setId("ordinary");
    ordinary.setWrapText(false);
    ordinary
        .textProperty()
        .bind(
            Bindings.createStringBinding(
                () ->
                    sameUsers.updating().get()
                        ? "Working out what ordinary equipment gives the same users…"
                        : sameUsers
                            .verdict()
                            .getValue()
                            .map(verdict -> new NetworkText(verdict).besideOptimize())
                            .orElse(""),
                sameUsers.verdict(),
                sameUsers.updating()));
    ordinary.visibleProperty().bind(ordinary.textProperty().isNotEmpty());
    Tooltip help = Controls.tooltip("");
    help.textProperty()
        .bind(
            ordinary
                .textProperty()
                .concat(
                    "\n"
                        + "Optimize knows the channels exactly, and shapes its beams for all users"
                        + " together. Ordinary equipment sends its set power to one user at a time,"
                        + " and its levels are uncertain. A user is served reliably if that is as"
                        + " sure as the share to serve, which is usually 95%."));
    ordinary.setTooltip(help);
  }

  public Region node() {
    return root;
  }

  /** Adds buttons at the end of the sentence's row. */
  public void extend(Node... buttons) {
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

  /** Says how to change the scenario when the user accepts the cure for a doubt. */
  public void onCure(Consumer<Finding.Cure> apply) {
    cure.setOnAction(
        event ->
            offeredCure()
                .ifPresent(
                    offered -> {
                      apply.accept(offered);
                      runner.start();
                    }));
  }

  /** Returns the cure for the doubt that is in view, if it has one. */
  private Optional<Finding.Cure> offeredCure() {
    return doubts().stream()
        .findFirst()
        .filter(first -> runner.current().filter(JobResult::served).isPresent())
        .flatMap(Finding::cure);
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
            .orElse(
                runner.runningProperty().get() || runner.playback().shown().isPresent()
                    ? "Optimizing…"
                    : job.scenario().flatMap(OptimizeLimits::exceededBy).isPresent()
                        ? "This scenario is beyond the limits of Optimize, so it has no beams to"
                            + " show."
                        : "Press Optimize (F5) to see the beams of this design."));
    sentence.pseudoClassStateChanged(UNSERVED, !jobResult.map(JobResult::served).orElse(true));
    List<String> reasons = jobResult.map(finished -> reasons(finished, job)).orElse(List.of());
    List<String> warnings = jobResult.map(this::notesOn).orElse(List.of());
    // A doubt, or the reason for a failure, takes the one line that is in view.
    boolean warnsFirst = !warnings.isEmpty();
    notes.show(
        Stream.concat(
                (warnsFirst ? warnings : reasons).stream(),
                (warnsFirst ? reasons : warnings).stream())
            .toList(),
        warnsFirst);
    // With zones, a cut that suits one drop says little.
    Optional<TargetCut> cut =
        runner
            .current()
            .filter(finished -> job.scenarioWithZones().isEmpty())
            .flatMap(
                finished ->
                    finished
                        .cut()
                        .filter(
                            found -> found.isPossibleFor(finished.description().sinrTargets())));
    applyCut.setVisible(cut.isPresent());
    cure.setVisible(offeredCure().isPresent());
    offeredCure().ifPresent(offered -> cure.setText(offered.label()));
    cut.ifPresent(
        offered ->
            applyCut.setText(
                "Lower "
                    + (offered.user().isPresent() ? "that target" : "the targets")
                    + " by "
                    + NumberText.plain(offered.db())
                    + " dB"));
  }

  /** Returns what explains the headline. The first entry joins all that fits in a line. */
  private List<String> reasons(JobResult jobResult, Job job) {
    VerdictText verdict = new VerdictText(jobResult);
    InstallationText installation = new InstallationText(jobResult);

    String first =
        Stream.of(
                verdict.inWatts(),
                installation.mains().or(() -> new JobResultText(jobResult).gapToBound()))
            .flatMap(Optional::stream)
            .collect(Collectors.joining(" "));
    return Stream.of(
            first,
            installation.stations().orElse(""),
            new JobResultText(jobResult)
                .gapToBound()
                .filter(gap -> !first.contains(gap))
                .orElse(""),
            runner.movement().getValue(),
            job.scenario().flatMap(VerdictText::calibration).orElse(""))
        .filter(text -> !text.isEmpty())
        .toList();
  }

  /**
   * Lists the notes. The reason why a result fails, or cannot be true, comes first. Otherwise a
   * doubt about the scenario does.
   */
  private List<String> notesOn(JobResult jobResult) {
    JobResultText text = new JobResultText(jobResult);
    List<String> all = new ArrayList<>(text.remarks("The Placement tab"));
    boolean reasonFirst = !jobResult.served() || text.impossibleGain().isPresent();
    all.addAll(reasonFirst ? all.size() : 0, doubtTexts());
    return all;
  }

  /**
   * Returns the warnings, and the notes on the whole scenario, if the result is of that scenario.
   */
  private List<Finding> doubts() {
    return findings.getValue().stream()
        .filter(
            finding ->
                !stale.get()
                    && (finding.severity() == Finding.Severity.WARNING
                        || (finding.severity() == Finding.Severity.NOTE
                            && finding.itemId().isEmpty())))
        .toList();
  }

  private List<String> doubtTexts() {
    List<Finding> doubts = doubts();
    return Stream.concat(
            doubts.stream().limit(MAX_DOUBTS).map(Finding::message),
            Stream.of("Settings lists " + (doubts.size() - MAX_DOUBTS) + " more.")
                .filter(rest -> doubts.size() > MAX_DOUBTS))
        .toList();
  }
}
