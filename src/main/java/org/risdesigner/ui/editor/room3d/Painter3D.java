package org.risdesigner.ui.editor.room3d;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import javafx.geometry.Point2D;
import javafx.scene.paint.Color;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.Device;
import org.risdesigner.scenario.Obstacle;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.PlanarArray;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.scenario.Wall;
import org.risdesigner.ui.common.Theme;
import org.risdesigner.ui.editor.drawing.RoomCanvas;
import org.risdesigner.ui.editor.edits.PointerPrecision;

/**
 * What the 3D view draws on its canvases: the floor, the guides and, on a system without 3D
 * support, the solids themselves.
 */
record Painter3D(RoomCanvas canvas, OrbitCamera camera, Scenario scenario) {
  private static final Vec3 SUN = new Vec3(-0.35, -0.5, 0.8);

  /** Draws the floor, then what covers it, then the guides that stand on it. */
  void floor(Color backdrop, Consumer<RoomCanvas> covering) {
    Theme theme = canvas.theme();
    canvas.graphics().setFill(backdrop);
    canvas.graphics().fillRect(0, 0, canvas.width(), canvas.height());
    Vec3 size = scenario.room().size();
    canvas.polygon(RoomCanvas.at(scenario.room().corners(), 0), theme.floor(), theme.muted(), 1);
    double step = new PointerPrecision(Math.max(size.x(), size.y()), false).stepOf(1 / 50.0);
    for (int n = 1; n * step < size.x(); n++) {
      canvas.line(new Vec3(n * step, 0, 0), new Vec3(n * step, size.y(), 0), theme.grid(), 1);
    }
    for (int n = 1; n * step < size.y(); n++) {
      canvas.line(new Vec3(0, n * step, 0), new Vec3(size.x(), n * step, 0), theme.grid(), 1);
    }
    covering.accept(canvas);
    Color faint = RoomCanvas.withOpacity(theme.muted(), 0.35);
    canvas.polygon(RoomCanvas.at(scenario.room().corners(), size.z()), Color.TRANSPARENT, faint, 1);
    scenario
        .room()
        .corners()
        .forEach(corner -> canvas.line(corner.at(0), corner.at(size.z()), faint, 1));
    // A stem down to the floor shows where a device stands.
    for (Device device : scenario.items().ofKind(Device.class)) {
      Vec3 foot = device.position().floor().at(0);
      canvas.line(foot, device.position(), theme.muted(), 1);
      canvas.dot(camera.toScreen(foot), 1.5, theme.muted(), theme.muted());
    }
  }

  /** Paints solids from back to front. */
  void solids(List<Solid> solids) {
    solids.stream()
        .sorted(Comparator.comparingDouble(solid -> -camera.depth(solid.centre())))
        .forEach(
            solid -> {
              if (solid.ball()) {
                canvas.dot(
                    camera.toScreen(solid.centre()),
                    solid.size().x() / 2 / camera.metresPerPixel(solid.centre()),
                    solid.colour(),
                    canvas.theme().floor());
                return;
              }
              for (Solid.Face face : solid.facesSeenFrom(camera.axes().eye())) {
                Color lit =
                    solid
                        .colour()
                        .deriveColor(0, 1, 0.78 + 0.3 * Math.max(0, face.normal().dot(SUN)), 1);
                canvas.polygon(face.corners(), lit, Color.TRANSPARENT, 0);
              }
            });
  }

  /**
   * Outlines the tops of walls and obstacles, which are hard to make out from translucent faces
   * alone.
   */
  void edges() {
    for (Wall wall : scenario.items().walls()) {
      double top = wall.slab().heightM();
      canvas.line(
          wall.line().from().at(top),
          wall.line().to().at(top),
          RoomCanvas.withOpacity(canvas.theme().of(wall.slab().material()), 0.85),
          1.3);
    }
    for (Obstacle box : scenario.items().obstacles()) {
      canvas.polygon(
          RoomCanvas.at(box.corners(), box.slab().heightM()),
          Color.TRANSPARENT,
          canvas.theme().of(box.slab().material()),
          1);
    }
  }

  /** Draws a dot for each antenna on the base station's face. */
  void antennas(BaseStation station, double heightM) {
    PlanarArray array = station.array();
    for (int m = 0; m < array.size(); m++) {
      int column = m / array.rows();
      Vec3 at =
          camera
              .across(station, scenario.radio(), (column + 0.5) / array.columns())
              .plus(
                  array
                      .axes()
                      .up()
                      .times(heightM * (0.5 - (m % array.rows() + 0.5) / array.rows())));
      Point2D pixel = camera.toScreen(at);
      double radius =
          Math.max(
              0.6,
              camera.shownWidthM(station, scenario.radio())
                  / array.columns()
                  / camera.metresPerPixel(at)
                  / 4);
      canvas.graphics().setFill(canvas.theme().floor());
      canvas
          .graphics()
          .fillOval(pixel.getX() - radius, pixel.getY() - radius, 2 * radius, 2 * radius);
    }
  }

  void highlight(Device device) {
    Color accent = canvas.theme().accent();
    canvas.dot(
        camera.toScreen(device.position()),
        device instanceof Panel ? 24 : 14,
        RoomCanvas.withOpacity(accent, 0.12),
        accent);
  }
}
