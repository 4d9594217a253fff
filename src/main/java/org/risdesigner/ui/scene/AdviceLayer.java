package org.risdesigner.ui.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;
import org.risdesigner.planning.Advice;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Device;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.ui.common.Theme;

/**
 * What the placement advisor shows in the room.
 *
 * @param advice whose savings are painted along the walls
 * @param numbered the places that the list offers
 * @param previewed those under the pointer there
 */
public record AdviceLayer(Advice advice, List<Panel> numbered, List<Panel> previewed) {
  private static final double BAND_PIXELS = 8;

  /** Draws it over the room, and returns what its numbers and its scale cover. */
  public List<Rectangle2D> paint(Sketch sketch, Scenario scenario) {
    List<Rectangle2D> covered = new ArrayList<>();
    double reference = advice.referenceW();
    ToDoubleFunction<Advice.Rating> saving =
        rating -> Math.max(0, Decibels.of(reference / rating.powerW()));
    double top =
        Math.max(
            1, Math.ceil(2 * advice.screened().stream().mapToDouble(saving).max().orElse(0)) / 2);
    GraphicsContext graphics = sketch.graphics();
    graphics.save();
    graphics.setLineCap(StrokeLineCap.BUTT);
    for (Advice.Rating rating : advice.screened()) {
      Segment stretch = rating.place().stretch();
      Vec3 at = rating.place().position();
      boolean helps = saving.applyAsDouble(rating) >= Advice.LEAST_SAVING_DB;
      double pixels = helps ? BAND_PIXELS : 2;
      double scale = sketch.projection().metresPerPixel(at);
      Vec2 out = stretch.direction().left().times((1 + pixels / 2) * scale);
      // Pieces overlap a little, or their seams would show.
      sketch.line(
          stretch.pointAt(-scale / 2).plus(out).at(at.z()),
          stretch.to().plus(out).at(at.z()),
          Theme.sequential(saving.applyAsDouble(rating) / top),
          pixels);
    }
    graphics.restore();
    previewed.forEach(panel -> preview(sketch, scenario, panel));
    for (int n = 0; n < numbered.size(); n++) {
      Point2D at = clearSpot(sketch, numbered.get(n), covered);
      sketch.dot(at, 9, sketch.theme().accent(), sketch.theme().floor());
      sketch.text(String.valueOf(n + 1), at.getX(), at.getY(), sketch.theme().floor());
      covered.add(new Rectangle2D(at.getX() - 9, at.getY() - 9, 18, 18));
    }
    covered.add(
        Legend.paint(
            sketch,
            Double.isFinite(advice.presentW())
                ? "Saving with the panel there (dB)"
                : "Saving over the worst place that works (dB)",
            0,
            top));
    return covered;
  }

  /** Returns the first spot in front of a panel that no other number has. */
  private static Point2D clearSpot(Sketch sketch, Panel panel, List<Rectangle2D> covered) {
    List<Point2D> spots =
        DoubleStream.of(20, 30, 40, 50, 60)
            .mapToObj(pixels -> sketch.projection().ahead(panel, pixels))
            .toList();
    return spots.stream()
        .filter(
            at ->
                covered.stream()
                    .noneMatch(other -> other.intersects(at.getX() - 8, at.getY() - 8, 16, 16)))
        .findFirst()
        .orElse(spots.get(0));
  }

  /** Shows a panel with its paths from the base station and to the users in front of it. */
  private static void preview(Sketch sketch, Scenario scenario, Panel panel) {
    Color colour = sketch.theme().panel();
    sketch.graphics().setLineDashes(5, 5);
    scenario.items().ofKind(Device.class).stream()
        .filter(device -> !(device instanceof Panel) && panel.array().faces(device.position()))
        .forEach(
            device ->
                sketch.line(panel.position(), device.position(), Sketch.veiled(colour, 0.7), 1.3));
    sketch.graphics().setLineDashes();
    sketch.dot(
        sketch.projection().toScreen(panel.position()), 26, Sketch.veiled(colour, 0.15), colour);
    sketch.line(
        sketch.projection().across(panel, scenario.radio(), 0),
        sketch.projection().across(panel, scenario.radio(), 1),
        colour,
        7);
  }
}
