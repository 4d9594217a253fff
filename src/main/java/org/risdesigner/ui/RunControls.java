package org.risdesigner.ui;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import org.kordamp.ikonli.feather.Feather;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.ui.common.Command;
import org.risdesigner.ui.common.Controls;
import org.risdesigner.ui.inspector.OptimizerFields;
import org.risdesigner.ui.run.Runner;

/** The choice of method and the Optimize and Cancel commands, as a menu and as toolbar items. */
final class RunControls {
  private final Command optimize;
  private final Command cancel;
  private final ComboBox<OptimizerSettings.Method> method =
      new ComboBox<>(FXCollections.observableArrayList(OptimizerSettings.Method.values()));
  private final Runner runner;

  RunControls(
      Runner runner,
      ObservableValue<OptimizerSettings.Method> chosen,
      Consumer<OptimizerSettings.Method> choose) {
    this.runner = runner;
    optimize = new Command("Optimize", runner::start).keys("F5");
    cancel =
        new Command("Cancel", runner::cancel)
            .keys("Shift+F5")
            .disabledWhen(runner.runningProperty().not());
    method.setId("method");
    method.setConverter(Controls.naming(OptimizerFields::label));
    method.setTooltip(Controls.tooltip(OptimizerFields.METHOD_HELP));
    chosen.subscribe(method::setValue);
    method.setOnAction(
        event -> {
          if (method.getValue() != chosen.getValue()) {
            choose.accept(method.getValue());
          }
        });
  }

  Menu menu() {
    ObservableValue<Boolean> nothingShown =
        runner.playback().shownProperty().map(Optional::isEmpty);
    return Controls.menu(
        "_Run",
        optimize,
        cancel,
        null,
        new Command("Play the iterations again", runner.playback()::replay)
            .disabledWhen(nothingShown),
        new Command("Skip to the answer", runner.playback()::skip).disabledWhen(nothingShown));
  }

  List<Node> toolbarItems() {
    Button start =
        optimize.button(
            "optimize", Feather.ZAP, "Find the least transmit power that meets every target");
    start.getStyleClass().add(Styles.ACCENT);
    return List.of(
        new Label("Method"),
        method,
        start,
        cancel.button("cancel", Feather.X, "Stop, and keep the best result so far"));
  }
}
