package org.risdesigner.ui.editor.room3d;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.paint.Color;
import org.risdesigner.scenario.Device;
import org.risdesigner.scenario.Item;
import org.risdesigner.scenario.MountingFace;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Rounding;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.ui.common.Theme;
import org.risdesigner.ui.editor.RoomView;
import org.risdesigner.ui.editor.drawing.BeamLayer;
import org.risdesigner.ui.editor.drawing.DrawnExtent;
import org.risdesigner.ui.editor.drawing.LobePainter;
import org.risdesigner.ui.editor.drawing.Projection;
import org.risdesigner.ui.editor.drawing.RoomCanvas;
import org.risdesigner.ui.editor.drawing.ZonePainter;
import org.risdesigner.ui.editor.edits.ItemKind;
import org.risdesigner.ui.editor.gestures.CameraGesture;
import org.risdesigner.ui.editor.gestures.Gesture;
import org.risdesigner.ui.editor.gestures.MoveGesture;
import org.risdesigner.ui.editor.gestures.Pointer;
import org.risdesigner.ui.editor.state.Document;
import org.risdesigner.ui.editor.state.EditorState;

/** The room in 3D. */
public final class RoomView3D implements RoomView {
  private static final double DEGREES_PER_PIXEL = 0.35;

  /** The ready-made places for the camera. */
  public enum Preset {
    OVERVIEW("Overview", 250, 38),
    TOP("Top", 270, 90),
    FRONT("Front", 270, 8),
    SIDE("Side", 0, 8);

    private final String label;
    private final double yawDeg;
    private final double pitchDeg;

    Preset(String label, double yawDeg, double pitchDeg) {
      this.label = label;
      this.yawDeg = yawDeg;
      this.pitchDeg = pitchDeg;
    }

    public String label() {
      return label;
    }
  }

  private final EditorState editor;
  private final Canvas floor = new Canvas();
  private final FloorMap floorMap = new FloorMap();
  private final Optional<SceneRenderer> renderer =
      Platform.isSupported(ConditionalFeature.SCENE3D)
          ? Optional.of(new SceneRenderer())
          : Optional.empty();
  private OrbitCamera camera =
      OrbitCamera.of(Vec2.ZERO.at(0), Preset.OVERVIEW.yawDeg, Preset.OVERVIEW.pitchDeg, 10, 1, 1);

  public RoomView3D(EditorState editor) {
    this.editor = editor;
  }

  /** Turns the camera to a preset. */
  public void turnTo(Preset preset) {
    camera = camera.turnedTo(preset.yawDeg, preset.pitchDeg);
  }

  @Override
  public boolean showsHeights() {
    return true;
  }

  @Override
  public Projection projection() {
    return camera;
  }

  @Override
  public void resize(double width, double height) {
    camera = camera.sized(width, height);
    floor.setWidth(width);
    floor.setHeight(height);
  }

  @Override
  public void fit(Scenario scenario) {
    camera = camera.fitting(DrawnExtent.of(scenario), scenario.room().size().z());
  }

  @Override
  public void zoom(Point2D pixel, double factor) {
    camera = camera.zoomed(pixel, factor);
  }

  @Override
  public void pan(Point2D pixels) {
    camera = camera.panned(pixels);
  }

  @Override
  public void orbitOrPan(Point2D pixels) {
    camera =
        camera.turnedTo(
            camera.yawDeg() - pixels.getX() * DEGREES_PER_PIXEL,
            camera.pitchDeg() + pixels.getY() * DEGREES_PER_PIXEL);
  }

  /** Returns the axis of the room whose direction on the screen is nearest to the arrow's. */
  @Override
  public Vec2 heading(Point2D arrow) {
    Vec2 outward = Vec2.heading(Rounding.toStep(camera.yawDeg(), 90));
    return outward.left().times(arrow.getX()).plus(outward.times(arrow.getY()));
  }

  /** Picks devices first, since the walls in front of them are translucent. */
  @Override
  public Optional<Hit> pick(Scenario scenario, Point2D pixel) {
    SolidBuilder solids = new SolidBuilder(scenario, camera, editor.theme(), Set.of());
    ToDoubleFunction<Device> pixels = device -> camera.toScreen(device.position()).distance(pixel);
    return scenario.items().ofKind(Device.class).stream()
        .filter(device -> pixels.applyAsDouble(device) < 11)
        .min(Comparator.comparingDouble(pixels))
        .map(device -> new Hit(device, device.position().z()))
        .or(
            () ->
                solidsUnder(solids.devices(BeamLayer.NONE), pixel)
                    .findFirst()
                    .map(solid -> hit(scenario, solid, pixel)))
        .or(
            () ->
                solidsUnder(solids.building(), pixel)
                    .findFirst()
                    .map(solid -> hit(scenario, solid, pixel)));
  }

  /** Returns the solids on the ray through a pixel, the nearest first. */
  private Stream<Solid> solidsUnder(List<Solid> solids, Point2D pixel) {
    Vec3 ray = camera.ray(pixel);
    ToDoubleFunction<Solid> entry = solid -> solid.entry(camera.axes().eye(), ray);
    return solids.stream()
        .filter(solid -> Double.isFinite(entry.applyAsDouble(solid)))
        .sorted(Comparator.comparingDouble(entry));
  }

  private Vec3 pointOn(Solid solid, Point2D pixel) {
    Vec3 ray = camera.ray(pixel);
    return camera.axes().eye().plus(ray.times(solid.entry(camera.axes().eye(), ray)));
  }

  private Hit hit(Scenario scenario, Solid solid, Point2D pixel) {
    return new Hit(scenario.items().find(solid.itemId()).orElseThrow(), pointOn(solid, pixel).z());
  }

  /**
   * A panel, door or window goes on the first wall under the mouse. A panel skips the walls that
   * are seen from outside the room.
   */
  @Override
  public Vec3 spotFor(Scenario scenario, Pointer pointer, ItemKind kind) {
    Vec3 onFloor = pointer.at(0).at(0);
    if (kind != ItemKind.PANEL && kind != ItemKind.DOOR && kind != ItemKind.WINDOW) {
      return onFloor;
    }
    Vec3 size = scenario.room().size();
    return solidsUnder(
            new SolidBuilder(scenario, camera, editor.theme(), Set.of()).building(),
            pointer.pixel())
        .map(solid -> pointOn(solid, pointer.pixel()))
        .filter(point -> kind != ItemKind.PANEL || scenario.room().contains(point))
        .findFirst()
        .orElseGet(
            () -> {
              // Where the ray leaves the room before it meets the floor, it points at the room's
              // edge.
              Solid room = new Solid("", size.times(0.5), 0, size, Color.TRANSPARENT, false);
              Vec3 back = camera.ray(pointer.pixel()).times(-1);
              double exit = room.entry(onFloor, back);
              return kind == ItemKind.PANEL && Double.isFinite(exit)
                  ? onFloor.plus(back.times(exit))
                  : onFloor;
            });
  }

  /**
   * Walls fill much of the view, so a wall moves only once it is selected; until then a drag on it
   * orbits.
   */
  @Override
  public Gesture press(Pointer pointer, Optional<Hit> hit, Runnable moved) {
    Document document = editor.document();
    Optional<Item> item = hit.map(Hit::item);
    boolean selected = item.filter(found -> document.selection().contains(found.id())).isPresent();
    if (pointer.shift()) {
      return new CameraGesture(
          pointer,
          pixels -> {
            pan(pixels);
            moved.run();
          },
          () -> item.ifPresent(found -> document.toggle(found.id())));
    }
    if (item.isEmpty() || !(selected || item.get() instanceof Device)) {
      return new CameraGesture(
          pointer,
          pixels -> {
            orbitOrPan(pixels);
            moved.run();
          },
          () -> document.select(item.map(Item::id).stream().toList()));
    }
    if (!selected) {
      document.select(Set.of(item.get().id()));
    }
    if (item.get() instanceof Panel panel && document.selection().size() == 1) {
      Optional<MountingFace> mount = MountingFace.under(document.scenario(), panel);
      if (mount.isPresent()) {
        return new WallSlideGesture(document, panel, mount.get(), camera, pointer);
      }
    }
    return new MoveGesture(document, item.get(), hit.orElseThrow().heightM(), pointer);
  }

  @Override
  public List<Node> underlay() {
    return renderer.map(sceneRenderer -> List.of(floor, sceneRenderer.node())).orElse(List.of());
  }

  @Override
  public void paint(
      RoomCanvas canvas, Scenario scenario, Set<String> selection, boolean standalone) {
    Theme theme = canvas.theme();
    SolidBuilder solids = new SolidBuilder(scenario, camera, theme, selection);
    List<Solid> devices = solids.devices(editor.beams().get());
    Painter3D painter = new Painter3D(canvas, camera, scenario);
    boolean usesScene3D = renderer.isPresent() && !standalone;
    if (usesScene3D) {
      floor.getGraphicsContext2D().clearRect(0, 0, floor.getWidth(), floor.getHeight());
      new Painter3D(
              new RoomCanvas(
                  floor.getGraphicsContext2D(), camera, theme, canvas.width(), canvas.height()),
              camera,
              scenario)
          .floor(theme.backdrop(), this::paintMap);
      renderer
          .get()
          .show(Stream.concat(solids.building().stream(), devices.stream()).toList(), camera);
    } else {
      painter.floor(standalone ? theme.floor() : theme.backdrop(), this::paintMap);
      painter.solids(solids.building());
    }
    painter.edges();
    scenario.items().stations().forEach(station -> new LobePainter(canvas, station).inSpace());
    editor.paintRays(canvas, scenario, selection);
    if (!usesScene3D) {
      painter.solids(devices);
    }
    scenario.items().stations().stream()
        .filter(station -> station.array().faces(camera.axes().eye()))
        .forEach(station -> painter.antennas(station, solids.shownHeightM(station)));
    scenario.items().ofKind(Device.class).stream()
        .filter(device -> selection.contains(device.id()))
        .forEach(painter::highlight);
  }

  private void paintMap(RoomCanvas canvas) {
    editor.drawnMap().ifPresent(layer -> floorMap.paint(canvas, camera, layer));
    new ZonePainter(canvas, editor.document().scenario(), editor.document().selection())
        .paint(editor.drawnMap().isPresent());
  }
}
