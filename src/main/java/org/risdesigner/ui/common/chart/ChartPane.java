package org.risdesigner.ui.common.chart;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import javafx.scene.Cursor;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.Region;
import org.jfree.chart.fx.ChartViewer;
import org.jfree.chart.fx.interaction.ChartMouseEventFX;
import org.jfree.chart.fx.interaction.ChartMouseListenerFX;
import org.risdesigner.chart.ChartStyle;
import org.risdesigner.chart.Figure;
import org.risdesigner.chart.UserChartEntity;
import org.risdesigner.ui.common.Command;
import org.risdesigner.ui.common.WindowServices;

/** One chart on screen, with a context menu. */
public final class ChartPane {
  private final ChartViewer viewer = new ChartViewer(null, false);

  /** Creates an empty pane. */
  public ChartPane(String id, List<Command> menu) {
    viewer.setId(id);
    viewer.setMinSize(0, 0);
    viewer.setPrefSize(100, 100);

    // The axes follow the data, so the viewer's own zooming and panning would only fight them.
    viewer.getCanvas().setDomainZoomable(false);
    viewer.getCanvas().setRangeZoomable(false);
    viewer.getCanvas().removeMouseHandler(viewer.getCanvas().getMouseHandler("zoom"));
    viewer.getCanvas().removeAuxiliaryMouseHandler(viewer.getCanvas().getMouseHandler("scroll"));
    viewer.getContextMenu().getItems().setAll(menu.stream().map(Command::plainItem).toList());
  }

  /**
   * Creates an empty pane whose menu exports and copies its chart.
   *
   * @param name is suggested for the file
   * @param current gives the chart that is shown, as a function of the style, if there is one
   */
  public static ChartPane exportable(
      String id,
      WindowServices services,
      String name,
      Supplier<Optional<Function<ChartStyle, Figure>>> current) {
    ChartExport export = new ChartExport(services);
    Supplier<Optional<Supplier<Figure>>> forPrint =
        () -> current.get().map(chart -> () -> chart.apply(ChartStyle.PRINT));
    return new ChartPane(
        id,
        List.of(
            new Command(
                "Export chart…",
                () ->
                    forPrint
                        .get()
                        .ifPresent(chart -> export.toFile("Export the chart", name, chart))),
            new Command("Copy chart", () -> forPrint.get().ifPresent(export::copy))));
  }

  /** Calls {@code clicked} with the index of any user who is clicked in the chart. */
  public ChartPane onUser(IntConsumer clicked) {
    viewer.addChartMouseListener(
        new ChartMouseListenerFX() {
          @Override
          public void chartMouseClicked(ChartMouseEventFX event) {
            if (event.getEntity() instanceof UserChartEntity entity
                && event.getTrigger().getButton() == MouseButton.PRIMARY) {
              clicked.accept(entity.user());
            }
          }

          @Override
          public void chartMouseMoved(ChartMouseEventFX event) {
            viewer.setCursor(
                event.getEntity() instanceof UserChartEntity ? Cursor.HAND : Cursor.DEFAULT);
          }
        });
    return this;
  }

  public Region node() {
    return viewer;
  }

  public void show(Figure figure) {
    viewer.setChart(figure.chart());
  }
}
