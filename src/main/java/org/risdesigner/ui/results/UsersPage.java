package org.risdesigner.ui.results;

import atlantafx.base.theme.Styles;
import java.util.function.IntConsumer;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.risdesigner.chart.ChartHighlights;
import org.risdesigner.chart.ChartStyle;
import org.risdesigner.chart.ResultChart;
import org.risdesigner.job.text.UserRows;
import org.risdesigner.ui.common.Command;
import org.risdesigner.ui.common.Controls;
import org.risdesigner.ui.common.SortableTable;
import org.risdesigner.ui.common.chart.ChartPane;

/** What each user gets: as a table, or as its SINR across the band. */
final class UsersPage {
  private final SortableTable table;
  private final ChartPane band;
  private final ToggleButton showBand =
      Controls.collapsing(new ToggleButton("Across the band", new FontIcon(Feather.BAR_CHART_2)));
  private final VBox root;

  UsersPage(ResultExports exports, IntConsumer userClicked) {
    table = new SortableTable("users", userClicked);
    band = new ChartPane("band-chart", exports.contextMenu(() -> ResultChart.BAND));
    showBand.setId("show-band");
    showBand.setMinWidth(Region.USE_PREF_SIZE);
    showBand.setTooltip(Controls.tooltip("Shows each user's SINR in each subband."));
    band.node().visibleProperty().bind(showBand.selectedProperty().and(showBand.visibleProperty()));
    table.node().visibleProperty().bind(band.node().visibleProperty().not());
    StackPane body = new StackPane(table.node(), band.node());
    body.setMinSize(0, 0);
    VBox.setVgrow(body, Priority.ALWAYS);
    root =
        new VBox(
            body,
            Controls.header(
                new Command("Copy", table::copy)
                    .button("copy-users", Feather.COPY, "Copy the table, for a spreadsheet"),
                showBand,
                Controls.paragraph(UserRows.HELP, Styles.TEXT_MUTED, Styles.TEXT_SMALL)));
  }

  Region node() {
    return root;
  }

  void show(DisplayedRun shown, ChartHighlights marked, ChartStyle style) {
    shown.jobResult().ifPresent(jobResult -> table.show(UserRows.of(jobResult)));
    table.select(marked.users());
    showBand.setVisible(shown.snapshot().description().subbands() > 1);
    if (showBand.isVisible()) {
      band.show(ResultChart.BAND.of(shown.snapshot(), marked, style));
    }
  }
}
