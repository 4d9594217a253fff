package org.risdesigner.ui.inspector;

import atlantafx.base.theme.Styles;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TitledPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.risdesigner.chart.PlanningCharts;
import org.risdesigner.engine.CalibrateRequest;
import org.risdesigner.engine.SurveyRequest;
import org.risdesigner.planning.calibration.Calibration;
import org.risdesigner.planning.calibration.SurveyErrors;
import org.risdesigner.planning.calibration.SurveyFit;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.Reorientation;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Survey;
import org.risdesigner.text.NumberText;
import org.risdesigner.ui.common.BackgroundTask;
import org.risdesigner.ui.common.Command;
import org.risdesigner.ui.common.Controls;
import org.risdesigner.ui.common.OncePerFrame;
import org.risdesigner.ui.common.ProgressRow;
import org.risdesigner.ui.common.chart.ChartPane;
import org.risdesigner.ui.editor.drawing.SurveyLayer;
import org.risdesigner.ui.editor.state.Document;
import org.risdesigner.ui.editor.state.EditorState;

/**
 * Shows how well the building predicts its survey, and calibrates it. The plan shows the places
 * while this is open.
 */
final class SurveyPane {
  private static final double SENTENCES_HEIGHT = 150;

  /** What is shown of a fit. It is worked out in the background. */
  private record Shown(SurveyFit fit, SurveyLayer layer, String text) {}

  private final EditorState editor;
  private final Document document;
  private final TitledPane pane = Controls.collapsing(new TitledPane());
  private final Label text = Controls.paragraph("", Styles.TEXT_SMALL);
  private final Label outcome =
      Controls.collapsing(Controls.paragraph("", Styles.TEXT_SMALL, Styles.TEXT_BOLD));
  private final Button offer = Controls.collapsing(new Button());
  private final ChartPane chart;
  private final BackgroundTask<Shown> comparison;
  private final BackgroundTask<Calibration> calibration;
  private Optional<Scenario> compared = Optional.empty();
  private Optional<Shown> shown = Optional.empty();

  SurveyPane(EditorState editor) {
    this.editor = editor;
    document = editor.document();
    comparison = new BackgroundTask<>(editor.services(), this::show);
    calibration = new BackgroundTask<>(editor.services(), this::apply);
    chart =
        ChartPane.exportable(
            "survey-chart",
            editor.services(),
            "survey",
            () -> shown.map(own -> style -> PlanningCharts.survey(own.fit(), style)));
    chart.node().setMinHeight(200);
    chart.node().setPrefHeight(200);
    text.setId("survey-text");
    offer.setId("reorient-survey");
    offer.setWrapText(true);
    offer.getStyleClass().addAll(Styles.ACCENT, Styles.SMALL);
    offer.setVisible(false);
    outcome.setId("calibration");
    outcome.visibleProperty().bind(outcome.textProperty().isNotEmpty());
    HBox buttons =
        new HBox(
            6,
            new Command("Calibrate", this::calibrate)
                .disabledWhen(calibration.runningProperty())
                .button(
                    "calibrate",
                    Feather.TARGET,
                    "Fit the walls and the stations' offsets to the survey"),
            new Command(
                    "Remove the survey",
                    () ->
                        document.edit(
                            "Remove the survey", scenario -> scenario.withSurvey(Survey.NONE)))
                .iconButton("remove-survey", Feather.TRASH_2));
    // The sentences arrive late, so they have a fixed space, and the fields below stay where they
    // are.
    ScrollPane sentences =
        new ScrollPane(
            new VBox(
                6,
                new ProgressRow("cancel-calibration", calibration, calibration::cancel),
                offer,
                outcome,
                text));
    sentences.setFitToWidth(true);
    sentences.setMinHeight(SENTENCES_HEIGHT);
    sentences.setPrefHeight(SENTENCES_HEIGHT);
    VBox content = new VBox(6, buttons, sentences, chart.node(), corrections());
    content.setStyle("-fx-padding: 6;");
    pane.setId("survey");
    pane.setText("Survey");
    pane.setContent(content);
    pane.setAnimated(false);
    pane.getStyleClass().add(Styles.DENSE);
    // A calibration belongs to the building as it was when it started.
    document
        .historyProperty()
        .subscribe(
            () -> {
              calibration.cancel();
              outcome.setText("");
              offer.setVisible(false);
            });
    new OncePerFrame(this::refresh)
        .on(
            document.historyProperty(),
            document.selectionProperty(),
            pane.expandedProperty(),
            pane.sceneProperty(),
            editor.services().theme());
    refresh();
  }

  Region node() {
    return pane;
  }

  private void refresh() {
    Scenario scenario = document.committed();
    boolean surveyed = !scenario.survey().readings().isEmpty();
    pane.setVisible(surveyed && document.selection().isEmpty());
    Optional<Scenario> wanted =
        Optional.of(scenario)
            .filter(own -> surveyed && pane.isExpanded() && pane.getScene() != null);
    if (!wanted.equals(compared)) {
      compared = wanted;
      shown = Optional.empty();
      comparison.cancel();
      text.setText("Comparing the model with the survey…");
      wanted.ifPresent(
          own ->
              comparison.start(
                  comparison.asking(new SurveyRequest(own), SurveyPane::describe),
                  () -> {},
                  error -> {
                    text.setText(
                        error instanceof InvalidInputException
                            ? String.valueOf(error.getMessage())
                            : "");
                    if (!(error instanceof InvalidInputException)) {
                      editor.services().notifications().failure(error);
                    }
                  }));
    }
    draw();
  }

  private static Shown describe(SurveyFit fit) {
    return new Shown(
        fit,
        new SurveyLayer(new SurveyErrors(fit).rmsByPlace()),
        Stream.concat(
                Stream.of(
                    "The model is "
                        + NumberText.fixed(fit.rmsDb(), 1)
                        + " dB off (rms) for "
                        + NumberText.counted(fit.heardCount(), "level")
                        + (fit.heardCount() < fit.readings().size()
                            ? " and " + (fit.readings().size() - fit.heardCount()) + " not heard,"
                            : "")
                        + " at "
                        + NumberText.counted(fit.places().size(), "place")
                        + ", with one offset for each station. "
                        + fit.offsetsText()
                        + (isInUse(fit) || fit.rmsDb() > Survey.MAX_CALIBRATED_RMS_DB
                            ? ""
                            : " Calibrate to use "
                                + (fit.offsetsDb().size() == 1 ? "it." : "them."))),
                Stream.concat(fit.movedText().stream(), new SurveyErrors(fit).outliers().stream()))
            .collect(Collectors.joining(" ")));
  }

  private static boolean isInUse(SurveyFit fit) {
    Map<String, Double> offsetsDb = fit.offsetsDb();
    return fit.scenario().items().stations().stream()
        .allMatch(
            station ->
                Math.abs(
                        offsetsDb.getOrDefault(station.id(), station.offsetDb())
                            - station.offsetDb())
                    < 0.05);
  }

  private MenuButton corrections() {
    MenuButton menu = new MenuButton("Correct the survey");
    menu.setId("correct-survey");
    menu.setTooltip(
        new Tooltip(
            "Mirror or turn a survey whose axes are not the plan's, or say where its stations"
                + " stood"));
    for (Reorientation axes : Reorientation.values()) {
      MenuItem item = new MenuItem("Use the survey " + axes.label());
      item.setOnAction(event -> reorient(axes));
      menu.getItems().add(item);
    }
    MenuItem asDrawn = new MenuItem("The stations stood as they stand now");
    asDrawn.setOnAction(
        event ->
            document.edit("Correct the survey's stations", Scenario::withStationsSurveyedAsDrawn));
    menu.getItems().addAll(new SeparatorMenuItem(), asDrawn);
    return menu;
  }

  private void reorient(Reorientation axes) {
    document.edit("Mirror or turn the survey", axes::applyTo);
  }

  private void show(Shown found) {
    shown = Optional.of(found);
    text.setText(found.text());
    draw();
  }

  private void draw() {
    editor.survey().set(shown.map(Shown::layer));
    chart.node().setVisible(shown.isPresent());
    shown.ifPresent(own -> chart.show(PlanningCharts.survey(own.fit(), editor.theme().charts())));
  }

  private void calibrate() {
    calibration.ask(new CalibrateRequest(document.committed()));
  }

  private void apply(Calibration found) {
    if (found.holds()) {
      document.edit("Calibrate the building", scenario -> found.scenario());
    }
    outcome.setText(found.text());
    found
        .offer()
        .map(Calibration.Offer::reorientation)
        .ifPresent(
            axes -> {
              offer.setText("Calibrate with the survey " + axes.label());
              offer.setOnAction(
                  event -> {
                    reorient(axes);
                    calibrate();
                  });
              offer.setVisible(true);
            });
  }
}
