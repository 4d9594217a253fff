package org.risdesigner.ui.window;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.ToolBar;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.risdesigner.chart.ChartHighlights;
import org.risdesigner.io.channel.VariableMapping;
import org.risdesigner.job.ChannelJob;
import org.risdesigner.job.Job;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Rounding;
import org.risdesigner.scenario.UserTarget;
import org.risdesigner.text.NumberText;
import org.risdesigner.ui.common.Command;
import org.risdesigner.ui.common.Controls;
import org.risdesigner.ui.common.WindowServices;
import org.risdesigner.ui.common.form.Field;
import org.risdesigner.ui.common.form.Form;
import org.risdesigner.ui.files.MappingDialog;
import org.risdesigner.ui.inspector.OptimizerFields;
import org.risdesigner.ui.results.LiveUpdater;
import org.risdesigner.ui.results.OptimizationRunner;
import org.risdesigner.ui.results.ResultsPane;

/**
 * A window for a channel file: settings and result charts, with no room. The open scenario stays as
 * it is.
 */
final class ChannelWindow {
  private final ObjectProperty<ChannelJob> job;
  private VariableMapping mapping;

  private ChannelWindow(
      WindowServices parent, Path file, ChannelJob first, VariableMapping firstMapping) {
    job = new SimpleObjectProperty<>(first);
    mapping = firstMapping;
    WindowServices services = parent.child();
    OptimizationRunner runner = new OptimizationRunner(services, job.map(Job.class::cast));
    ResultsPane results =
        new ResultsPane(
            services,
            runner,
            new SimpleObjectProperty<>(ChartHighlights.NONE),
            new SimpleObjectProperty<>(List.of()),
            user -> {});
    RunControls run =
        new RunControls(
            services,
            runner,
            new LiveUpdater(services, runner, new SimpleObjectProperty<>(false)),
            job.map(now -> now.settings().method()),
            method -> job.set(job.get().withSettings(job.get().settings().withMethod(method))));
    MappingDialog mappingDialog =
        new MappingDialog(
            services,
            file,
            (read, used) -> {
              mapping = used;
              job.set(read.withSettings(job.get().settings()).withSeed(job.get().seed()));
            });
    Command variables =
        new Command(
            "Variables…",
            () ->
                mappingDialog.ask(
                    mapping,
                    "Which variable holds what, and whether to transpose or conjugate it."));

    ToolBar toolbar =
        new ToolBar(
            variables.button(
                "variables",
                Feather.DATABASE,
                "Choose other variables, another realisation or the noise"),
            Controls.spacer());
    toolbar.getItems().addAll(run.toolbarItems());
    Menu export = new Menu("Export");
    export.getItems().setAll(results.exports().menuItems());
    Menu fileMenu =
        Controls.menu(
            "_File",
            variables,
            export,
            null,
            new Command("Close", services.stage()::hide).keys("Shortcut+W"));
    BorderPane root =
        new BorderPane(
            services.notifications().around(results.node()),
            new VBox(new MenuBar(fileMenu, run.menu()), toolbar),
            settings(),
            services.notifications().statusBar(),
            null);
    services.stage().setOnHidden(event -> runner.clear());
    services.show(root, first.name());
  }

  /**
   * Reads a file and opens a window for it. If the file's variables are unclear, asks the user
   * which to read.
   */
  static void open(WindowServices parent, Path file) {
    new MappingDialog(parent, file, (read, used) -> new ChannelWindow(parent, file, read, used))
        .open(VariableMapping.DEFAULT);
  }

  private Node settings() {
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
    job.subscribe(
        now -> {
          form.show(
              "",
              Stream.concat(
                      jobFields.stream(),
                      Field.within(
                          ChannelJob::settings,
                          ChannelJob::withSettings,
                          OptimizerFields.of(now.settings()))
                          .stream())
                  .toList());
          summary.setText(
              String.format(
                  Locale.ROOT,
                  "%s · %s · %s · noise %s dBm%s",
                  NumberText.counted(now.sinrTargets().length, "user"),
                  NumberText.counted(now.antennas(), "antenna"),
                  NumberText.counted(now.data().reflected().columns(), "element"),
                  NumberText.fixed(Decibels.dbm(now.data().noiseW()[0]), 1),
                  now.data().direct().norm2() == 0 ? " · no direct link" : ""));
        });
    return Controls.sidePanel(
        280, Controls.paragraph("Channel file", "headline"), summary, form.node());
  }
}
