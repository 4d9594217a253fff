package org.risdesigner.ui.results;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.controlsfx.control.PopOver;
import org.kordamp.ikonli.feather.Feather;
import org.risdesigner.job.Job;
import org.risdesigner.job.JobDescription;
import org.risdesigner.job.KeptDesign;
import org.risdesigner.job.KeptDesigns;
import org.risdesigner.planning.DesignTable;
import org.risdesigner.planning.DeviceText;
import org.risdesigner.planning.Recommendation;
import org.risdesigner.scenario.Limits;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.text.NumberText;
import org.risdesigner.ui.common.Command;
import org.risdesigner.ui.common.Controls;
import org.risdesigner.ui.common.ProgressRow;
import org.risdesigner.ui.common.SortableTable;
import org.risdesigner.ui.common.Theme;
import org.risdesigner.ui.common.WindowServices;

/**
 * Shows the options and the document's other kept designs beside the present one, and returns to
 * any of them.
 */
final class ComparePane {

  private final WindowServices services;
  private final OptimizationRunner runner;
  private final ObjectProperty<KeptDesigns> kept;
  private final IntegerProperty chosen = new SimpleIntegerProperty(-1);
  private final SortableTable table = new SortableTable("designs", chosen::set);
  private final Label recommendation =
      Controls.collapsing(Controls.paragraph("", Styles.TEXT_BOLD));
  private final Label notes = Controls.paragraph("", Styles.TEXT_SMALL);
  private final Assessments assessments;
  private final OptionRunner options;
  private final PairPane root;

  /** Builds the pane; {@code restore} makes a kept job the present one. */
  ComparePane(
      WindowServices services,
      OptimizationRunner runner,
      ObjectProperty<KeptDesigns> kept,
      Assessments assessments,
      OptionRunner options,
      Consumer<Job> restore) {
    this.kept = kept;
    this.services = services;
    this.runner = runner;
    this.assessments = assessments;
    this.options = options;
    recommendation.setId("recommendation");
    notes.setId("design-notes");
    chosen.subscribe((before, now) -> refresh());
    ObservableValue<Boolean> noneChosen =
        Bindings.createBooleanBinding(
            () -> chosen.get() < 0 || chosen.get() >= kept.get().all().size(), chosen, kept);
    Command back =
        new Command("Use it", () -> returnTo(kept.get().all().get(chosen.get()), restore))
            .disabledWhen(noneChosen);
    Command rename =
        new Command(
                "Rename",
                () -> {
                  KeptDesign design = kept.get().all().get(chosen.get());
                  askName(
                      table.node(),
                      design.name(),
                      name -> kept.set(kept.get().replaced(design, design.withName(name))));
                })
            .disabledWhen(noneChosen);
    Command remove =
        new Command(
                "Remove",
                () -> {
                  KeptDesign design = kept.get().all().get(chosen.get());
                  chosen.set(-1);
                  kept.set(kept.get().without(design));
                })
            .disabledWhen(noneChosen);
    VBox.setVgrow(table.node(), Priority.ALWAYS);
    HBox buttons =
        Controls.header(
            back.button(
                "return-to-design",
                Feather.CORNER_UP_LEFT,
                "Make the selected design the present one. Undo takes that back"),
            rename.iconButton("rename-design", Feather.EDIT_3),
            remove.iconButton("remove-design", Feather.TRASH_2),
            new Command("Copy the table", table::copy).iconButton("copy-designs", Feather.COPY));
    if (runner.job().getValue().scenario().isPresent()) {
      buttons
          .getChildren()
          .add(
              new Command("Kinds and prices…", options::askAndStart)
                  .button(
                      "option-kinds",
                      Feather.SLIDERS,
                      "Choose which options are tried, and what they cost"));
    }
    root =
        new PairPane(
            new VBox(table.node(), buttons),
            Controls.sidePanel(
                250,
                new ProgressRow("cancel-options", options.task(), options::cancel),
                recommendation,
                notes),
            0.58);
  }

  Region node() {
    return root;
  }

  /** Creates the button that keeps the result on screen; {@code done} runs once it is kept. */
  Button keepButton(Runnable done) {
    Button button =
        new Command("Keep", () -> {})
            .disabledWhen(
                runner
                    .playback()
                    .shownProperty()
                    .map(shown -> shown.flatMap(DisplayedRun::jobResult).isEmpty()))
            .button(
                "keep",
                Feather.BOOKMARK,
                "Keep this design under a name in the file, to compare it with others"
                    + " and to return to it");
    button.setOnAction(event -> shown("").ifPresent(design -> askToKeep(design, button, done)));
    return button;
  }

  private void askToKeep(KeptDesign design, Node anchor, Runnable done) {
    if (kept.get().isFull()) {
      services
          .notifications()
          .problem(
              "At most "
                  + KeptDesigns.MAX_COUNT
                  + " designs can be kept. Remove one under Compare.");
      return;
    }
    askName(
        anchor,
        kept.get().freeName(),
        name -> {
          keep(design.withName(name));
          done.run();
        });
  }

  void refresh() {
    Optional<Scenario> present = runner.job().getValue().scenario();
    List<KeptDesign> all =
        Stream.concat(kept.get().all().stream(), notKept("Now, not kept").stream()).toList();
    Predicate<KeptDesign> outOfDate =
        design -> present.filter(now -> kept.get().isOutOfDate(design, now)).isPresent();
    table.show(
        new DesignTable(
                all.stream()
                    .map(
                        design ->
                            outOfDate.test(design)
                                ? design.withName(design.name() + " (out of date)")
                                : design)
                    .toList())
            .rows(this::progressOf));
    table.select(Set.of(chosen.get()));
    boolean trying = options.task().runningProperty().get();
    Optional<Recommendation> advice =
        present
            .map(kept.get()::optionsFor)
            .filter(tried -> !tried.isEmpty())
            .map(Recommendation::new);
    recommendation.setText(
        trying
            ? "Trying the options…"
            : advice
                .map(Recommendation::sentence)
                .orElse(
                    kept.get().options().isEmpty()
                        ? ""
                        : "The scenario has changed since the options were tried. Press Options to"
                            + " try them again."));
    recommendation.setVisible(!recommendation.getText().isEmpty());
    List<String> lines = new ArrayList<>();
    if (chosen.get() >= 0 && chosen.get() < all.size()) {
      lines.addAll(details(all.get(chosen.get()), advice));
    }
    advice.filter(own -> !trying).ifPresent(own -> lines.addAll(own.notes()));
    lines.add(
        kept.get().all().isEmpty()
            ? (present.isPresent()
                    ? "Press Options to see what would serve this building best. Or press Keep"
                    : "Press Keep")
                + ", change the design, and optimize again."
            : "Δ is against the first row. Click a design for its details.");
    notes.setText(String.join("\n\n", lines));
  }

  private static List<String> details(KeptDesign design, Optional<Recommendation> advice) {
    JobDescription description = design.job().description();
    String what =
        advice
            .filter(own -> own.options().contains(design))
            .flatMap(
                own ->
                    own.changedDevice(design)
                        .map(
                            device ->
                                own.action(design, device)
                                    + ". It is "
                                    + DeviceText.hardware(design.scenario(), device)))
            .orElse(
                NumberText.counted(description.stations().size(), "station")
                    + ", "
                    + NumberText.counted(description.panels().size(), "panel")
                    + " with "
                    + NumberText.counted(description.tiling().total(), "element")
                    + ", and the method "
                    + design.job().settings().method().displayName());
    return Stream.concat(
            Stream.of(design.name() + ": " + what + "."),
            design.figures().stream()
                .flatMap(figures -> DesignTable.zoneSentences(figures).stream()))
        .toList();
  }

  /** Says why a design has no figures. */
  private String progressOf(KeptDesign design) {
    Optional<Assessments.State> state = assessments.of(design.job());
    return design.option().isPresent() || state.flatMap(Assessments.State::failure).isPresent()
        ? "unknown"
        : state
            .flatMap(Assessments.State::zones)
            .map(zones -> "drop " + zones.drops())
            .orElse(
                design.jobResult().isPresent()
                        && !kept.get().all().contains(design)
                        && runner.current().isEmpty()
                    ? "unknown"
                    : "waiting");
  }

  /** Brings a design back, and keeps the one that it replaces if there is room for that. */
  private void returnTo(KeptDesign design, Consumer<Job> restore) {
    Optional<KeptDesign> replaced =
        notKept(kept.get().freeName()).filter(now -> !kept.get().isFull());
    replaced.ifPresent(this::keep);
    restore.accept(design.job());
    design
        .jobResult()
        .ifPresentOrElse(jobResult -> runner.showAgain(design.job(), jobResult), runner::start);
    services
        .notifications()
        .inform(
            "Returned to "
                + design.name()
                + "."
                + replaced
                    .map(now -> " The previous result is kept as " + now.name() + ".")
                    .orElse(""));
  }

  private void keep(KeptDesign design) {
    kept.set(kept.get().with(design));
  }

  private Optional<KeptDesign> notKept(String name) {
    return shown(name)
        .filter(
            now ->
                kept.get().all().stream()
                    .noneMatch(
                        design ->
                            now.job()
                                .scenario()
                                .map(design::isOf)
                                .orElse(design.job().equals(now.job()))));
  }

  private Optional<KeptDesign> shown(String name) {
    // The present job equals the solved one unless that is out of date, and it has the newest zones
    // and floor plan.
    return runner
        .playback()
        .shown()
        .flatMap(
            run -> {
              Job job = runner.current().isPresent() ? runner.job().getValue() : run.job();
              return run.jobResult()
                  .map(jobResult -> KeptDesign.of(name, job, jobResult))
                  .map(
                      design ->
                          design.withFigures(
                              design
                                  .figures()
                                  .or(
                                      () ->
                                          assessments
                                              .of(job)
                                              .flatMap(Assessments.State::figures))));
            });
  }

  private void askName(Node anchor, String proposal, Consumer<String> named) {
    TextField field = new TextField(proposal);
    field.setId("design-name");
    Button accept = new Button("OK");
    accept.setId("accept-name");
    accept
        .disableProperty()
        .bind(
            field
                .textProperty()
                .map(
                    text ->
                        text.isBlank()
                            || text.length() > Limits.MAX_NAME_LENGTH
                            || !(text.equals(proposal) || kept.get().isFree(text.strip()))));
    PopOver popup = new PopOver(Controls.header(new Label("Name"), field, accept));
    popup.setDetachable(false);
    popup.setAnimated(false);
    // Without a compositor, a shadow or an arrow would stand in a white frame.
    popup.getRoot().getStylesheets().add(Theme.asset("app.css"));
    popup.setArrowSize(0);
    popup.setCornerRadius(0);
    popup.setArrowLocation(PopOver.ArrowLocation.BOTTOM_RIGHT);
    accept.setOnAction(
        event -> {
          popup.hide();
          named.accept(field.getText().strip());
        });
    field.setOnAction(event -> accept.fire());
    popup.show(anchor);
    field.requestFocus();
    field.selectAll();
  }
}
