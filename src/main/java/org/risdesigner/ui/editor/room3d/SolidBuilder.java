package org.risdesigner.ui.editor.room3d;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.scene.paint.Color;
import org.risdesigner.scenario.ArrayDevice;
import org.risdesigner.scenario.BuildingPart;
import org.risdesigner.scenario.Obstacle;
import org.risdesigner.scenario.Opening;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.scenario.Wall;
import org.risdesigner.ui.common.Theme;
import org.risdesigner.ui.editor.drawing.BeamLayer;
import org.risdesigner.ui.editor.drawing.RoomCanvas;

/**
 * Turns a scenario into solids. Devices are enlarged until they can be seen, and take their true
 * size as the camera nears.
 */
record SolidBuilder(Scenario scenario, OrbitCamera camera, Theme theme, Set<String> selection) {
  private static final double MIN_THICKNESS_M = 0.04;

  /** Returns the walls, doors, windows and obstacles. */
  List<Solid> building() {
    Map<String, List<Opening>> holes =
        scenario.items().openings().stream()
            .filter(Opening::open)
            .collect(Collectors.groupingBy(Opening::wallId));
    List<Solid> solids = new ArrayList<>();
    for (Wall wall : scenario.items().walls()) {
      solids.addAll(solidParts(wall, holes.getOrDefault(wall.id(), List.of())));
    }
    for (Opening opening : scenario.items().openings()) {
      Wall wall = scenario.items().wallOf(opening);
      solids.add(
          slab(
              opening,
              opening.lineIn(wall),
              opening.sillM(),
              opening.slab().heightM(),
              Math.max(MIN_THICKNESS_M, wall.slab().thicknessM()) + MIN_THICKNESS_M,
              opening.open() ? 0.06 : 0.5));
    }
    for (Obstacle box : scenario.items().obstacles()) {
      double height = box.slab().heightM();
      solids.add(
          new Solid(
              box.id(),
              box.centre().at(height / 2),
              box.azimuthDeg(),
              box.size().at(height),
              colour(box, 0.5),
              false));
    }
    return solids;
  }

  /** Returns the base station, each tile of each panel, and the users. */
  List<Solid> devices(BeamLayer beams) {
    List<Solid> solids = new ArrayList<>();
    scenario
        .items()
        .stations()
        .forEach(station -> solids.add(plate(station, 0, 1, -8, theme.text())));
    Map<String, List<BeamLayer.Piece>> tiles = beams.tilesOf(scenario);
    for (Panel panel : scenario.items().panels()) {
      List<BeamLayer.Piece> panelTiles = tiles.getOrDefault(panel.id(), List.of());
      double gap = panelTiles.size() > 12 ? 0 : 0.012;
      // A transmitting panel shows on both faces of its wall.
      double wallPixels =
          scenario.items().walls().stream()
                  .filter(
                      wall ->
                          wall.line().distanceTo(panel.position().floor())
                              < wall.slab().thicknessM())
                  .mapToDouble(wall -> wall.slab().thicknessM())
                  .max()
                  .orElse(0)
              / camera.metresPerPixel(panel.position());
      for (double pixels :
          panel.transmits() ? new double[] {3, -3 - wallPixels} : new double[] {3}) {
        panelTiles.forEach(
            tile ->
                solids.add(
                    plate(
                        panel,
                        tile.from() + gap,
                        tile.to() - gap,
                        pixels,
                        BeamLayer.colourOf(tile, scenario, theme))));
      }
    }
    List<User> users = scenario.items().users();
    for (int i = 0; i < users.size(); i++) {
      double diameter = 15 * camera.metresPerPixel(users.get(i).position());
      solids.add(
          new Solid(
              users.get(i).id(),
              users.get(i).position(),
              0,
              new Vec3(diameter, diameter, diameter),
              Theme.user(i),
              true));
    }
    return solids;
  }

  /** Returns the height at which an array is drawn. */
  double shownHeightM(ArrayDevice device) {
    double width = camera.shownWidthM(device, scenario.radio());
    double inProportion = width * device.array().rows() / device.array().columns();
    double trueHeightM = device.array().heightM(scenario.radio().wavelengthM());
    return Math.max(
        Math.max(trueHeightM, 11 * camera.metresPerPixel(device.position())),
        Math.min(width, inProportion));
  }

  /**
   * Makes a solid for a part of an array's face. It extends {@code pixels} in front of the array's
   * plane, or behind it if that is negative.
   */
  private Solid plate(ArrayDevice device, double from, double to, double pixels, Color colour) {
    double depth = pixels * camera.metresPerPixel(device.position());
    Vec3 centre =
        camera
            .across(device, scenario.radio(), (from + to) / 2)
            .plus(device.array().axes().front().times(depth / 2));
    Vec3 size =
        new Vec3(
            Math.abs(depth),
            Math.max(1e-4, to - from) * camera.shownWidthM(device, scenario.radio()),
            shownHeightM(device));
    return new Solid(
        device.id(),
        centre,
        device.array().azimuthDeg(),
        device.array().tiltDeg(),
        size,
        colour,
        false);
  }

  /** Cuts a wall into the pieces that stand beside, above and below its open doors and windows. */
  private List<Solid> solidParts(Wall wall, List<Opening> holes) {
    Segment line = wall.line();
    double top = wall.slab().heightM();
    List<Solid> parts = new ArrayList<>();
    double done = 0;
    for (Opening hole :
        holes.stream().sorted(Comparator.comparingDouble(Opening::offsetM)).toList()) {
      double from = Math.max(done, Math.min(line.length(), hole.offsetM() - hole.widthM() / 2));
      double to = Math.max(from, Math.min(line.length(), hole.offsetM() + hole.widthM() / 2));
      addPiece(parts, wall, done, from, 0, top);
      addPiece(parts, wall, from, to, 0, Math.min(top, hole.sillM()));
      addPiece(parts, wall, from, to, hole.sillM() + hole.slab().heightM(), top);
      done = to;
    }
    addPiece(parts, wall, done, line.length(), 0, top);
    return parts;
  }

  private void addPiece(
      List<Solid> parts, Wall wall, double fromM, double toM, double bottomM, double topM) {
    if (toM > fromM + 1e-6 && topM > bottomM) {
      parts.add(
          slab(
              wall,
              new Segment(wall.line().pointAt(fromM), wall.line().pointAt(toM)),
              bottomM,
              topM - bottomM,
              wall.slab().thicknessM(),
              0.26));
    }
  }

  private Solid slab(
      BuildingPart part,
      Segment line,
      double baseM,
      double height,
      double thicknessM,
      double opacity) {
    return new Solid(
        part.id(),
        line.middle().at(baseM + height / 2),
        line.direction().azimuthDeg(),
        new Vec3(line.length(), Math.max(MIN_THICKNESS_M, thicknessM), height),
        colour(part, opacity),
        false);
  }

  private Color colour(BuildingPart part, double opacity) {
    return selection.contains(part.id())
        ? RoomCanvas.withOpacity(theme.accent(), 0.5)
        : RoomCanvas.withOpacity(theme.of(part.slab().material()), opacity);
  }
}
