package org.risdesigner.ui.results;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.risdesigner.job.Job;
import org.risdesigner.planning.options.ComparedDesign;
import org.risdesigner.planning.options.Comparison;
import org.risdesigner.planning.options.DesignTable;
import org.risdesigner.planning.options.Recommendation;
import org.risdesigner.planning.options.RecommendationText;
import org.risdesigner.project.KeptDesign;
import org.risdesigner.project.KeptDesigns;
import org.risdesigner.project.Variant;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.ui.common.Command;
import org.risdesigner.ui.common.Controls;
import org.risdesigner.ui.common.ProgressRow;
import org.risdesigner.ui.common.SortableTable;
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

  /** Builds the pane. */
  ComparePane(
      WindowServices services,
      OptimizationRunner runner,
      ObjectProperty<KeptDesigns> kept,
      Assessments assessments,
      OptionRunner options,
      DesignActions actions) {
    this.kept = kept;
    this.services = services;
    this.runner = runner;
    this.assessments = assessments;
    this.options = options;
    recommendation.setId("recommendation");
    notes.setId("design-notes");
    chosen.subscribe((before, now) -> refresh());
    ObservableValue<Boolean> noneChosen =
        Bindings.createBooleanBinding(() -> selected().isEmpty(), chosen, kept);
    Command back =
        new Command("Use it", () -> returnTo(selected().orElseThrow(), actions.use()))
            .disabledWhen(noneChosen);
    Command rename =
        new Command(
                "Rename",
                () -> {
                  KeptDesign design = selected().orElseThrow();
                  NamePrompt.show(
                      table.node(),
                      design.name(),
                      kept.get(),
                      name -> kept.set(kept.get().replaced(design, design.withName(name))));
                })
            .disabledWhen(noneChosen);
    Command remove =
        new Command(
                "Remove",
                () -> {
                  KeptDesign design = selected().orElseThrow();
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
    Button apart =
        Controls.collapsing(
            new Command(
                    "Open its variant",
                    () ->
                        actions.openApart().accept(selected().orElseThrow().scenarioIn(present())))
                .button(
                    "open-variant",
                    Feather.EXTERNAL_LINK,
                    "Open the selected design with its own walls, zones and users, in another"
                        + " window"));
    apart
        .visibleProperty()
        .bind(
            Bindings.createBooleanBinding(
                () -> selected().filter(design -> !design.variant().isEmpty()).isPresent(),
                chosen,
                kept));
    root =
        new PairPane(
            new VBox(table.node(), buttons),
            Controls.sidePanel(
                250,
                apart,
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

  private void askToKeep(ComparedDesign design, Node anchor, Runnable done) {
    if (kept.get().isFull()) {
      services
          .notifications()
          .problem(
              "At most "
                  + KeptDesigns.MAX_COUNT
                  + " designs can be kept. Remove one under Compare.");
      return;
    }
    NamePrompt.show(
        anchor,
        kept.get().freeName(),
        kept.get(),
        name -> {
          keep(design.withName(name));
          done.run();
        });
  }

  /**
   * Returns the scenario in whose building the designs stand. Those of a channel file need none.
   */
  private Scenario present() {
    return runner.job().getValue().scenario().orElse(Scenario.EMPTY);
  }

  private Optional<KeptDesign> selected() {
    List<KeptDesign> all = kept.get().all();
    return chosen.get() >= 0 && chosen.get() < all.size()
        ? Optional.of(all.get(chosen.get()))
        : Optional.empty();
  }

  void refresh() {
    Comparison comparison = kept.get().in(present());
    List<ComparedDesign> current = comparison.optionsFor(present());
    List<ComparedDesign> all =
        Stream.concat(comparison.all().stream(), presentRow(comparison).stream()).toList();
    DesignRowText text =
        new DesignRowText(kept.get(), present(), assessments, runner.current().isPresent());
    table.show(
        new DesignTable(
                all.stream()
                    .map(row -> row.withName(row.name() + text.remark(row, current)))
                    .toList())
            .rows(text::progressOf));
    table.select(Set.of(chosen.get()));
    boolean trying = options.task().runningProperty().get();
    Optional<Recommendation> advice =
        Optional.of(current).filter(tried -> !tried.isEmpty()).map(Recommendation::new);
    recommendation.setText(
        trying
            ? "Trying the options…"
            : advice
                .map(own -> new RecommendationText(own).sentence())
                .orElse(
                    kept.get().options().isEmpty()
                        ? ""
                        : "The scenario has changed since the options were tried. Press Options to"
                            + " try them again."));
    recommendation.setVisible(!recommendation.getText().isEmpty());
    List<String> lines = new ArrayList<>();
    if (chosen.get() >= 0 && chosen.get() < all.size()) {
      lines.addAll(text.details(all.get(chosen.get()), advice));
    }
    advice
        .filter(own -> !trying)
        .ifPresent(own -> lines.addAll(new RecommendationText(own).notes()));
    lines.add(
        kept.get().all().isEmpty()
            ? (runner.job().getValue().scenario().isPresent()
                    ? "Press Options to see what would serve this building best. Or press Keep"
                    : "Press Keep")
                + ", change the design, and optimize again."
            : "Δ is against the first row with figures. Click a design for its details.");
    notes.setText(String.join("\n\n", lines));
  }

  /**
   * Installs a design in the present building, and keeps the one that it replaces if there is room
   * for that.
   */
  private void returnTo(KeptDesign design, Consumer<Job> use) {
    KeptDesign here = design.withDesign(design.design().map(own -> own.withVariant(Variant.NONE)));
    Optional<String> obstacle = here.whyUnusableIn(present());
    if (obstacle.isPresent()) {
      services.notifications().problem(obstacle.get());
      return;
    }
    ComparedDesign row = here.in(present());
    Optional<ComparedDesign> replaced =
        notKept(kept.get().freeName()).filter(now -> !kept.get().isFull());
    replaced.ifPresent(this::keep);
    use.accept(row.job());
    Job now = runner.job().getValue();
    row.jobResult().ifPresentOrElse(jobResult -> runner.showAgain(now, jobResult), runner::start);
    services
        .notifications()
        .inform(
            "Returned to "
                + design.name()
                + "."
                + replaced
                    .map(before -> " The previous result is kept as " + before.name() + ".")
                    .orElse(""));
  }

  private void keep(ComparedDesign row) {
    kept.set(kept.get().with(KeptDesign.of(row)));
  }

  /**
   * Returns the row of the result on screen, unless a kept design stands for it. Figures from
   * before a change of the building cannot be compared, and are left out.
   */
  private Optional<ComparedDesign> presentRow(Comparison comparison) {
    List<KeptDesign> designs = kept.get().all();
    return shown("Now, not kept")
        .filter(
            now ->
                IntStream.range(0, designs.size())
                    .noneMatch(
                        k ->
                            designs.get(k).isDesignOf(now.job())
                                && (designs.get(k).option().isEmpty()
                                    || comparison.all().get(k).figures().isPresent())))
        .map(now -> now.withFigures(now.figures().filter(figures -> now.hasSameTaskAs(present()))));
  }

  private Optional<ComparedDesign> notKept(String name) {
    return shown(name)
        .filter(now -> kept.get().all().stream().noneMatch(design -> design.isDesignOf(now.job())));
  }

  private Optional<ComparedDesign> shown(String name) {
    // The present job equals the solved one unless that is out of date, and it has the newest zones
    // and floor plan.
    return runner
        .playback()
        .shown()
        .flatMap(
            run -> {
              Job job = runner.current().isPresent() ? runner.job().getValue() : run.job();
              return run.jobResult()
                  .map(jobResult -> ComparedDesign.of(name, job, jobResult))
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
}
