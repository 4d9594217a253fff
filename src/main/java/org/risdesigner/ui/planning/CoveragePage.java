package org.risdesigner.ui.planning;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.kordamp.ikonli.feather.Feather;
import org.risdesigner.chart.CoverageChart;
import org.risdesigner.coverage.CoverageQuantity;
import org.risdesigner.job.JobResult;
import org.risdesigner.scenario.Items;
import org.risdesigner.scenario.OptimizeLimits;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.User;
import org.risdesigner.ui.common.Command;
import org.risdesigner.ui.common.Controls;
import org.risdesigner.ui.common.OncePerFrame;
import org.risdesigner.ui.common.chart.ChartExport;
import org.risdesigner.ui.common.form.Field;
import org.risdesigner.ui.common.form.Form;
import org.risdesigner.ui.editor.drawing.MapLayer;
import org.risdesigner.ui.editor.state.Document;
import org.risdesigner.ui.editor.state.EditorState;
import org.risdesigner.ui.results.OptimizationRunner;

/** Chooses what the room's map shows, and explains it. */
public final class CoveragePage {
  private final EditorState editor;
  private final OptimizationRunner runner;
  private final RoomMap roomMap;
  private final ObservableValue<Boolean> open;
  private final ObjectProperty<MapChoice> choice;
  private final Form<MapChoice> form;
  private final Label state = Controls.paragraph("", Styles.TEXT_MUTED);
  private final Label smallPrint = Controls.paragraph("", Styles.TEXT_MUTED, Styles.TEXT_SMALL);
  private final Label explanation = Controls.paragraph("");
  private final Node root;

  /** Builds the page; {@code open} tells whether this page is the one in view. */
  public CoveragePage(
      EditorState editor,
      OptimizationRunner runner,
      RoomMap roomMap,
      ObservableValue<Boolean> open) {
    this.editor = editor;
    this.runner = runner;
    this.roomMap = roomMap;
    this.open = open;
    choice = roomMap.choice();
    form = new Form<>(choice::get, (name, change) -> choice.set(change.apply(choice.get())));
    state.setId("coverage-state");
    ChartExport export = new ChartExport(editor.services());
    Command save =
        new Command(
                "Export the map…",
                () ->
                    editor
                        .map()
                        .get()
                        .ifPresent(
                            layer ->
                                export.toFile(
                                    "Export the map",
                                    "coverage",
                                    () -> CoverageChart.of(layer.map()))))
            .disabledWhen(
                Bindings.createBooleanBinding(
                    () -> !isFinished(), roomMap.refining(), editor.map()));
    root =
        Controls.sidePanel(
            280,
            form.node(),
            explanation,
            state,
            save.button(
                "export-map", Feather.DOWNLOAD, "Save the map as a picture, or its values as CSV"),
            smallPrint);
    Document document = editor.document();
    new OncePerFrame(this::refresh)
        .on(
            open,
            choice,
            document.historyProperty(),
            editor.map(),
            editor.mapWanted(),
            runner.playback().shownProperty(),
            roomMap.refining(),
            runner.runningProperty());
    open.subscribe((before, now) -> prepare());
    choice.map(MapChoice::quantity).subscribe((before, now) -> prepare());
    document
        .selectionProperty()
        .subscribe(
            ids ->
                document.selectedItems().stream()
                    .filter(item -> open.getValue() && item instanceof User)
                    .findFirst()
                    .ifPresent(user -> choice.set(choice.get().withUserId(user.id()))));
  }

  public Node node() {
    return root;
  }

  private boolean isFinished() {
    return !roomMap.refining().get() && editor.map().get().flatMap(MapLayer::summary).isPresent();
  }

  /** Whoever asks for a map wants to see it, and the map of a result needs that result. */
  private void prepare() {
    if (open.getValue()) {
      editor.mapWanted().set(true);
      if (choice.get().quantity().isOfResult()
          && runner.current().isEmpty()
          && !runner.runningProperty().get()) {
        runner.start();
      }
    }
  }

  private void refresh() {
    if (!open.getValue()) {
      return;
    }
    CoverageQuantity quantity = choice.get().quantity();
    Scenario scenario = choice.get().mapped(editor.document().committed());
    form.show("", fields(scenario));
    explanation.setText(
        (meaningOf(quantity) + " " + editor.map().get().flatMap(MapLayer::summary).orElse(""))
            .strip());
    smallPrint.setText(
        quantity.isOfResult()
            ? "The map shows the mean that one more receiver would get at each spot. The users'"
                + " signals are also tuned to their own fading, so they meet their targets even"
                + " where the map is far lower."
            : quantity.isRate()
                ? (quantity == CoverageQuantity.SERVICE
                        ? "Blue reaches the target, and orange does not. "
                        : "")
                    + "Several users must share the time."
                : "Levels are means, with both antennas' gains and without beamforming. A panel"
                    + " counts where the route over it beats the direct link.");
    state.setText(stateOf(scenario));
  }

  private static String meaningOf(CoverageQuantity quantity) {
    return switch (quantity) {
      case LEVEL ->
          "The level of the strongest base station at each spot, with each station at its set"
              + " power.";
      case SECOND ->
          "The level of the second-strongest base station, which would take over from the first.";
      case SNR ->
          "How far the strongest station stands above the noise and the stations that interfere on"
              + " its channel.";
      case STATION -> "The base station with the highest level at each spot.";
      case SERVICE ->
          "The rate that one user alone can count on at each spot, with a beam and"
              + " the best panel steered to it.";
      case ADDED -> "How much of a lone user's rate is owed to the panels.";
      case POWER ->
          "The power that a receiver would pick up from the optimized result, which sends only what"
              + " its users need.";
      case SINR ->
          "How far one user's optimized signal stands above the others' and the noise, at each"
              + " spot.";
      case GAIN ->
          "How much stronger each spot is in the optimized result than if the panels reflected"
              + " nothing. Their beams stand out.";
    };
  }

  private String stateOf(Scenario scenario) {
    if (scenario.items().stations().isEmpty()) {
      return "Add a base station.";
    }
    if (!editor.mapWanted().get()) {
      return "The map is hidden. Press H to show it.";
    }
    if (!choice.get().quantity().isOfResult()
        || runner.current().flatMap(JobResult::solution).isPresent()) {
      return isFinished()
          ? "Move the pointer over the map to read it. Press H to hide it."
          : "Refining the map…";
    }
    return scenario.items().users().isEmpty()
        ? OptimizeLimits.exceededBy(editor.document().committed()).orElse("Add users or a zone.")
        : runner.runningProperty().get()
            ? "Optimizing…"
            : runner.current().isPresent()
                ? "There is no result to map: the targets are not met."
                : "Press Optimize (F5) to map the scenario as it is now.";
  }

  private List<Field<MapChoice>> fields(Scenario scenario) {
    List<User> users = scenario.items().users();
    CoverageQuantity shown = choice.get().quantity();
    // Names may repeat, and a list needs distinct ones.
    IntFunction<String> name =
        i ->
            i < 0
                ? "All users"
                : users.get(i).name()
                    + (users.stream()
                                .filter(other -> other.name().equals(users.get(i).name()))
                                .count()
                            > 1
                        ? " (" + (i + 1) + ")"
                        : "");
    ToDoubleFunction<MapChoice> heightM =
        own -> own.toSettings(own.mapped(editor.document().scenario())).heightM();
    List<Field<MapChoice>> fields = new ArrayList<>();
    fields.add(
        Field.choice(
            "Show",
            "What the colours stand for.",
            Stream.of(CoverageQuantity.values())
                .filter(quantity -> quantity == shown || appliesTo(quantity, scenario.items()))
                .toList(),
            CoverageQuantity::label,
            MapChoice::quantity,
            MapChoice::withQuantity));
    if (!users.isEmpty()) {
      fields.add(
          Field.choice(
              shown.isOfResult() ? "Stream" : "Target of",
              "The base station sends each user a signal of its own. Map one, or their sum. The"
                  + " other maps take that user's antenna and target, or the highest target.",
              IntStream.range(shown == CoverageQuantity.SINR ? 0 : -1, users.size())
                  .boxed()
                  .toList(),
              name::apply,
              own -> own.toSettings(scenario).user().orElse(-1),
              (own, i) -> own.withUserId(i < 0 ? "" : users.get(i).id())));
    }
    fields.add(
        Field.number(
            "Height",
            "m",
            "The height of the map above the floor. Beams are narrow, and meet the users at their"
                + " own.",
            heightM,
            (own, height) ->
                own.withHeightM(
                    OptionalDouble.of(
                        heightM.applyAsDouble(own.withHeightM(OptionalDouble.of(height)))))));
    return fields;
  }

  private static boolean appliesTo(CoverageQuantity quantity, Items items) {
    boolean hasTargets = !items.users().isEmpty() || !items.zones().isEmpty();
    return switch (quantity) {
      case LEVEL, SNR -> true;
      case SECOND, STATION -> items.stations().size() > 1;
      case SERVICE, POWER, SINR -> hasTargets;
      case ADDED -> !items.panels().isEmpty();
      case GAIN -> hasTargets && !items.panels().isEmpty();
    };
  }
}
