package org.risdesigner.ui.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.risdesigner.chart.ChartStyle;
import org.risdesigner.chart.Figure;
import org.risdesigner.chart.PlanningCharts;
import org.risdesigner.engine.PlacementRequest;
import org.risdesigner.planning.placement.DeviceKind;
import org.risdesigner.planning.placement.PlacementAdvice;
import org.risdesigner.planning.placement.PlacementAdvisor;
import org.risdesigner.planning.placement.PlacementPlan;
import org.risdesigner.planning.placement.PlacementText;
import org.risdesigner.scenario.ArrayDevice;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Item;
import org.risdesigner.scenario.Limits;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.StationPattern;
import org.risdesigner.text.NumberText;
import org.risdesigner.ui.common.BackgroundTask;
import org.risdesigner.ui.common.Command;
import org.risdesigner.ui.common.Controls;
import org.risdesigner.ui.common.OncePerFrame;
import org.risdesigner.ui.common.ProgressRow;
import org.risdesigner.ui.common.chart.ChartPane;
import org.risdesigner.ui.common.form.Field;
import org.risdesigner.ui.common.form.FormDialog;
import org.risdesigner.ui.editor.drawing.AdviceLayer;
import org.risdesigner.ui.editor.state.Document;
import org.risdesigner.ui.editor.state.EditorState;
import org.risdesigner.ui.editor.state.UndoHistory;

/**
 * Runs the placement advisor, lists its places, and puts a panel at the one that is clicked. Any
 * edit discards the advice.
 */
public final class PlacementPage {
  private final EditorState editor;
  private final RemovalCostList removalCosts;
  private final PanelSizePane sizes;
  private final Document document;
  private final Runnable onAccepted;
  private final BackgroundTask<List<PlacementAdvice>> task;
  private final Label state = Controls.collapsing(Controls.paragraph(""));
  private final ProgressRow progressRow;
  private final CheckBox ceiling = new CheckBox("Try the ceiling too");
  private final VBox offers = new VBox(4);
  private final ChartPane chart;
  private final Command suggest = new Command("Find a place for it", () -> ask(1));
  private final ComboBox<DeviceKind> kind =
      new ComboBox<>(FXCollections.observableArrayList(DeviceKind.values()));
  private final Node root;

  /** The advice for each panel in turn; the last may be unfinished. */
  private List<PlacementAdvice> steps = List.of();

  private int panelCount = 1;

  /**
   * Builds the page.
   *
   * @param open whether this page is the one in view
   * @param onAccepted runs when the user has accepted a place
   */
  public PlacementPage(EditorState editor, ObservableValue<Boolean> open, Runnable onAccepted) {
    this.editor = editor;
    removalCosts = new RemovalCostList(editor, open);
    sizes = new PanelSizePane(editor, onAccepted);
    this.onAccepted = onAccepted;
    document = editor.document();
    task = new BackgroundTask<>(editor.services(), this::show);
    progressRow = new ProgressRow("cancel-advice", task, this::reset);
    chart =
        ChartPane.exportable(
            "placement-chart", editor.services(), "placement", () -> Optional.of(savings()));
    Controls.collapsing(chart.node()).setMinHeight(190);
    state.setId("advice-state");
    ceiling.setId("try-ceiling");
    ceiling.setTooltip(Controls.tooltip("Also tries the panel on the ceiling, facing the floor."));
    state.visibleProperty().bind(state.textProperty().isNotEmpty());

    kind.setId("device-kind");
    kind.setValue(DeviceKind.PANEL);
    kind.setConverter(Controls.converter(DeviceKind::label));
    kind.setMaxWidth(Double.MAX_VALUE);
    kind.setTooltip(
        Controls.tooltip("What to add. It is otherwise like the last panel or base station."));
    ObservableValue<Optional<ArrayDevice>> selected =
        Bindings.createObjectBinding(
            this::selectedDevice, document.selectionProperty(), document.historyProperty());
    Command move =
        new Command("", () -> selectedDevice().ifPresent(device -> start(Optional.of(device), 1)))
            .disabledWhen(selected.map(Optional::isEmpty))
            .named(
                selected.map(
                    panel ->
                        panel
                            .map(own -> "Find a better place for " + own.name())
                            .orElse("Select a panel or station to move it")));
    Command several = new Command("Place several…", this::askHowMany);

    root =
        Controls.sidePanel(
            280,
            kind,
            fullWidth(
                suggest.button(
                    "suggest",
                    Feather.PLUS_SQUARE,
                    "Try the free places for one more device of the kind above")),
            fullWidth(
                move.button(
                    "suggest-move", Feather.MOVE, "Try every free place for the selected device")),
            fullWidth(
                several.button(
                    "suggest-several",
                    Feather.TRENDING_DOWN,
                    "Place panels one after another, and chart the power against the number of"
                        + " panels")),
            ceiling,
            progressRow,
            state,
            chart.node(),
            offers,
            sizes.node(),
            removalCosts.node());
    document.historyProperty().map(UndoHistory::current).subscribe((before, now) -> reset());
    open.subscribe(now -> showInRoom(List.of(), now));

    new OncePerFrame(this::draw).on(editor.services().theme());
    reset();
  }

  public Node node() {
    return root;
  }

  /** Asks for the best places for one more panel. */
  public void suggest() {
    suggest.run();
  }

  static Button fullWidth(Button button) {
    button.setMinWidth(0);
    button.setMaxWidth(Double.MAX_VALUE);
    button.setAlignment(Pos.CENTER_LEFT);
    return button;
  }

  private Optional<ArrayDevice> selectedDevice() {
    List<Panel> panels = document.committed().items().panels();
    List<? extends Item> items =
        panels.size() == 1 && document.selection().isEmpty() ? panels : document.selectedItems();
    return items.size() == 1 && items.get(0) instanceof ArrayDevice device
        ? Optional.of(device)
        : Optional.empty();
  }

  private void askHowMany() {
    FormDialog.show(
        editor.services().stage(),
        "Place several panels",
        "Each goes where it helps most, and is then moved again until none improves. A chart shows"
            + " how much each one saves, and you choose how many to keep.",
        "Place",
        3,
        List.of(
            Field.<Integer>integer(
                "Panels",
                "at most",
                "How many to try.",
                count -> count,
                (old, count) -> {
                  Limits.range("panels", count, 1, PlacementAdvisor.MAX_PANELS);
                  return count;
                })),
        this::ask);
  }

  private void ask(int count) {
    start(Optional.empty(), count);
  }

  private void start(Optional<ArrayDevice> moved, int count) {
    reset();
    panelCount = count;
    editor.services().notifications().clear();
    PlacementAdvisor.Surfaces surfaces =
        ceiling.isSelected()
            ? PlacementAdvisor.Surfaces.WALLS_AND_CEILING
            : PlacementAdvisor.Surfaces.WALLS;
    task.start(
        task.asking(
            new PlacementRequest(document.committed(), moved, kind.getValue(), count, surfaces),
            PlacementPlan::steps),
        () -> show(steps));
  }

  private void reset() {
    task.cancel();
    show(List.of());
  }

  private void show(List<PlacementAdvice> now) {
    List<PlacementAdvice> before = finished();
    steps = now;
    Optional<PlacementAdvice> last = now.stream().reduce((earlier, later) -> later);

    state.setText(
        last.map(
                advice ->
                    !PlacementText.whyNoPlace(advice).isEmpty()
                        ? PlacementText.whyNoPlace(advice)
                        : task.runningProperty().get()
                            ? "Trying places…"
                            : "Move the pointer over a suggested place to preview it, and click to"
                                + " take it. Savings are means of "
                                + PlacementText.draws(document.committed())
                                + ", so one run differs a little."
                                + behindStationNote())
            .orElse(""));
    if (!finished().equals(before) || now.isEmpty()) {
      List<Node> buttons = new ArrayList<>();
      for (PlacementAdvice advice : finished()) {
        advice.best().stream()
            .limit(panelCount > 1 ? 1 : Long.MAX_VALUE)
            .forEach(rating -> buttons.add(offer(buttons.size(), advice, rating)));
      }
      offers.getChildren().setAll(buttons);
      draw();
    }
    showInRoom(List.of(), root.getScene() != null);
  }

  /** Returns an explanation if an offered place lies behind the base station, which looks wrong. */
  private String behindStationNote() {
    return document.committed().items().stations().stream()
        .filter(
            station ->
                station.pattern() == StationPattern.Standard.ISOTROPIC
                    && offered().stream()
                        .anyMatch(
                            panel ->
                                panel instanceof Panel && !station.array().faces(panel.position())))
        .map(station -> " The base station radiates all round, so a place behind it can win.")
        .findAny()
        .orElse("");
  }

  private List<PlacementAdvice> finished() {
    return steps.stream().filter(advice -> !advice.best().isEmpty()).toList();
  }

  private List<ArrayDevice> offered() {
    return finished().stream()
        .flatMap(advice -> advice.best().stream().limit(panelCount > 1 ? 1 : Long.MAX_VALUE))
        .map(rating -> rating.place().device())
        .toList();
  }

  private Button offer(int number, PlacementAdvice advice, PlacementAdvice.Rating rating) {
    // When several panels are placed, each one's saving assumes the panels before it.
    List<ArrayDevice> panels = offered().subList(panelCount > 1 ? 0 : number, number + 1);
    Button button =
        fullWidth(
            new Button(
                (panelCount > 1 ? "Add " + panels.size() + ": the last " : number + 1 + ". This ")
                    + PlacementText.saving(advice, rating)
                    + "\n"
                    + PlacementText.place(rating.place())));
    button.setId("offer-" + (number + 1));
    // The pointer rests here while the user looks at the plan, so a tooltip would hide the offers.
    String power =
        "With offer "
            + (number + 1)
            + ", the power would be "
            + NumberText.fixed(Decibels.dbm(rating.powerW()), 1)
            + " dBm, as the mean of "
            + PlacementText.draws(document.committed())
            + ".";
    button.setOnMouseEntered(event -> editor.services().notifications().inform(power));
    button
        .hoverProperty()
        .subscribe((was, is) -> showInRoom(is ? panels : List.of(), root.getScene() != null));
    button
        .focusVisibleProperty()
        .subscribe((was, is) -> showInRoom(is ? panels : List.of(), root.getScene() != null));
    button.setOnAction(
        event -> {
          ArrayDevice first = panels.get(0);
          document.add(
              panels.size() > 1
                  ? "Add " + panels.size() + (first instanceof Panel ? " panels" : " stations")
                  : (document.committed().items().find(first.id()).isPresent() ? "Move " : "Add ")
                      + first.name(),
              scenario -> panels);
          onAccepted.run();
        });
    return button;
  }

  private void showInRoom(List<ArrayDevice> previewed, boolean visible) {
    editor
        .advice()
        .set(
            steps.stream()
                .filter(advice -> visible)
                .reduce((earlier, later) -> later)
                .map(advice -> new AdviceLayer(advice, offered(), previewed)));
  }

  private void draw() {
    chart.node().setVisible(panelCount > 1 && !finished().isEmpty());
    chart.show(savings().apply(editor.theme().charts()));
  }

  private Function<ChartStyle, Figure> savings() {
    Scenario scenario = document.committed();
    List<PlacementAdvice> advised = finished();
    return style -> PlanningCharts.placement(scenario, advised, style);
  }
}
