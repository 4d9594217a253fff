package org.risdesigner.ui.inspector;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.risdesigner.diagnostics.LinkBudget;
import org.risdesigner.diagnostics.PathText;
import org.risdesigner.diagnostics.ScenarioChecks;
import org.risdesigner.propagation.LinkPaths;
import org.risdesigner.propagation.PropagationPath;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.Item;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.User;
import org.risdesigner.text.NumberText;
import org.risdesigner.ui.common.CoalescingTask;
import org.risdesigner.ui.common.Controls;
import org.risdesigner.ui.editor.drawing.PathLayer;
import org.risdesigner.ui.editor.state.EditorState;

/**
 * The selected user's link budget and strongest paths, worked out in the background. The room shows
 * the same paths, and pointing at a row highlights its path there.
 */
final class LinkBudgetPane {
  private static final int MAX_PANELS = 12;
  private static final int MAX_DIRECT_PATHS = 5;
  private static final int MAX_PATHS_OVER_PANEL = 3;

  /**
   * A path with less than this share of the strongest route to the user is listed, but drawn only
   * while it is pointed at.
   */
  private static final double MIN_DRAWN_SHARE = 3e-3;

  /** Beside the strongest path, none is listed that has less than this share of its link's tail. */
  private static final double MIN_SHARE_OF_TAIL = 1e-2;

  private record Request(Scenario scenario, User user) {}

  private final EditorState editor;
  private final VBox box = Controls.collapsing(new VBox(3));
  private final CoalescingTask<Request, Optional<LinkBudget>> budgets;
  private final SingleUserPower power;
  private final List<PathLayer.Line> lines = new ArrayList<>();
  private Optional<Request> currentRequest = Optional.empty();

  LinkBudgetPane(EditorState editor) {
    this.editor = editor;
    box.setId("link-budget");
    power = new SingleUserPower(editor.services());
    budgets =
        new CoalescingTask<>(
            editor.services().background(),
            LinkBudgetPane::compute,
            this::received,
            editor.services().notifications()::failure);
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
    lines.clear();
    editor.paths().set(PathLayer.NONE);
  }

  private static Optional<LinkBudget> compute(Request request) {
    try {
      ScenarioChecks.requireUsable(request.scenario());
      return Optional.of(LinkBudget.of(request.scenario(), request.user()));
    } catch (InvalidInputException shownAsAFinding) {
      return Optional.empty();
    }
  }

  private void received(Request request, Optional<LinkBudget> budget) {
    if (currentRequest.filter(now -> now.user().id().equals(request.user().id())).isPresent()) {
      clear();
      budget.ifPresent(found -> fill(request, found));
    }
  }

  private void fill(Request request, LinkBudget budget) {
    Scenario scenario = request.scenario();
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
    heading("Strongest paths", "Point at a path to see it in the room.");
    box.getChildren()
        .add(
            caption(
                "Bold: a route's mean gain from one antenna, with the antennas' gains. Below it:"
                    + " paths between 0 dBi ends."));
    total("Direct link", PathText.gain(budget.directGain()));
    listPaths("", budget.direct(), MAX_DIRECT_PATHS, budget.directGain());
    budget.panels().stream()
        .sorted(Comparator.comparingDouble(route -> -route.gain()))
        .limit(MAX_PANELS)
        .forEach(
            route -> {
              total("Via " + route.panel().name(), PathText.gain(route.gain()));
              listPaths("in: ", route.in(), 1, route.gain());
              listPaths("out: ", route.out(), MAX_PATHS_OVER_PANEL, route.gain());
            });
    if (budget.panels().size() > MAX_PANELS) {
      box.getChildren()
          .add(
              Controls.paragraph(
                  "and " + (budget.panels().size() - MAX_PANELS) + " weaker panels",
                  Styles.TEXT_MUTED));
    }
    double strongest = Math.max(budget.directGain(), budget.strongestPanelGain());
    editor
        .paths()
        .set(
            new PathLayer(
                lines.stream().filter(line -> line.gain() > MIN_DRAWN_SHARE * strongest).toList(),
                scenario.items().users().indexOf(request.user()),
                Optional.empty()));
  }

  private void listPaths(String prefix, LinkPaths link, int count, double routeGain) {
    double tailGain =
        link.tailGain() / (link.from().pattern().peakGain() * link.to().pattern().peakGain());
    boolean tailLeads =
        link.tailGain() > link.paths().stream().mapToDouble(link::gainOf).max().orElse(0);
    Region tail = detail(prefix + "scattered and later rays (the tail)", PathText.gain(tailGain));
    if (tailLeads) {
      box.getChildren().add(tail);
    } else if (link.paths().isEmpty()) {
      box.getChildren().add(detail(prefix + "no path", ""));
    }
    link.paths().stream()
        .filter(
            path ->
                link.gainOf(path) >= MIN_SHARE_OF_TAIL * link.tailGain()
                    || path.equals(link.paths().get(0)))
        .limit(count)
        .forEach(
            path -> {
              box.getChildren().add(pathRow(prefix, link, path));
              lines.add(new PathLayer.Line(path, routeGain * link.gainOf(path) / link.totalGain()));
            });
    if (!tailLeads && prefix.isEmpty() && tailGain > 0) {
      box.getChildren().add(tail);
    }
  }

  private Region pathRow(String prefix, LinkPaths link, PropagationPath path) {
    String text =
        prefix + PathText.course(path) + ", " + NumberText.fixed(path.lengthM(), 1) + " m";
    // No line breaks between a name and its number, or a number and its unit.
    Region row =
        detail(
            text.replaceAll("(?<=[a-zA-Z]) (?=\\d)|(?<=\\d) (?=m$|dB)", "\u00a0"),
            PathText.gain(path.gain(link.from().wavelengthM())));
    row.getStyleClass().add("path-row");
    row.hoverProperty()
        .subscribe(
            (before, hovered) ->
                editor
                    .paths()
                    .set(
                        editor.paths().get().pointingAt(Optional.of(path).filter(own -> hovered))));
    return row;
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
