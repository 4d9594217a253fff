package org.risdesigner.ui.inspector;

import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.risdesigner.diagnostics.LinkBudget;
import org.risdesigner.diagnostics.ScenarioChecks;
import org.risdesigner.propagation.Interaction;
import org.risdesigner.propagation.LinkPaths;
import org.risdesigner.propagation.PropagationPath;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.Item;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.text.NumberText;
import org.risdesigner.ui.common.CoalescingTask;
import org.risdesigner.ui.common.Controls;
import org.risdesigner.ui.common.WindowServices;

/** The link budget of the selected user, worked out in the background. */
final class LinkBudgetPane {
  private static final int MAX_PATHS = 12;

  private record Request(Scenario scenario, User user) {}

  private final VBox box = Controls.collapsing(new VBox(3));
  private final CoalescingTask<Request, Optional<LinkBudget>> budgets;

  LinkBudgetPane(WindowServices services) {
    box.setId("link-budget");
    budgets =
        new CoalescingTask<>(
            services.background(),
            LinkBudgetPane::compute,
            (request, budget) -> {
              box.getChildren().clear();
              budget.ifPresent(found -> fill(request, found));
            },
            services.notifications()::failure);
  }

  Node node() {
    return box;
  }

  void show(Scenario scenario, List<Item> selected) {
    box.setVisible(selected.size() == 1 && selected.get(0) instanceof User);
    if (box.isVisible()) {
      budgets.request(new Request(scenario, (User) selected.get(0)));
    }
  }

  private static Optional<LinkBudget> compute(Request request) {
    try {
      ScenarioChecks.requireUsable(request.scenario());
      return Optional.of(LinkBudget.of(request.scenario(), request.user()));
    } catch (InvalidInputException shownAsAFinding) {
      return Optional.empty();
    }
  }

  private void fill(Request request, LinkBudget budget) {
    Label heading = Controls.paragraph("Link budget", "heading");
    heading.setTooltip(
        Controls.tooltip(
            "Mean gains from one antenna, as if this user were alone and every panel served only"
                + " it. A guide to where the signal comes from; Optimize gives the real answer."));
    box.getChildren().add(heading);
    Radio radio = request.scenario().radio();
    double neededDbm =
        radio.noiseDbm()
            + Decibels.of(request.user().target().sinr(radio.bandwidthHz()))
            - Decibels.of(request.scenario().items().baseStation().orElseThrow().array().size());
    row(
        "Power without panels",
        level(neededDbm - Decibels.of(budget.directGain()), "dBm", "unreachable"),
        "");
    row(
        "Power with panels",
        level(neededDbm - Decibels.of(budget.totalGain()), "dBm", "unreachable"),
        "for this user alone, with all antennas and mean gains; one draw needs more or less");
    box.getChildren().add(Controls.paragraph("Gain of each path", "heading"));
    row("Direct ray", gain(budget.direct().pathGain()), leg("", budget.direct()));
    row("Scattering", gain(budget.direct().tailGain()), "what goes round the walls");
    budget.panels().stream()
        .sorted(Comparator.comparingDouble(path -> -path.gain()))
        .limit(MAX_PATHS)
        .forEach(
            path ->
                row(
                    "Via " + path.panel().name(),
                    gain(path.gain()),
                    leg("in: ", path.in()) + "\n" + leg("out: ", path.out())));
    if (budget.panels().size() > MAX_PATHS) {
      box.getChildren()
          .add(
              Controls.paragraph(
                  "and " + (budget.panels().size() - MAX_PATHS) + " weaker panels",
                  Styles.TEXT_MUTED));
    }
  }

  private void row(String name, String value, String details) {
    Label number = new Label(value);
    number.getStyleClass().add(Styles.TEXT_BOLD);
    number.setMinWidth(Region.USE_PREF_SIZE);
    box.getChildren().add(new HBox(6, new Label(name), Controls.spacer(), number));
    if (!details.isEmpty()) {
      box.getChildren().add(Controls.paragraph(details, Styles.TEXT_MUTED, Styles.TEXT_SMALL));
    }
  }

  private static String leg(String prefix, LinkPaths link) {
    if (link.paths().isEmpty()) {
      return prefix + "no straight ray";
    }
    PropagationPath ray = link.paths().get(0);
    List<Interaction> crossings = ray.interactions();
    String walls =
        crossings.stream()
            .limit(4)
            .map(
                crossing ->
                    crossing.partName()
                        + " ("
                        + level(Decibels.of(crossing.powerShare()), "dB", "opaque")
                            .replace(' ', '\u00a0')
                        + ")")
            .collect(Collectors.joining(", "));
    Vec3 direction = ray.to().minus(ray.from()).unit();
    double cosine =
        link.to().isPanel()
            ? -direction.dot(link.to().grid().axes().front())
            : direction.dot(link.from().grid().axes().front());
    return prefix
        + NumberText.fixed(ray.lengthM(), 1)
        + " m at "
        + NumberText.fixed(Math.toDegrees(Math.acos(Math.max(-1, Math.min(1, cosine)))), 0)
        + "°, "
        + (walls.isEmpty() ? "no walls" : "through " + walls)
        + (crossings.size() > 4 ? " and " + (crossings.size() - 4) + " more" : "");
  }

  private static String gain(double ratio) {
    return level(Decibels.of(ratio), "dB", "none");
  }

  private static String level(double db, String unit, String otherwise) {
    return Double.isFinite(db) ? NumberText.fixed(db, 1) + " " + unit : otherwise;
  }
}
