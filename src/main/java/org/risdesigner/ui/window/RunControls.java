package org.risdesigner.ui.window;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Menu;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCombination;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.risdesigner.optimize.catalog.Methods;
import org.risdesigner.scenario.Method;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.ui.common.Command;
import org.risdesigner.ui.common.Controls;
import org.risdesigner.ui.common.KeyNames;
import org.risdesigner.ui.common.WindowServices;
import org.risdesigner.ui.common.form.Form;
import org.risdesigner.ui.inspector.OptimizerFields;
import org.risdesigner.ui.results.LiveUpdater;
import org.risdesigner.ui.results.OptimizationRunner;

/**
 * The choice of method and goal, and the Optimize and Cancel commands, as a menu and as toolbar
 * items.
 */
final class RunControls {
  private final Command optimize;
  private final Command cancel;
  private final ComboBox<Method> method =
      new ComboBox<>(FXCollections.observableArrayList(Methods.all()));
  private final ComboBox<OptimizerSettings.Goal> goal =
      new ComboBox<>(FXCollections.observableArrayList(OptimizerSettings.Goal.values()));
  private final OptimizationRunner runner;
  private final LiveUpdater live;

  RunControls(
      WindowServices services,
      OptimizationRunner runner,
      LiveUpdater live,
      ObservableValue<OptimizerSettings> settings,
      BiConsumer<String, OptimizerSettings> choose) {
    this.runner = runner;
    this.live = live;
    optimize =
        new Command(
                "Optimize",
                () -> {
                  if (Form.allValid(services)) {
                    runner.start();
                  }
                })
            .keys("F5");
    cancel =
        new Command("Cancel", runner::cancel)
            .keys("Shift+F5")
            .disabledWhen(runner.runningProperty().not());
    method.setId("method");
    method.setConverter(Controls.converter(Method::label));
    method.setTooltip(Controls.tooltip(OptimizerFields.methodHelp()));
    goal.setId("goal");
    goal.setConverter(Controls.converter(OptimizerSettings.Goal::label));
    goal.setTooltip(Controls.tooltip(OptimizerFields.goalHelp()));
    settings.map(OptimizerSettings::method).subscribe(method::setValue);
    settings.map(OptimizerSettings::goal).subscribe(goal::setValue);
    method.setOnAction(
        event -> {
          if (!settings.getValue().method().equals(method.getValue())) {
            choose.accept("Change the method", settings.getValue().withMethod(method.getValue()));
          }
        });
    goal.setOnAction(
        event -> {
          if (goal.getValue() != settings.getValue().goal()) {
            choose.accept("Change the goal", settings.getValue().withGoal(goal.getValue()));
          }
        });
  }

  /**
   * Keeps the choice of method behind a button until {@code shown} is true, unless another than the
   * usual one is chosen.
   */
  Node methodButton(BooleanProperty shown) {
    Controls.collapsing(method)
        .visibleProperty()
        .bind(shown.or(method.valueProperty().isNotEqualTo(OptimizerSettings.DEFAULT.method())));
    Button button =
        Controls.collapsing(
            new Command(
                    "Choose the method, and show the phases and the solver", () -> shown.set(true))
                .iconButton("show-method", Feather.SLIDERS));
    button.visibleProperty().bind(method.visibleProperty().not());
    return button;
  }

  Menu menu() {
    ObservableValue<Boolean> nothingShown =
        runner.playback().shownProperty().map(Optional::isEmpty);
    CheckMenuItem liveToggle = new CheckMenuItem("Live");
    liveToggle.setAccelerator(KeyCombination.keyCombination("Shortcut+L"));
    liveToggle.selectedProperty().bindBidirectional(live.onProperty());
    return Controls.menu(
        "_Run",
        optimize,
        cancel,
        liveToggle,
        null,
        new Command("Play the iterations again", runner.playback()::replay)
            .disabledWhen(nothingShown),
        new Command("Skip to the answer", runner.playback()::skip).disabledWhen(nothingShown));
  }

  List<Node> toolbarItems() {
    Button start =
        optimize.button(
            "optimize", Feather.ZAP, "Find the least transmit power that meets every target");

    ToggleButton liveToggle = new ToggleButton("Live", new FontIcon(Feather.ACTIVITY));
    liveToggle.setId("live");
    liveToggle.setTooltip(
        Controls.tooltip(
            "Keep the result up to date, even while you drag (" + KeyNames.SHORTCUT + "+L)"));
    liveToggle.selectedProperty().bindBidirectional(live.onProperty());
    return List.of(
        method,
        goal,
        Controls.primary(start),
        cancel.button("cancel", Feather.X, "Stop, and keep the best result so far"),
        liveToggle);
  }
}
