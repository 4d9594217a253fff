package org.risdesigner.ui.window;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.ToolBar;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import javafx.stage.WindowEvent;
import org.kordamp.ikonli.feather.Feather;
import org.risdesigner.chart.ChartHighlights;
import org.risdesigner.io.array.ArrayFile;
import org.risdesigner.io.channel.VariableMapping;
import org.risdesigner.io.chart.ChartFormat;
import org.risdesigner.io.chart.ChartSize;
import org.risdesigner.io.study.DataSetRun;
import org.risdesigner.io.study.StudyFolder;
import org.risdesigner.job.ChannelJob;
import org.risdesigner.job.Job;
import org.risdesigner.optimize.catalog.Methods;
import org.risdesigner.project.KeptDesigns;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Rounding;
import org.risdesigner.scenario.UserTarget;
import org.risdesigner.study.StudyResults;
import org.risdesigner.study.StudyRunner;
import org.risdesigner.study.StudyText;
import org.risdesigner.ui.common.BackgroundTask;
import org.risdesigner.ui.common.Command;
import org.risdesigner.ui.common.Controls;
import org.risdesigner.ui.common.Mnemonics;
import org.risdesigner.ui.common.WindowServices;
import org.risdesigner.ui.common.form.Field;
import org.risdesigner.ui.common.form.Form;
import org.risdesigner.ui.files.ChannelReading;
import org.risdesigner.ui.files.MappingDialog;
import org.risdesigner.ui.inspector.CellFields;
import org.risdesigner.ui.inspector.CellPane;
import org.risdesigner.ui.inspector.OptimizerFields;
import org.risdesigner.ui.results.DesignActions;
import org.risdesigner.ui.results.LiveUpdater;
import org.risdesigner.ui.results.OptimizationRunner;
import org.risdesigner.ui.results.ResultsPane;

/**
 * A window for a channel file: settings and result charts, with no room. The open scenario stays as
 * it is.
 */
final class ChannelWindow {
  private final ObjectProperty<ChannelJob> job;
  private final ObjectProperty<ChannelReading> reading;

  private ChannelWindow(WindowServices parent, List<Path> files, ChannelReading first) {
    job = new SimpleObjectProperty<>(first.job());
    reading = new SimpleObjectProperty<>(first);
    WindowServices services = parent.child();
    OptimizationRunner runner = new OptimizationRunner(services, job.map(Job.class::cast));
    ResultsPane results =
        new ResultsPane(
            services,
            runner,
            new SimpleObjectProperty<>(ChartHighlights.NONE),
            new SimpleObjectProperty<>(List.of()),
            user -> {},
            new SimpleObjectProperty<>(KeptDesigns.NONE),
            new DesignActions(kept -> kept.channelFile().ifPresent(job::set), none -> {}));
    results
        .headline()
        .onCut(
            cut -> {
              double[] targets = job.get().sinrTargets().clone();
              Arrays.setAll(
                  targets,
                  i ->
                      cut.user().orElse(i) == i
                          ? targets[i] / Decibels.toRatio(cut.db())
                          : targets[i]);
              job.set(job.get().withSinrTargets(targets));
              runner.start();
            });
    results.headline().onBetterStart(settings -> job.set(job.get().withSettings(settings)));
    RunControls run =
        new RunControls(
            services,
            runner,
            new LiveUpdater(services, runner, new SimpleObjectProperty<>(false)),
            job.map(ChannelJob::settings),
            (name, settings) -> job.set(job.get().withSettings(settings)));
    MappingDialog mappingDialog =
        new MappingDialog(
            services,
            files,
            read -> {
              reading.set(read);
              job.set(
                  read.job()
                      .withSettings(job.get().settings())
                      .withSeed(job.get().seed())
                      .withCell(job.get().cell()));
            });
    Command variables =
        new Command(
            "Variables…",
            () ->
                mappingDialog.ask(
                    reading.get().mapping(),
                    "Which variable holds what, and whether to transpose or conjugate it."));

    Command all = allRealisations(services, files);
    ToolBar toolbar =
        new ToolBar(
            variables.button(
                "variables",
                Feather.DATABASE,
                "Choose other variables, another realisation or the noise"),
            all.button(
                "all-realisations",
                Feather.LAYERS,
                "Optimize every realisation, and write the tables and charts of a study into a"
                    + " folder"),
            Controls.spacer());
    toolbar.getItems().addAll(run.toolbarItems());
    Menu export = new Menu("Export");
    export.getItems().setAll(results.exports().menuItems());
    Menu fileMenu =
        Controls.menu(
            "_File",
            variables,
            all,
            export,
            null,
            new Command("Close", services.stage()::hide).keys("Shortcut+W"));
    BorderPane root =
        new BorderPane(
            services.notifications().around(results.withHeadline()),
            new VBox(Mnemonics.of(new MenuBar(fileMenu, run.menu())), toolbar),
            settings(services),
            services.notifications().statusBar(),
            null);
    services.stage().addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> runner.clear());
    services.show(root, first.job().name());
  }

  /**
   * Reads files as one and opens a window for them. If their variables are unclear, asks the user
   * which to read.
   */
  static void open(WindowServices parent, List<Path> files) {
    new MappingDialog(parent, files, read -> new ChannelWindow(parent, files, read)).open();
  }

  /** Returns the command that optimizes the whole data set, or cancels that work while it runs. */
  private Command allRealisations(WindowServices services, List<Path> files) {
    BackgroundTask<String> task = new BackgroundTask<>(services, services.notifications()::inform);
    task.showInStatusBar("Optimizing");
    services.stage().addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> task.cancel());
    Runnable toggle =
        () -> {
          if (task.runningProperty().get()) {
            task.cancel();
            services.notifications().inform("Cancelled.");
          } else {
            services
                .prompts()
                .folder(services.stage(), "Folder for the tables and charts")
                .ifPresent(folder -> task.start(dataSetWork(files, new StudyFolder(folder))));
          }
        };
    return new Command("", toggle)
        .named(
            task.runningProperty()
                .map(running -> running ? "Cancel the data set" : "All realisations…"))
        .disabledWhen(reading.map(now -> now.mapping().realisation() == 0));
  }

  private BackgroundTask.Work<String> dataSetWork(List<Path> files, StudyFolder folder) {
    ChannelJob first = job.get();
    // A target that was typed in this window holds for every realisation.
    VariableMapping mapping =
        Arrays.equals(first.sinrTargets(), reading.get().job().sinrTargets())
            ? reading.get().mapping()
            : reading
                .get()
                .mapping()
                .withTarget(Optional.of(UserTarget.sinrDb(Decibels.of(first.sinrTargets()[0]))));
    return (report, progress) -> {
      StudyResults results =
          DataSetRun.of(
                  ArrayFile.open(files),
                  mapping,
                  first,
                  Methods.withBaseline(List.of(first.settings().method())))
              .run(folder, StudyRunner.onAllCores(progress, partial -> {}));
      folder.writeAll(results, List.of(ChartFormat.PNG), ChartSize.DEFAULT);
      StudyText text = new StudyText(results);
      report.accept(
          "Wrote "
              + folder.path()
              + ". "
              + String.join(" ", text.warnings())
              + " "
              + text.comparison().orElse(""));
    };
  }

  private Node settings(WindowServices services) {
    Field<ChannelJob> target =
        Field.number(
            "SINR target",
            "dB",
            "How far every user's signal must stand above interference plus noise.",
            now -> Rounding.toStep(Decibels.of(now.sinrTargets()[0]), 1e-9),
            (now, db) -> now.withTarget(UserTarget.sinrDb(db)));
    List<Field<ChannelJob>> jobFields =
        List.of(
            target.withAccessors(
                now ->
                    Arrays.stream(now.sinrTargets()).distinct().count() == 1
                        ? target.read().apply(now)
                        : "",
                target.write()),
            Field.seed(
                "Selects the optimizer's random start.", ChannelJob::seed, ChannelJob::withSeed));

    Form<ChannelJob> form =
        new Form<>(job::get, (name, change) -> job.set(change.apply(job.get())));
    Label summary = Controls.paragraph("", Styles.TEXT_MUTED, Styles.TEXT_SMALL);
    summary.textProperty().bind(reading.map(ChannelReading::levels));
    Label notes = Controls.collapsing(Controls.paragraph("", Styles.WARNING, Styles.TEXT_SMALL));
    notes.textProperty().bind(reading.map(ChannelReading::notes));
    notes.visibleProperty().bind(notes.textProperty().isNotEmpty());
    CellPane cells = new CellPane(services, cell -> job.set(job.get().withCell(cell)));
    job.subscribe(
        now -> {
          List<Field<ChannelJob>> fields = new ArrayList<>(jobFields);
          fields.addAll(
              Field.within(
                  ChannelJob::settings,
                  ChannelJob::withSettings,
                  OptimizerFields.aim(now.description().hasSeveralStations())));
          fields.addAll(
              Field.within(ChannelJob::cell, ChannelJob::withCell, CellFields.of(now.cell())));
          fields.addAll(
              Field.within(
                  ChannelJob::settings,
                  ChannelJob::withSettings,
                  OptimizerFields.of(now.settings())));
          form.show("", fields);
          cells.show(now.cell(), now.settings().phaseBits(), OptionalDouble.empty());
        });
    return Controls.sidePanel(
        280,
        Controls.paragraph("Channel file", "headline"),
        summary,
        notes,
        form.node(),
        cells.node());
  }
}
