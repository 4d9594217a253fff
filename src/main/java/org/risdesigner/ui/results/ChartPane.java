package org.risdesigner.ui.results;

import java.util.List;
import java.util.function.IntConsumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.Cursor;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.Region;
import org.jfree.chart.fx.ChartViewer;
import org.jfree.chart.fx.interaction.ChartMouseEventFX;
import org.jfree.chart.fx.interaction.ChartMouseListenerFX;
import org.risdesigner.chart.ChartStyle;
import org.risdesigner.chart.Emphasis;
import org.risdesigner.chart.ResultChart;
import org.risdesigner.chart.Snapshot;
import org.risdesigner.chart.UserEntity;
import org.risdesigner.ui.common.Command;

/** One chart on screen, with a context menu to export it. */
final class ChartPane {
  private final ChartViewer viewer = new ChartViewer(null, false);
  private final ObservableValue<ResultChart> kind;

  ChartPane(
      String id, ObservableValue<ResultChart> kind, Exports exports, IntConsumer userClicked) {
    this.kind = kind;
    viewer.setId(id);
    viewer.setMinSize(0, 0);
    viewer.setPrefSize(100, 100);

    // The axes follow the run, so the viewer's own zooming and panning would only fight them.
    viewer.getCanvas().setDomainZoomable(false);
    viewer.getCanvas().setRangeZoomable(false);
    viewer.getCanvas().removeMouseHandler(viewer.getCanvas().getMouseHandler("zoom"));
    viewer.getCanvas().removeAuxiliaryMouseHandler(viewer.getCanvas().getMouseHandler("scroll"));
    viewer
        .getContextMenu()
        .getItems()
        .setAll(
            List.of(
                new Command("Export chart…", () -> exports.chart(kind.getValue())).plainItem(),
                new Command("Copy chart", () -> exports.copy(kind.getValue())).plainItem(),
                new Command("Export all charts…", exports::all).plainItem()));
    viewer.addChartMouseListener(
        new ChartMouseListenerFX() {
          @Override
          public void chartMouseClicked(ChartMouseEventFX event) {
            if (event.getEntity() instanceof UserEntity entity
                && event.getTrigger().getButton() == MouseButton.PRIMARY) {
              userClicked.accept(entity.user());
            }
          }

          @Override
          public void chartMouseMoved(ChartMouseEventFX event) {
            viewer.setCursor(
                event.getEntity() instanceof UserEntity ? Cursor.HAND : Cursor.DEFAULT);
          }
        });
  }

  Region node() {
    return viewer;
  }

  void show(Snapshot run, Emphasis emphasis, ChartStyle style) {
    viewer.setChart(kind.getValue().of(run, emphasis, style).chart());
  }
}
