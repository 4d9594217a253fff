package org.risdesigner.propagation.mean;

/** The space round a place over which tracks are averaged. */
enum Kernel {
  /** The tail changes slowly, so it is averaged widely. */
  TAIL(TrackLayer.HALF_THICKNESS_M, 4.5),

  /**
   * The beam of one path, as through a door, has sharp edges. So listed paths are added up in a
   * thin layer.
   */
  LISTED(0.3, 4.5),

  /** Near the edge of such a beam, only a few cells count. */
  BEAM_EDGE(0.3, 1.3);

  private final double halfM;
  private final double radiusCells;

  Kernel(double halfM, double radiusCells) {
    this.halfM = halfM;
    this.radiusCells = radiusCells;
  }

  /** Returns how far it reaches above and below the place. */
  double halfM() {
    return halfM;
  }

  /**
   * Returns the weight of a cell, which falls to almost nothing at the radius. The rest is for a
   * place in a nook that sees no nearer cell.
   */
  double weight(double columns, double rows) {
    double falling = radiusCells * radiusCells - columns * columns - rows * rows;
    return (falling + Math.abs(falling)) / 2 + 1e-4;
  }
}
