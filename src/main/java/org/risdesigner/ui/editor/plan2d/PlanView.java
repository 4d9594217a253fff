package org.risdesigner.ui.editor.plan2d;

import java.io.ByteArrayInputStream;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.Image;
import javafx.scene.paint.Color;
import org.risdesigner.io.scenario.FloorPlanImage;
import org.risdesigner.scenario.ArrayDevice;
import org.risdesigner.scenario.Device;
import org.risdesigner.scenario.FloorPlan;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.Item;
import org.risdesigner.scenario.Items;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.scenario.Zone;
import org.risdesigner.ui.common.CoalescingTask;
import org.risdesigner.ui.common.Theme;
import org.risdesigner.ui.editor.RoomPane;
import org.risdesigner.ui.editor.RoomView;
import org.risdesigner.ui.editor.drawing.Projection;
import org.risdesigner.ui.editor.drawing.RoomCanvas;
import org.risdesigner.ui.editor.drawing.ZonePainter;
import org.risdesigner.ui.editor.edits.ItemKind;
import org.risdesigner.ui.editor.gestures.CameraGesture;
import org.risdesigner.ui.editor.gestures.Gesture;
import org.risdesigner.ui.editor.gestures.MarqueeGesture;
import org.risdesigner.ui.editor.gestures.MoveGesture;
import org.risdesigner.ui.editor.gestures.Pointer;
import org.risdesigner.ui.editor.state.Document;
import org.risdesigner.ui.editor.state.EditorState;

/** The room from above. */
public final class PlanView implements RoomView {
  private static final double GRAB_PIXELS = 11;

  /** A larger picture would not fit a graphics card's texture. */
  private static final int MAX_PICTURE_PIXELS = 4096;

  private final EditorState editor;
  private final ObjectProperty<Optional<Picture>> picture =
      new SimpleObjectProperty<>(Optional.empty());
  private Viewport viewport = new Viewport(Point2D.ZERO, 1);
  private double width;
  private double height;

  /** A decoded floor plan, with the size of the file that it came from. */
  private record Picture(Image image, FloorPlanImage.Size size) {}

  private PlanView(EditorState editor) {
    this.editor = editor;
  }

  /** Builds the plan view. */
  public static RoomPane view(EditorState editor) {
    PlanView plan = new PlanView(editor);
    RoomPane view = new RoomPane("plan", editor, plan);
    plan.picture.subscribe(now -> view.repaint());
    CoalescingTask<Optional<FloorPlan>, Optional<Picture>> decoder =
        new CoalescingTask<>(
            editor.services().background(),
            source -> source.map(PlanView::decode),
            (source, decoded) -> plan.picture.set(decoded),
            editor.services().notifications()::failure);
    // Only a new image needs decoding, not a new place or scale.
    editor
        .document()
        .scenarioProperty()
        .map(
            scenario ->
                Optional.ofNullable(scenario.room().floorPlan())
                    .map(source -> FloorPlan.of(source.imageBase64(), 1)))
        .subscribe(decoder::request);
    return view;
  }

  private static Picture decode(FloorPlan source) {
    FloorPlanImage.Size size = FloorPlanImage.sizeOf(source);
    double limit =
        Math.max(size.width(), size.height()) > MAX_PICTURE_PIXELS ? MAX_PICTURE_PIXELS : 0;
    Image image =
        new Image(new ByteArrayInputStream(FloorPlanImage.bytes(source)), limit, limit, true, true);
    if (image.isError()) {
      throw new InvalidInputException(
          "The floor plan's picture is damaged and cannot be shown. Load it again, as an RGB PNG or"
              + " JPEG.");
    }
    return new Picture(image, size);
  }

  @Override
  public boolean showsHeights() {
    return false;
  }

  @Override
  public Projection projection() {
    return viewport;
  }

  @Override
  public void resize(double newWidth, double newHeight) {
    viewport = viewport.panned(new Point2D(newWidth - width, newHeight - height).multiply(0.5));
    width = newWidth;
    height = newHeight;
  }

  @Override
  public void fit(Scenario scenario) {
    viewport = Viewport.fitting(scenario, width, height);
  }

  @Override
  public void zoom(Point2D pixel, double factor) {
    viewport = viewport.zoomed(pixel, factor);
  }

  @Override
  public void pan(Point2D pixels) {
    viewport = viewport.panned(pixels);
  }

  @Override
  public Vec2 heading(Point2D arrow) {
    return new Vec2(arrow.getX(), -arrow.getY());
  }

  @Override
  public Optional<Hit> pick(Scenario scenario, Point2D pixel) {
    Vec2 point = viewport.toFloor(pixel, 0);
    double grab = GRAB_PIXELS / viewport.scale();
    Items items = scenario.items();
    return nearest(items.ofKind(Device.class), grab, device -> distance(scenario, device, point))
        .or(
            () ->
                nearest(
                    items.openings(),
                    grab / 2,
                    opening ->
                        opening.lineIn(items.wallOf(opening)).distanceTo(point)
                            - items.wallOf(opening).slab().thicknessM() / 2))
        .or(
            () ->
                nearest(
                    items.walls(),
                    grab / 2,
                    wall -> wall.line().distanceTo(point) - wall.slab().thicknessM() / 2))
        .or(
            () ->
                nearest(
                    items.obstacles().stream().filter(box -> box.covers(point, grab / 2)).toList(),
                    Double.MAX_VALUE,
                    box -> box.size().x() * box.size().y()))
        .or(() -> items.zones().stream().filter(zone -> isPicked(zone, pixel, grab)).findFirst())
        .map(item -> new Hit(item, 0));
  }

  /**
   * A zone is picked by its name or its edge, so that a drag inside it can still select what stands
   * there.
   */
  private boolean isPicked(Zone zone, Point2D pixel, double grabM) {
    Vec2 point = viewport.toFloor(pixel, 0);
    return ZonePainter.labelOf(zone, viewport).area().contains(pixel)
        || zone.outline().stream().anyMatch(side -> side.distanceTo(point) < grabM / 2);
  }

  private double distance(Scenario scenario, Device device, Vec2 point) {
    if (device instanceof ArrayDevice array) {
      Segment face =
          new Segment(
              viewport.across(array, scenario.radio(), 0.1).floor(),
              viewport.across(array, scenario.radio(), 0.9).floor());
      return face.distanceTo(
          point.minus(
              array
                  .array()
                  .heading()
                  .times(DevicePainter.PANEL_DEPTH_PIXELS / 2 / viewport.scale())));
    }
    return device.position().floor().distanceTo(point);
  }

  private static <T extends Item> Optional<Item> nearest(
      List<T> items, double within, ToDoubleFunction<T> distance) {
    return items.stream()
        .filter(item -> distance.applyAsDouble(item) < within)
        .min(Comparator.comparingDouble(distance))
        .map(Item.class::cast);
  }

  @Override
  public Vec3 spotFor(Scenario scenario, Pointer pointer, ItemKind kind) {
    return pointer.at(0).at(0);
  }

  @Override
  public Gesture press(Pointer pointer, Optional<Hit> hit, Runnable moved) {
    Document document = editor.document();
    if (hit.isEmpty()) {
      return new MarqueeGesture(document, pointer);
    }
    Item item = hit.get().item();
    if (pointer.shift()) {
      return new CameraGesture(pointer, pixels -> {}, () -> document.toggle(item.id()));
    }
    if (!document.selection().contains(item.id())) {
      document.select(Set.of(item.id()));
    }
    return new MoveGesture(document, item, 0, pointer);
  }

  @Override
  public List<Node> underlay() {
    return List.of();
  }

  @Override
  public void paint(
      RoomCanvas canvas, Scenario scenario, Set<String> selection, boolean standalone) {
    GraphicsContext graphics = canvas.graphics();
    Theme theme = canvas.theme();
    graphics.setFill(standalone ? theme.floor() : theme.backdrop());
    graphics.fillRect(0, 0, canvas.width(), canvas.height());
    List<Vec3> floor = RoomCanvas.at(scenario.room().corners(), 0);
    Rulers.floor(canvas, scenario.room());
    editor
        .drawnMap()
        .ifPresent(
            layer -> {
              Vec2 size = layer.map().grid().size();
              Point2D corner = viewport.toScreen(new Vec3(0, size.y(), 0));
              graphics.drawImage(
                  layer.image(),
                  corner.getX(),
                  corner.getY(),
                  size.x() * viewport.scale(),
                  size.y() * viewport.scale());
            });
    FloorPlan traced = scenario.room().floorPlan();
    if (traced != null) {
      picture
          .get()
          .ifPresent(
              decoded -> {
                double scale = traced.metresPerPixel() * viewport.scale();
                Point2D corner = viewport.toScreen(traced.origin().at(0));
                graphics.setGlobalAlpha(traced.opacity());
                graphics.drawImage(
                    decoded.image(),
                    corner.getX(),
                    corner.getY() - decoded.size().height() * scale,
                    decoded.size().width() * scale,
                    decoded.size().height() * scale);
                graphics.setGlobalAlpha(1);
              });
    }
    canvas.polygon(floor, Color.TRANSPARENT, theme.muted(), 1);
    new ZonePainter(canvas, scenario, selection).paint(editor.drawnMap().isPresent());
    new BuildingPainter(canvas, scenario, selection).paint(editor.drawnMap().isPresent());
    editor.paintRays(canvas, scenario, selection);
    new DevicePainter(canvas, scenario, selection).paint(editor.beams().get());
  }

  @Override
  public List<Rectangle2D> frame(RoomCanvas canvas) {
    return Rulers.strips(canvas);
  }

  @Override
  public void paintFrame(RoomCanvas canvas) {
    Rulers.paint(canvas);
  }
}
