package org.risdesigner.ui.editor.room3d;

import javafx.geometry.Point2D;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.jspecify.annotations.Nullable;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.ui.editor.drawing.MapLayer;
import org.risdesigner.ui.editor.drawing.RoomCanvas;

/** Lays a coverage map on the floor in perspective, which a canvas cannot do by itself. */
final class FloorMap {
  /**
   * A view with more pixels than this is drawn at a lower resolution, so that orbiting stays
   * smooth.
   */
  private static final double MAX_PIXELS = 400_000;

  private record CachedImage(MapLayer layer, OrbitCamera camera, double density, Image picture) {}

  private @Nullable CachedImage last;

  void paint(RoomCanvas canvas, OrbitCamera camera, MapLayer layer) {
    double density =
        canvas.graphics().getTransform().getMxx()
            * Math.min(1, Math.sqrt(MAX_PIXELS / (canvas.width() * canvas.height())));
    if (last == null
        || !last.layer().equals(layer)
        || !last.camera().equals(camera)
        || last.density() != density) {
      last = new CachedImage(layer, camera, density, project(layer, camera, density));
    }
    canvas.graphics().drawImage(last.picture(), 0, 0, canvas.width(), canvas.height());
  }

  private static Image project(MapLayer layer, OrbitCamera camera, double density) {
    int width = (int) Math.ceil(camera.width() * density);
    int height = (int) Math.ceil(camera.height() * density);
    WritableImage picture = new WritableImage(width, height);
    Vec3 eye = camera.axes().eye();
    int[] line = new int[width];
    for (int row = 0; row < height; row++) {
      // The camera never rolls, so a row of pixels meets the floor along a line, in equal steps.
      double y = (row + 0.5) * camera.height() / height;
      Vec3 left = camera.ray(new Point2D(0, y));
      double depth = -eye.z() / left.z();
      Vec3 start = eye.plus(left.times(depth));
      Vec3 step = camera.ray(new Point2D(camera.width(), y)).minus(left).times(depth / width);
      for (int column = 0; column < width; column++) {
        int cell =
            depth > 0
                ? layer
                    .picture()
                    .grid()
                    .cellAt(
                        start.x() + (column + 0.5) * step.x(),
                        start.y() + (column + 0.5) * step.y())
                : -1;
        line[column] = cell < 0 ? 0 : layer.picture().argb()[cell];
      }
      picture
          .getPixelWriter()
          .setPixels(0, row, width, 1, PixelFormat.getIntArgbInstance(), line, 0, width);
    }
    return picture;
  }
}
