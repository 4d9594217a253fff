package org.risdesigner.propagation.mean;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.risdesigner.geometry.Ray;
import org.risdesigner.geometry.Surface;
import org.risdesigner.propagation.AntennaArray;
import org.risdesigner.propagation.paths.FieldVector;

/** What the rays of one source leave in the cells of each layer. */
final class TrackSums {
  /** A track of the tail is sampled in steps of this many cells. */
  private static final double STEP_CELLS = 2;

  /** If the narrow and the wide mean differ by this share of their sum, each counts for half. */
  private static final double EDGE_CONTRAST = 0.2;

  /**
   * A path that passes further than this above or below a place often misses it, as over a cabinet.
   */
  private static final double PATH_HALF_M = 0.12;

  private final PlaceCells cells;
  private final List<TrackLayer> layers;
  private final AntennaArray source;

  /**
   * The rays' weights times the lengths of their tracks, for the paths that the tracer would list.
   */
  private final float[][] listed;

  /** The same for all other rays. */
  private final float[][] tail;

  /**
   * For a panel, the power share over the squared length of the strongest path through each cell,
   * with the panel's pattern.
   */
  private final float[][] strongest;

  /** For a panel, the mirrors of that path. */
  private final List<List<List<Surface>>> mirrors;

  TrackSums(PlaceCells cells, AntennaArray source) {
    this.cells = cells;
    this.source = source;
    layers = cells.layers();
    int forPanel = source.isPanel() ? 1 : 0;
    listed = layers.stream().map(layer -> new float[layer.cells()]).toArray(float[][]::new);
    tail = layers.stream().map(layer -> new float[layer.cells()]).toArray(float[][]::new);
    strongest =
        layers.stream().map(layer -> new float[forPanel * layer.cells()]).toArray(float[][]::new);
    mirrors =
        Stream.of(strongest)
            .<List<List<Surface>>>map(
                layer -> new ArrayList<>(Collections.nCopies(layer.length, List.of())))
            .toList();
  }

  DoubleSummaryStatistics heightsM() {
    return layers.stream().mapToDouble(TrackLayer::heightM).summaryStatistics();
  }

  /**
   * Adds a ray's track up to its next hit.
   *
   * @param departureGain the source's gain in the direction in which the ray has left it
   * @param phase a random share, from 0 to 1
   */
  void add(Branch branch, double departureGain, double phase) {
    Ray ray = branch.ray;
    FieldVector field = branch.field;
    double share = field == null ? 0 : field.uprightPower(ray.dz);
    double weight = field == null ? branch.weight : branch.losslessWeight * share;
    for (int k = 0; k < tail.length; k++) {
      TrackLayer layer = layers.get(k);
      double stepM = (field == null ? STEP_CELLS : 1) * layer.cellM();
      float[] own = field == null ? tail[k] : listed[k];
      float added = (float) (weight * stepM);
      layer.sample(
          ray,
          (field == null ? Kernel.TAIL : Kernel.LISTED).halfM(),
          stepM,
          phase,
          (cell, distanceM) -> own[cell] += added);
      if (share > 0 && notesPaths()) {
        notePath(k, branch, departureGain * share, phase);
      }
    }
  }

  /** One ray tells the gain of its whole path, so the strongest path needs no sum. */
  private void notePath(int layer, Branch branch, double share, double phase) {
    layers
        .get(layer)
        .sample(
            branch.ray,
            PATH_HALF_M,
            layers.get(layer).cellM(),
            phase,
            (cell, distanceM) -> {
              double lengthM = branch.lengthM + distanceM;
              float strength = (float) (share / (lengthM * lengthM));
              if (strength > strongest[layer][cell]) {
                strongest[layer][cell] = strength;
                mirrors.get(layer).set(cell, branch.mirrors);
              }
            });
  }

  /** Returns the gain to an antenna of 0 dBi at a place, given that of the straight path. */
  double gainAt(int place, double straightGain) {
    int layer = cells.layerOf(place);
    double aperture = source.wavelengthM() * source.wavelengthM() / (4 * Math.PI);
    double rest = straightGain + aperture * cells.density(place, tail[layer], Kernel.TAIL);
    double wide = rest + aperture * cells.density(place, listed[layer], Kernel.LISTED);
    if (wide == rest) {
      return rest;
    }
    double narrow = rest + aperture * cells.density(place, listed[layer], Kernel.BEAM_EDGE);
    double edge = Math.pow((narrow - wide) / (narrow + wide) / EDGE_CONTRAST, 2);
    return (wide + edge * edge * narrow) / (1 + edge * edge);
  }

  /** A panel aims along one path, so its rays note the strongest in each cell. */
  boolean notesPaths() {
    return source.isPanel();
  }

  /**
   * Returns the mirrors of the strongest reflected paths that pass near a place. They may not reach
   * the place itself.
   */
  Stream<List<Surface>> strongestMirrorsNear(int place) {
    return cells
        .nearestCells(place)
        .mapToObj(mirrors.get(cells.layerOf(place))::get)
        .filter(surfaces -> !surfaces.isEmpty())
        .distinct();
  }
}
