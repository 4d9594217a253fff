package org.risdesigner.channel;

import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.util.MathArrays;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.Kernels;
import org.risdesigner.scenario.PlanarArray;
import org.risdesigner.task.Progress;

/**
 * The fading across a panel whose elements lie under half a wavelength apart. It is a sum of
 * independent plane waves from all directions, so any two elements have the correlation
 * sin(kd)/(kd). The directions are the nodes of a quadrature over the sphere: Gauss–Legendre in the
 * cosine across the panel, and even steps round that axis.
 */
final class ScatteredWaves {
  /** More directions along one axis would change only the faint correlation of distant elements. */
  private static final int MAX_DIRECTIONS = 512;

  private static final GaussIntegratorFactory RULES = new GaussIntegratorFactory();

  private final PlanarArray grid;
  private final int rings;
  private final int turns;

  /** Each wave's amplitude, and the turn of its phase from one row to the next. */
  private final double[] amplitudes;

  private final ComplexVector rowSteps;

  /** The phase from one column to the next, which is the same for all waves of a ring. */
  private final double[] columnPhases;

  ScatteredWaves(PlanarArray grid, double wavelengthM) {
    this.grid = grid;
    double columnPhase = 2 * Math.PI * grid.columnSpacingM(wavelengthM) / wavelengthM;
    double rowPhase = 2 * Math.PI * grid.rowSpacingM(wavelengthM) / wavelengthM;
    rings =
        directions(Math.hypot((grid.columns() - 1) * columnPhase, (grid.rows() - 1) * rowPhase));
    turns = grid.rows() == 1 ? 1 : directions((grid.rows() - 1) * rowPhase);
    amplitudes = new double[rings * turns];
    rowSteps = new ComplexVector(rings * turns);
    columnPhases = new double[rings];
    GaussIntegrator rule = RULES.legendre(rings);
    for (int ring = 0; ring < rings; ring++) {
      double cosine = rule.getPoint(ring);
      columnPhases[ring] = columnPhase * cosine;
      for (int turn = 0; turn < turns; turn++) {
        double phase =
            rowPhase * Math.sqrt(1 - cosine * cosine) * Math.cos(Math.PI * (turn + 0.5) / turns);
        amplitudes[ring * turns + turn] = Math.sqrt(rule.getWeight(ring) / 2 / turns);
        rowSteps.set(ring * turns + turn, Math.cos(phase), Math.sin(phase));
      }
    }
  }

  /** A rule of n nodes is exact while the phase across the panel stays some way below 2n. */
  private static int directions(double phase) {
    return (int) Math.min(MAX_DIRECTIONS, Math.ceil(phase / 2 + 2 * Math.cbrt(phase) + 2));
  }

  int count() {
    return amplitudes.length;
  }

  /** Returns the field at each element, given an independent CN(0,1) value for each wave. */
  ComplexVector atElements(ComplexVector waves, Progress progress) {
    ComplexVector inRow = waves.copy().scale(amplitudes);
    ComplexVector ones = ComplexVector.ones(count());
    ComplexMatrix byRing = new ComplexMatrix(rings, grid.rows());
    for (int row = 0; row < grid.rows(); row++) {
      progress.checkpoint();
      for (int ring = 0; ring < rings; ring++) {
        Kernels.dot(inRow, ones, ring * turns, (ring + 1) * turns, byRing.row(ring), row);
      }
      Kernels.multiply(inRow, rowSteps, inRow, 0, count());
    }
    ComplexVector field = new ComplexVector(grid.size());
    ComplexVector phasors = new ComplexVector(rings);
    for (int column = 0; column < grid.columns(); column++) {
      progress.checkpoint();
      Kernels.loops().phasors(MathArrays.scale(column, columnPhases), phasors, 0, rings);
      field.paste(column * grid.rows(), byRing.combine(phasors));
    }
    return field;
  }
}
