package org.risdesigner.ui.results;

import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Label;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.risdesigner.job.ScenarioJob;
import org.risdesigner.network.NetworkTables;
import org.risdesigner.network.NetworkText;
import org.risdesigner.network.Verdict;
import org.risdesigner.planning.zones.ZoneAssessment;
import org.risdesigner.scenario.Item;
import org.risdesigner.ui.common.Controls;
import org.risdesigner.ui.common.SortableTable;

/**
 * The verdict in full: a table of the zones and placed users, one of the stations, and how it was
 * found.
 */
final class ZonesPage {

  private final VerdictRunner verdicts;
  private final Assessments assessments;
  private final SortableTable groups;
  private final SortableTable stations;
  private final ResultNotes notes = new ResultNotes("zone-", () -> {});
  private final Label empty = Controls.paragraph("", Styles.TEXT_MUTED);
  private final VBox content;
  private final StackPane root;
  private String chosenId = "";

  /**
   * Builds the page; {@code clicked} receives the zone, user or station of a row that is clicked.
   */
  ZonesPage(VerdictRunner verdicts, Assessments assessments, Consumer<Item> clicked) {
    this.verdicts = verdicts;
    this.assessments = assessments;
    groups =
        new SortableTable(
            "zone-table",
            row ->
                verdicts
                    .verdict()
                    .getValue()
                    .ifPresent(
                        verdict -> {
                          Item item = new NetworkTables(verdict).listedGroups().get(row).item();
                          chosenId = item.id();
                          clicked.accept(item);
                          refresh();
                        }));
    stations =
        new SortableTable(
            "station-table",
            row ->
                verdicts
                    .verdict()
                    .getValue()
                    .ifPresent(verdict -> clicked.accept(verdict.stations().get(row).station())));
    PairPane tables = new PairPane(groups.node(), stations.node(), 0.52);
    VBox.setVgrow(tables, Priority.ALWAYS);
    content = new VBox(tables, notes);
    content.opacityProperty().bind(Bindings.when(verdicts.updating()).then(0.55).otherwise(1.0));
    empty.setId("no-verdict");
    empty.visibleProperty().bind(content.visibleProperty().not());
    root = new StackPane(empty, content);
    root.setMinSize(0, 0);
  }

  Region node() {
    return root;
  }

  void refresh() {
    Optional<Verdict> shown =
        verdicts.verdict().getValue().filter(verdict -> !verdict.groups().isEmpty());
    content.setVisible(shown.isPresent());
    empty.setText(
        verdicts.updating().get()
            ? "Working it out…"
            : !verdicts.failure().getValue().isEmpty()
                ? verdicts.failure().getValue()
                : "There are no zones yet. Choose the Zone tool, and click inside a room or drag a"
                    + " rectangle.");
    shown.ifPresent(
        verdict -> {
          NetworkText text = new NetworkText(verdict);
          groups.show(new NetworkTables(verdict).groupRows());
          stations.show(new NetworkTables(verdict).stationRows());
          Stream<String> cure =
              verdict.failing().stream()
                  .sorted(Comparator.comparing(group -> !group.item().id().equals(chosenId)))
                  .limit(1)
                  .map(group -> group.item().name() + ": " + text.cure(group));
          List<String> method =
              assessments
                  .of(new ScenarioJob(verdict.scenario()))
                  .flatMap(Assessments.State::zones)
                  .map(ZoneAssessment::notes)
                  .orElse(List.of(text.method()));
          notes.show(Stream.concat(cure, method.stream()).toList(), !verdict.failing().isEmpty());
        });
  }
}
