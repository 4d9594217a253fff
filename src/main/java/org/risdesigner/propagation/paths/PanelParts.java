package org.risdesigner.propagation.paths;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.risdesigner.geometry.BuildingGeometry;
import org.risdesigner.propagation.AntennaArray;
import org.risdesigner.propagation.LinkPaths;
import org.risdesigner.propagation.PropagationPath;
import org.risdesigner.scenario.PlanarArray;
import org.risdesigner.scenario.Vec3;

/**
 * Cuts a panel into blocks where its elements see different things, as where a shadow's edge or a
 * wall runs across it. A block is halved until the paths to its rim are like those to its centre.
 */
public final class PanelParts {
  /** A block is halved if the paths to a point of it differ by this share of their power. */
  private static final double MAX_DIFFERENCE = 0.1;

  /** Differences among paths that are this much weaker than free space do not count. */
  private static final double NEGLIGIBLE_SHARE = 1e-4;

  /** A panel is cut into at most this many blocks each way, none narrower than a wavelength. */
  private static final int MAX_BLOCKS = 16;

  /** Traces the link with a piece of the panel in place of the whole. */
  public interface Tracer {
    /** Returns the paths that have at least this power share over their squared length. */
    List<PropagationPath> paths(AntennaArray piece, double minStrength);

    double tailGain(AntennaArray piece);
  }

  private record Block(int row, int column, int rows, int columns) {}

  private final LinkPaths whole;
  private final AntennaArray panel;
  private final BuildingGeometry building;
  private final Tracer tracer;
  private final List<LinkPaths.Part> parts = new ArrayList<>();

  /** The strength, as power share over squared length, that is negligible. */
  private final double negligible;

  /**
   * The narrowest block that a shadow may cut off. Without diffraction, rays give a shadow a sharp
   * edge, although the real one is as blurred as a Fresnel zone is wide. A finer cut would only
   * follow that artefact.
   */
  private final double finestM;

  private PanelParts(
      LinkPaths whole, BuildingGeometry building, Tracer tracer, boolean diffraction) {
    finestM =
        diffraction
            ? 0
            : Math.sqrt(
                    whole.from().wavelengthM()
                        * whole.from().position().distanceTo(whole.to().position()))
                / 2;
    this.whole = whole;
    this.building = building;
    this.tracer = tracer;
    panel = whole.panel();
    negligible =
        NEGLIGIBLE_SHARE / Math.pow(whole.from().position().distanceTo(whole.to().position()), 2);
  }

  /** Returns the link with its parts, if it needs any. */
  public static LinkPaths of(
      LinkPaths whole, BuildingGeometry building, Tracer tracer, boolean diffraction) {
    PanelParts cut = new PanelParts(whole, building, tracer, diffraction);
    PlanarArray grid = whole.panel().grid();
    cut.add(new Block(0, 0, grid.rows(), grid.columns()), whole.paths());
    return cut.parts.size() > 1 ? whole.withParts(List.copyOf(cut.parts)) : whole;
  }

  /** Tells whether a panel is large enough to be cut. */
  public static boolean canBeCut(AntennaArray panel) {
    PlanarArray grid = panel.grid();
    return canHalveColumns(panel, grid.columns()) || canHalveRows(panel, grid.rows());
  }

  private static boolean canHalveColumns(AntennaArray panel, int columns) {
    return canHalve(
        columns,
        panel.grid().columns(),
        panel.grid().columnSpacingM(panel.wavelengthM()) / panel.wavelengthM());
  }

  private static boolean canHalveRows(AntennaArray panel, int rows) {
    return canHalve(
        rows,
        panel.grid().rows(),
        panel.grid().rowSpacingM(panel.wavelengthM()) / panel.wavelengthM());
  }

  private static boolean canHalve(int count, int all, double spacingInWavelengths) {
    return count >= 2 && count * spacingInWavelengths >= 2 && 2 * count * MAX_BLOCKS > 3 * all;
  }

  private void add(Block block, List<PropagationPath> paths) {
    AntennaArray own = piece(block);
    boolean mayCutColumns = canHalveColumns(panel, block.columns());
    boolean mayCutRows = canHalveRows(panel, block.rows());
    // Most shadows have upright edges, and the narrow one of a column may miss the rim.
    boolean cutColumns =
        mayCutColumns
            && DoubleStream.of(0, 1, 0.25, 0.75)
                .anyMatch(
                    x ->
                        differs(
                            own,
                            paths,
                            probe(block, x, 0.5),
                            own.grid().widthM(panel.wavelengthM())));
    boolean cutRows =
        !cutColumns
            && mayCutRows
            && DoubleStream.of(0, 1)
                .anyMatch(
                    y ->
                        differs(
                            own,
                            paths,
                            probe(block, 0.5, y),
                            own.grid().heightM(panel.wavelengthM())));
    if (!cutColumns && !cutRows) {
      parts.add(new LinkPaths.Part(block.row(), block.column(), linkOf(own, paths, tailGain(own))));
      return;
    }
    int rows = cutRows ? block.rows() / 2 : 0;
    int columns = cutColumns ? block.columns() / 2 : 0;
    for (Block half :
        List.of(
            new Block(
                block.row(),
                block.column(),
                cutRows ? rows : block.rows(),
                cutColumns ? columns : block.columns()),
            new Block(
                block.row() + rows,
                block.column() + columns,
                block.rows() - rows,
                block.columns() - columns))) {
      add(half, tracer.paths(piece(half), 0));
    }
  }

  /** Returns the element of a block at shares of its width and height. */
  private AntennaArray probe(Block block, double x, double y) {
    return piece(
        new Block(
            block.row() + (int) (y * (block.rows() - 1)),
            block.column() + (int) (x * (block.columns() - 1)),
            1,
            1));
  }

  private AntennaArray piece(Block block) {
    PlanarArray grid = panel.grid();
    int first = block.column() * grid.rows() + block.row();
    int last = first + (block.columns() - 1) * grid.rows() + block.rows() - 1;
    Vec3 centre =
        grid.element(first, panel.wavelengthM())
            .plus(grid.element(last, panel.wavelengthM()))
            .times(0.5);
    return panel.withGrid(grid.withGrid(block.rows(), block.columns()).withCentre(centre));
  }

  private LinkPaths linkOf(AntennaArray piece, List<PropagationPath> paths, double tailGain) {
    boolean arrives = whole.to().isPanel();
    return new LinkPaths(
        arrives ? whole.from() : piece,
        arrives ? piece : whole.to(),
        paths,
        tailGain,
        Double.POSITIVE_INFINITY);
  }

  /**
   * Compares the amplitudes of the paths to a block's centre and to one of its elements. Distances
   * and angles are exact for each element anyway, so only what the building does is compared.
   */
  private boolean differs(
      AntennaArray centre, List<PropagationPath> paths, AntennaArray element, double extentM) {
    if (!inSight(centre, element)) {
      return true;
    }
    if (extentM / 2 < finestM) {
      return false;
    }
    double strongest = paths.stream().mapToDouble(StrongPaths::strength).max().orElse(0);
    // Paths with a tenth of the difference that counts are left out on both sides.
    double least = MAX_DIFFERENCE / 10 * Math.max(negligible, strongest);
    Map<Course, double[]> byCourse = new HashMap<>();
    List<List<PropagationPath>> both = List.of(paths, tracer.paths(element, least));
    for (int side = 0; side < 2; side++) {
      for (PropagationPath path : both.get(side)) {
        if (StrongPaths.strength(path) >= least) {
          double[] sums =
              byCourse.computeIfAbsent(
                  courseOf(path), course -> new double[] {0, 0, path.lengthM()});
          sums[side] += path.powerShare() / (sums[2] * sums[2]);
        }
      }
    }
    double difference = 0;
    double power = negligible;
    for (double[] sums : byCourse.values()) {
      difference += Math.pow(Math.sqrt(sums[0]) - Math.sqrt(sums[1]), 2);
      power += Math.max(sums[0], sums[1]);
    }
    return difference > MAX_DIFFERENCE * power;
  }

  private Course courseOf(PropagationPath path) {
    return Course.of(
        whole.to().isPanel() ? path.forwardWave(path.from()) : path.backwardWave(path.to()));
  }

  /** The tail changes slowly, so only the blocks beyond a wall get another: that of their rim. */
  private double tailGain(AntennaArray block) {
    if (inSight(panel, block)) {
      return whole.tailGain();
    }
    Block all = new Block(0, 0, panel.grid().rows(), panel.grid().columns());
    return tracer.tailGain(
        Stream.of(probe(all, 0, 0.5), probe(all, 1, 0.5), probe(all, 0.5, 0), probe(all, 0.5, 1))
            .filter(rim -> inSight(rim, block))
            .findFirst()
            .orElse(block));
  }

  private boolean inSight(AntennaArray first, AntennaArray second) {
    return building
        .grid()
        .isClear(
            Endpoint.target(first, building).point(), Endpoint.target(second, building).point());
  }
}
