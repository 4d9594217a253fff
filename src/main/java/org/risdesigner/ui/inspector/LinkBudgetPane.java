package org.risdesigner.ui.inspector;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.risdesigner.chart.ChartStyle;
import org.risdesigner.chart.DelayChart;
import org.risdesigner.chart.Figure;
import org.risdesigner.diagnostics.ScenarioChecks;
import org.risdesigner.propagation.DelayProfile;
import org.risdesigner.propagation.PropagationPath;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.Item;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.User;
import org.risdesigner.text.NumberText;
import org.risdesigner.ui.common.CoalescingTask;
import org.risdesigner.ui.common.Controls;
import org.risdesigner.ui.common.chart.ChartPane;
import org.risdesigner.ui.editor.drawing.PathLayer;
import org.risdesigner.ui.editor.state.EditorState;

/**
 * The selected user's link budget and strongest paths, worked out in the background. The room shows
 * the same paths, and pointing at a row highlights its path there.
 */
final class LinkBudgetPane {
  private record Request(Scenario scenario, User user) {}

  private final EditorState editor;
  private final VBox box = Controls.collapsing(new VBox(3));
  private final CoalescingTask<Request, Optional<PathListing>> budgets;
  private final SingleUserPower power;
  private final ChartPane delays;
  private Optional<Function<ChartStyle, Figure>> delayChart = Optional.empty();
  private final ObservableValue<Boolean> dragging;

  /** The newest listing, if it has arrived during a drag. */
  private Optional<PathListing> waiting = Optional.empty();

  private Optional<Request> currentRequest = Optional.empty();

  LinkBudgetPane(EditorState editor) {
    this.editor = editor;
    box.setId("link-budget");
    delays = ChartPane.exportable("delay-chart", editor.services(), "delays", () -> delayChart);
    delays.node().setMinHeight(170);
    power = new SingleUserPower(editor.services());
    budgets =
        new CoalescingTask<>(
            editor.services().background(),
            LinkBudgetPane::compute,
            this::received,
            editor.services().notifications()::failure);
    // Building the rows takes longer than a frame, so only the drawn paths follow a drag.
    dragging = editor.document().previewing();
    dragging.subscribe(
        now -> {
          box.setOpacity(now ? 0.55 : 1);
          waiting.filter(listing -> !now).ifPresent(this::fill);
        });
  }

  Node node() {
    return box;
  }

  void show(Scenario scenario, List<Item> selected) {
    Optional<Request> before = currentRequest;
    currentRequest =
        selected.size() == 1 && selected.get(0) instanceof User user
            ? Optional.of(new Request(scenario, user))
            : Optional.empty();
    box.setVisible(currentRequest.isPresent());
    if (!currentRequest
        .map(request -> request.user().id())
        .equals(before.map(request -> request.user().id()))) {
      clear();
    }
    if (!currentRequest.equals(before)) {
      currentRequest.ifPresent(budgets::request);
      currentRequest.ifPresentOrElse(
          request -> power.request(request.scenario(), request.user()), power::cancel);
    }
  }

  private void clear() {
    box.getChildren().clear();
    waiting = Optional.empty();
    editor.paths().set(PathLayer.NONE);
  }

  private static Optional<PathListing> compute(Request request) {
    try {
      ScenarioChecks.requireUsable(request.scenario());
      return Optional.of(new PathListing(request.scenario(), request.user()));
    } catch (InvalidInputException shownAsAFinding) {
      return Optional.empty();
    }
  }

  private void received(Request request, Optional<PathListing> listing) {
    if (currentRequest.filter(now -> now.user().id().equals(request.user().id())).isPresent()) {
      listing.ifPresentOrElse(
          found -> {
            editor.paths().set(found.layer());
            waiting = listing;
            if (!dragging.getValue() || box.getChildren().isEmpty()) {
              fill(found);
            }
          },
          this::clear);
    }
  }

  private void fill(PathListing listing) {
    waiting = Optional.empty();
    box.getChildren().clear();
    heading(
        "If this user were alone",
        "The least transmit power if this were the only user, and every panel served only it.");
    box.getChildren()
        .addAll(
            row(new Label("Without panels"), power.withoutPanels()),
            row(new Label("With all panels on it"), power.withPanels()),
            Controls.paragraph(
                "In the result it takes more, since users share the panels and interfere.",
                Styles.TEXT_MUTED));
    heading("Strongest paths", "Move the pointer over a path to see it in the room.");
    box.getChildren()
        .add(
            caption(
                "Bold: a route's mean gain from one antenna, with the antennas' gains. Below it:"
                    + " paths between 0 dBi ends."));
    for (PathListing.Row listed : listing.rows()) {
      if (listed.isTotal()) {
        total(listed.text(), listed.value());
      } else {
        Region row = detail(listed.text(), listed.value());
        listed.path().ifPresent(path -> lightOnHover(row, path));
        box.getChildren().add(row);
      }
    }
    showDelays(listing.user(), listing.delays());
  }

  private void showDelays(User user, DelayProfile profile) {
    if (!(profile.spreadS() > 0)) {
      return;
    }
    heading(
        "Echoes of the direct link",
        "The power that arrives after each delay. The wider it spreads, the more the channel"
            + " changes across the band.");
    total("Delay spread", NumberText.fixed(1e9 * profile.spreadS(), 1) + " ns");
    Function<ChartStyle, Figure> chart = style -> DelayChart.of(user.name(), profile, style);
    delayChart = Optional.of(chart);
    delays.show(chart.apply(editor.services().theme().get().charts()));
    box.getChildren().add(delays.node());
  }

  private void lightOnHover(Region row, PropagationPath path) {
    row.getStyleClass().add("path-row");
    row.hoverProperty()
        .subscribe(
            (before, hovered) ->
                editor
                    .paths()
                    .set(
                        editor.paths().get().pointingAt(Optional.of(path).filter(own -> hovered))));
  }

  private static Label caption(String text) {
    return Controls.paragraph(text, Styles.TEXT_MUTED, Styles.TEXT_SMALL);
  }

  private void heading(String text, String help) {
    Label heading = Controls.paragraph(text, "heading");
    heading.setTooltip(Controls.tooltip(help));
    box.getChildren().add(heading);
  }

  private void total(String name, String value) {
    box.getChildren().add(row(new Label(name), Controls.paragraph(value, Styles.TEXT_BOLD)));
  }

  private static Region detail(String text, String value) {
    return row(
        Controls.paragraph(text, Styles.TEXT_MUTED, Styles.TEXT_SMALL),
        Controls.paragraph(value, Styles.TEXT_SMALL));
  }

  private static Region row(Label name, Label value) {
    value.setMinWidth(Region.USE_PREF_SIZE);
    return new HBox(6, name, Controls.spacer(), value);
  }
}
