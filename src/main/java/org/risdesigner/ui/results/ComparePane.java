package org.risdesigner.ui.results;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.controlsfx.control.PopOver;
import org.kordamp.ikonli.feather.Feather;
import org.risdesigner.chart.ChartHighlights;
import org.risdesigner.chart.RunSnapshot;
import org.risdesigner.job.Job;
import org.risdesigner.ui.common.Command;
import org.risdesigner.ui.common.Controls;
import org.risdesigner.ui.common.SortableTable;
import org.risdesigner.ui.common.Theme;
import org.risdesigner.ui.common.WindowServices;

/** Keeps results under names, lists them beside the present one, and returns to any of them. */
final class ComparePane {
  /** As many as have colours of their own on the chart. */
  private static final int MAX_KEPT = 8;

  private final WindowServices services;
  private final OptimizationRunner runner;
  private final ObjectProperty<List<KeptDesign>> kept = new SimpleObjectProperty<>(List.of());
  private final IntegerProperty chosen = new SimpleIntegerProperty(-1);
  private final SortableTable table = new SortableTable("designs", chosen::set);
  private final Label hint = Controls.paragraph("", Styles.TEXT_MUTED, Styles.TEXT_SMALL);
  private final ZoneShares zoneShares;
  private final VBox root;

  /** Builds the pane; {@code restore} makes a kept job the present one. */
  ComparePane(WindowServices services, OptimizationRunner runner, Consumer<Job> restore) {
    this.services = services;
    this.runner = runner;
    zoneShares = new ZoneShares(services, this::refresh);
    ObservableValue<Boolean> noneChosen =
        Bindings.createBooleanBinding(
            () -> chosen.get() < 0 || chosen.get() >= kept.get().size(), chosen, kept);
    Command back =
        new Command("Return to it", () -> returnTo(kept.get().get(chosen.get()), restore))
            .disabledWhen(noneChosen);
    Command rename =
        new Command(
                "Rename",
                () -> {
                  KeptDesign design = kept.get().get(chosen.get());
                  askName(
                      table.node(),
                      design.name(),
                      name ->
                          kept.set(
                              kept.get().stream()
                                  .map(
                                      other -> other.equals(design) ? design.withName(name) : other)
                                  .toList()));
                })
            .disabledWhen(noneChosen);
    Command remove =
        new Command(
                "Remove",
                () -> {
                  KeptDesign design = kept.get().get(chosen.get());
                  chosen.set(-1);
                  kept.set(kept.get().stream().filter(other -> !other.equals(design)).toList());
                })
            .disabledWhen(noneChosen);
    VBox.setVgrow(table.node(), Priority.ALWAYS);
    root =
        new VBox(
            table.node(),
            Controls.header(
                back.button(
                    "return-to-design",
                    Feather.CORNER_UP_LEFT,
                    "Bring the selected design back with its result. Undo takes that back"),
                rename.iconButton("rename-design", Feather.EDIT_3),
                remove.iconButton("remove-design", Feather.TRASH_2),
                new Command("Copy the table", table::copy).iconButton("copy-designs", Feather.COPY),
                hint));
  }

  Region node() {
    return root;
  }

  ObservableValue<List<KeptDesign>> keptProperty() {
    return kept;
  }

  /** Returns the kept runs for the chart, but not the one that is on screen anyway. */
  List<ChartHighlights.Kept> curves() {
    return kept.get().stream()
        .filter(design -> !isShown(design))
        .map(design -> new ChartHighlights.Kept(design.name(), RunSnapshot.of(design.jobResult())))
        .toList();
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
                "Keep this design under a name until the window closes, to compare it with others"
                    + " and to return to it");
    button.setOnAction(
        event ->
            shown("")
                .ifPresent(
                    design -> {
                      if (kept.get().size() >= MAX_KEPT) {
                        services
                            .notifications()
                            .problem(
                                "At most "
                                    + MAX_KEPT
                                    + " designs can be kept. Remove one under Compare.");
                        return;
                      }
                      askName(
                          button,
                          freeName(),
                          name -> {
                            keep(design.withName(name));
                            done.run();
                          });
                    }));
    return button;
  }

  /** Runs an action that loses the kept designs, once the user has agreed to that. */
  void confirmLoss(Runnable proceed) {
    List<String> names =
        kept.get().stream()
            .filter(design -> !design.job().equals(runner.job().getValue()))
            .map(design -> "\"" + design.name() + "\"")
            .toList();
    if (names.isEmpty()) {
      proceed.run();
      return;
    }
    Controls.ask(
        services.stage(),
        "Close and lose the kept designs?",
        "Kept designs last only while this window is open: "
            + String.join(", ", names)
            + ". To save one, choose it under Compare, click \"Return to it\", and then choose File"
            + " ▸ Save as.",
        answer -> Platform.runLater(proceed),
        new ButtonType("Close anyway", ButtonBar.ButtonData.LEFT),
        ButtonType.CANCEL);
  }

  /** Stops the work that only this page needs. */
  void pause() {
    zoneShares.stop();
  }

  void refresh() {
    List<KeptDesign> all =
        Stream.concat(kept.get().stream(), notKept("Now, not kept").stream()).toList();
    zoneShares.follow(all.stream().map(KeptDesign::job).toList());
    table.show(ComparisonTable.of(all, zoneShares::text));
    table.select(Set.of(chosen.get()));
    hint.setText(
        kept.get().isEmpty()
            ? "Press Keep, change the design, and optimize again."
            : "Δ is against the first. Click a design to choose it.");
  }

  /** Brings a design back, and keeps the one that it replaces if there is room for that. */
  private void returnTo(KeptDesign design, Consumer<Job> restore) {
    Optional<KeptDesign> replaced = notKept(freeName()).filter(now -> kept.get().size() < MAX_KEPT);
    replaced.ifPresent(this::keep);
    restore.accept(design.job());
    runner.showAgain(design.job(), design.jobResult());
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
    kept.set(Stream.concat(kept.get().stream(), Stream.of(design)).toList());
  }

  private String freeName() {
    return IntStream.iterate(1, n -> n + 1)
        .mapToObj(n -> "Design " + n)
        .filter(this::isFree)
        .findFirst()
        .orElseThrow();
  }

  private Optional<KeptDesign> notKept(String name) {
    return shown(name).filter(now -> kept.get().stream().noneMatch(this::isShown));
  }

  private Optional<KeptDesign> shown(String name) {
    // The present job equals the solved one unless that is out of date, and it has the newest zones
    // and floor plan.
    return runner
        .playback()
        .shown()
        .flatMap(
            run ->
                run.jobResult()
                    .map(
                        jobResult ->
                            new KeptDesign(
                                name,
                                runner.current().isPresent() ? runner.job().getValue() : run.job(),
                                jobResult)));
  }

  private boolean isShown(KeptDesign design) {
    return runner
        .playback()
        .shown()
        .flatMap(DisplayedRun::jobResult)
        .filter(now -> now.result().equals(design.jobResult().result()))
        .isPresent();
  }

  private boolean isFree(String name) {
    return kept.get().stream().noneMatch(design -> design.name().equals(name));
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
                .map(text -> text.isBlank() || !(text.equals(proposal) || isFree(text.strip()))));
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
