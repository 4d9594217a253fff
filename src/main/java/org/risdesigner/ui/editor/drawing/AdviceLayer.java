package org.risdesigner.ui.editor.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;
import org.risdesigner.chart.Colours;
import org.risdesigner.coverage.CoverageMap;
import org.risdesigner.planning.placement.PlacementAdvice;
import org.risdesigner.scenario.ArrayDevice;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Device;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.ui.common.Theme;

/**
 * What the placement advisor shows in the room.
 *
 * @param advice the advice whose savings are painted along the walls and on the ceiling
 * @param numbered the places that the list offers
 * @param previewed the places of the list entry that is under the pointer
 */
public record AdviceLayer(
    PlacementAdvice advice, List<ArrayDevice> numbered, List<ArrayDevice> previewed) {
  private static final double BAND_PIXELS = 8;

  /** Draws the advice over the room, and returns the areas that its numbers and its scale cover. */
  public List<Rectangle2D> paint(RoomCanvas canvas, Scenario scenario) {
    List<Rectangle2D> covered = new ArrayList<>();
    double reference = advice.referenceW();
    ToDoubleFunction<PlacementAdvice.Rating> saving =
        rating -> Math.max(0, Decibels.of(reference / rating.powerW()));
    double top =
        Math.max(
            1, Math.ceil(2 * advice.screened().stream().mapToDouble(saving).max().orElse(0)) / 2);
    GraphicsContext graphics = canvas.graphics();
    graphics.save();
    graphics.setLineCap(StrokeLineCap.BUTT);
    for (PlacementAdvice.Rating rating : advice.screened()) {
      Segment stretch = rating.place().stretch();
      Vec3 at = rating.place().position();
      boolean helps = saving.applyAsDouble(rating) >= PlacementAdvice.MIN_SAVING_DB;
      double pixels = helps ? BAND_PIXELS : 2;
      double scale = canvas.projection().metresPerPixel(at);
      if (rating.place().isOnCeiling()) {
        Color colour = Theme.sequential(saving.applyAsDouble(rating) / top);
        canvas.dot(canvas.projection().toScreen(at), pixels / 2, colour, colour);
        continue;
      }
      Vec2 out = stretch.direction().left().times((1 + pixels / 2) * scale);
      // Pieces overlap a little, or their seams would show.
      canvas.line(
          stretch.pointAt(-scale / 2).plus(out).at(at.z()),
          stretch.to().plus(out).at(at.z()),
          Theme.sequential(saving.applyAsDouble(rating) / top),
          pixels);
    }
    graphics.restore();
    previewed.forEach(offered -> preview(canvas, scenario, offered));
    for (int n = 0; n < numbered.size(); n++) {
      Point2D at = clearSpot(canvas, numbered.get(n), covered);
      canvas.dot(at, 9, canvas.theme().accent(), canvas.theme().floor());
      canvas.text(String.valueOf(n + 1), at.getX(), at.getY(), canvas.theme().floor());
      covered.add(new Rectangle2D(at.getX() - 9, at.getY() - 9, 18, 18));
    }
    covered.add(
        new ColourScale(
                Double.isFinite(advice.presentW())
                    ? "Saving with it there (dB)"
                    : "Saving over the worst place that works (dB)",
                new CoverageMap.Span(0, top),
                Colours::sequential)
            .paint(canvas, canvas.height()));
    return covered;
  }

  /** Returns the first spot in front of a panel that no other number covers. */
  private static Point2D clearSpot(
      RoomCanvas canvas, ArrayDevice offered, List<Rectangle2D> covered) {
    List<Point2D> spots =
        DoubleStream.of(20, 30, 40, 50, 60)
            .mapToObj(pixels -> canvas.projection().ahead(offered, pixels))
            .toList();
    return spots.stream()
        .filter(
            at ->
                covered.stream()
                    .noneMatch(other -> other.intersects(at.getX() - 8, at.getY() - 8, 16, 16)))
        .findFirst()
        .orElse(spots.get(0));
  }

  /** Shows a device with straight lines to those with which it would work. */
  private static void preview(RoomCanvas canvas, Scenario scenario, ArrayDevice offered) {
    Color colour = canvas.theme().panel();
    canvas.graphics().setLineDashes(5, 5);
    scenario.items().ofKind(Device.class).stream()
        .filter(
            device ->
                offered instanceof Panel own
                    ? (device instanceof User
                        ? own.radiatesTo(device.position())
                        : device instanceof BaseStation && own.array().faces(device.position()))
                    : device instanceof User)
        .forEach(
            device ->
                canvas.line(
                    offered.position(),
                    device.position(),
                    RoomCanvas.withOpacity(colour, 0.7),
                    1.3));
    canvas.graphics().setLineDashes();
    canvas.dot(
        canvas.projection().toScreen(offered.position()),
        26,
        RoomCanvas.withOpacity(colour, 0.15),
        colour);
    canvas.line(
        canvas.projection().across(offered, scenario.radio(), 0),
        canvas.projection().across(offered, scenario.radio(), 1),
        colour,
        7);
  }
}
