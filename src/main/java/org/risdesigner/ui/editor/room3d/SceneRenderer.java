package org.risdesigner.ui.editor.room3d;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import javafx.geometry.Point3D;
import javafx.scene.AmbientLight;
import javafx.scene.DirectionalLight;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.PerspectiveCamera;
import javafx.scene.SceneAntialiasing;
import javafx.scene.SubScene;
import javafx.scene.paint.Color;
import javafx.scene.paint.PhongMaterial;
import javafx.scene.shape.Box;
import javafx.scene.shape.Shape3D;
import javafx.scene.shape.Sphere;
import javafx.scene.transform.Affine;
import javafx.scene.transform.Rotate;
import javafx.scene.transform.Scale;
import javafx.scene.transform.Translate;

/**
 * Shows solids with JavaFX's own 3D, lit and with a depth buffer. Only nodes whose solids have
 * changed are made anew.
 */
final class SceneRenderer {
  private final Group world = new Group();
  private final PerspectiveCamera camera = new PerspectiveCamera(true);
  private final Affine pose = new Affine();
  private final SubScene scene;
  private Map<Solid, Shape3D> nodes = new HashMap<>();

  SceneRenderer() {
    DirectionalLight sun = new DirectionalLight(Color.gray(0.42));
    sun.setDirection(new Point3D(0.35, 0.5, -0.8));
    scene =
        new SubScene(
            new Group(world, new AmbientLight(Color.gray(0.72)), sun),
            1,
            1,
            true,
            SceneAntialiasing.BALANCED);
    scene.setId("scene-3d");
    scene.setFill(Color.TRANSPARENT);
    scene.setMouseTransparent(true);
    scene.setCamera(camera);
    camera.setFieldOfView(OrbitCamera.FIELD_OF_VIEW_DEG);
    camera.getTransforms().add(pose);
  }

  Node node() {
    return scene;
  }

  void show(List<Solid> solids, OrbitCamera orbit) {
    scene.setWidth(orbit.width());
    scene.setHeight(orbit.height());
    camera.setNearClip(orbit.nearM());
    camera.setFarClip(5000 * orbit.nearM() + 1000);
    OrbitCamera.Axes axes = orbit.axes();
    pose.setToTransform(
        axes.right().x(),
        axes.down().x(),
        axes.forward().x(),
        axes.eye().x(),
        axes.right().y(),
        axes.down().y(),
        axes.forward().y(),
        axes.eye().y(),
        axes.right().z(),
        axes.down().z(),
        axes.forward().z(),
        axes.eye().z());
    Map<Solid, Shape3D> next = new HashMap<>();
    List<Node> added = new ArrayList<>();
    for (Solid solid : solids) {
      Shape3D node = next.computeIfAbsent(solid, nodes::remove);
      if (node == null) {
        node = shapeOf(solid);
        next.put(solid, node);
        added.add(node);
      }
      // Opaque solids are drawn first, then translucent ones from back to front.
      node.setViewOrder(
          solid.colour().isOpaque()
              ? Double.MAX_VALUE
              : orbit.depth(solid.centre()) + (solid.colour().getOpacity() > 0.4 ? 1e7 : 0));
    }
    world.getChildren().removeAll(new HashSet<>(nodes.values()));
    world.getChildren().addAll(added);
    nodes = next;
  }

  /** Returns a scaled shape of unit size, since all such shapes share one mesh. */
  private static Shape3D shapeOf(Solid solid) {
    Shape3D shape = solid.ball() ? new Sphere(0.5, 20) : new Box(1, 1, 1);
    // JavaFX blends a diffuse colour as if it were already multiplied by its opacity.
    shape.setMaterial(
        new PhongMaterial(solid.colour().deriveColor(0, 1, solid.colour().getOpacity(), 1)));
    shape
        .getTransforms()
        .addAll(
            List.of(
                new Translate(solid.centre().x(), solid.centre().y(), solid.centre().z()),
                new Rotate(solid.azimuthDeg()),
                new Rotate(solid.tiltDeg(), Rotate.Y_AXIS),
                new Scale(solid.size().x(), solid.size().y(), solid.size().z())));
    return shape;
  }
}
