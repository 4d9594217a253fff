package org.risdesigner.channel;

import java.util.ArrayList;
import java.util.List;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.propagation.AntennaArray;
import org.risdesigner.propagation.AntennaPattern;
import org.risdesigner.propagation.Wavefront;
import org.risdesigner.scenario.PlanarArray;
import org.risdesigner.scenario.Vec3;

/**
 * What a panel radiates in every direction, tabulated so that a map with many paths need not sum
 * over all elements for each.
 *
 * <p>A room lies in the near field of a whole panel, but in the far field of a small block of it.
 * So the panel is cut into blocks. Each block's far field is looked up for its own direction, and
 * the blocks are added with their exact distances. The farther a path comes from, the larger the
 * blocks can be.
 */
final class PanelFarField {
  /**
   * The table has this many directions across each block's main beam, from its peak to its first
   * null.
   */
  private static final int OVERSAMPLING = 4;

  /**
   * A block's centre, and its far field: for each direction, the real and imaginary part of each
   * stream.
   */
  private record Block(Vec3 centre, float[] field) {}

  private final AntennaArray panel;
  private final PlanarArray.Axes axes;
  private final int streams;
  private final double wavenumber;
  private final Side across;
  private final Side up;
  private final List<Block> blocks = new ArrayList<>();

  /**
   * Tabulates a field, given as streams × elements, in blocks of at most {@code blockSide} elements
   * on each side. The wavenumber is that of the field's subband.
   */
  PanelFarField(AntennaArray panel, ComplexMatrix field, int blockSide, double wavenumber) {
    this.wavenumber = wavenumber;
    this.panel = panel;
    PlanarArray grid = panel.grid();
    double wavelength = panel.wavelengthM();
    axes = grid.axes();
    streams = field.rows();
    across =
        Side.of(
            grid.columns(), blockSide, grid.columnSpacingM(wavelength), 2 * Math.PI / wavenumber);
    up = Side.of(grid.rows(), blockSide, grid.rowSpacingM(wavelength), 2 * Math.PI / wavenumber);
    // Rows are numbered downwards, against the axis that points up.
    ComplexMatrix alongRows = across.steering(1);
    ComplexMatrix alongColumns = up.steering(-1);
    for (int column = 0; column < grid.columns(); column += across.elements()) {
      for (int row = 0; row < grid.rows(); row += up.elements()) {
        Vec3 centre =
            grid.element(column * grid.rows() + row, wavelength)
                .plus(axes.across().times(across.halfLengthM()))
                .minus(axes.up().times(up.halfLengthM()));
        float[] table = new float[2 * streams * across.directions() * up.directions()];
        for (int j = 0; j < streams; j++) {
          store(
              alongRows.timesTransposed(
                  alongColumns.timesTransposed(block(field.row(j), column, row))),
              j,
              table);
        }
        blocks.add(new Block(centre, table));
      }
    }
  }

  /**
   * One side of a block, and the directions that are tabulated along it: their sines run from −1 to
   * 1.
   */
  private record Side(int elements, double spacingM, double wavelengthM, int directions) {
    static Side of(int allElements, int maxElements, double spacingM, double wavelengthM) {
      int elements = (int) Math.ceil(allElements / Math.ceil((double) allElements / maxElements));
      return new Side(
          elements,
          spacingM,
          wavelengthM,
          2 + (int) (2 * OVERSAMPLING * elements * spacingM / wavelengthM));
    }

    double halfLengthM() {
      return (elements - 1) * spacingM / 2;
    }

    /** Returns the variance of the elements' positions. */
    double variance() {
      return (elements * elements - 1) * spacingM * spacingM / 12;
    }

    /** Returns the table's fractional index for the sine of an angle. */
    double indexOf(double sine) {
      return Math.min((sine + 1) / 2, 1 - 1e-12) * (directions - 1);
    }

    /**
     * Returns each element's phase factor in each direction. The outer elements are amplified to
     * make up for the amplitude that linear interpolation takes from them.
     */
    ComplexMatrix steering(int sign) {
      double step = 2.0 / (directions - 1);
      return new ComplexMatrix(
          directions,
          elements,
          direction -> {
            ComplexVector row = new ComplexVector(elements);
            for (int n = 0; n < elements; n++) {
              double wavenumberTimesPosition =
                  2 * Math.PI / wavelengthM * sign * (n * spacingM - halfLengthM());
              double half = wavenumberTimesPosition * step / 2;
              double compensation = half == 0 ? 1 : Math.pow(half / Math.sin(half), 2);
              double phase = wavenumberTimesPosition * (direction * step - 1);
              row.set(n, compensation * Math.cos(phase), compensation * Math.sin(phase));
            }
            return row;
          });
    }
  }

  /** Returns one stream's field on a block, as columns × rows, with zeros beyond the panel. */
  private ComplexMatrix block(ComplexVector field, int firstColumn, int firstRow) {
    int rows = panel.grid().rows();
    return new ComplexMatrix(
        across.elements(),
        up.elements(),
        c -> {
          int start = (firstColumn + c) * rows;
          return start < field.length()
              ? field
                  .slice(start + firstRow, start + Math.min(rows, firstRow + up.elements()))
                  .slice(0, up.elements())
              : new ComplexVector(up.elements());
        });
  }

  private void store(ComplexMatrix farField, int stream, float[] table) {
    for (int i = 0; i < across.directions(); i++) {
      for (int k = 0; k < up.directions(); k++) {
        int at = 2 * (streams * (i * up.directions() + k) + stream);
        table[at] = (float) farField.re(i, k);
        table[at + 1] = (float) farField.im(i, k);
      }
    }
  }

  /**
   * Adds what each stream delivers along one path.
   *
   * @param wave the receiver's wave as it arrives at the panel
   * @param amplitude the amplitude of the ray from the panel's centre, whose length is {@code
   *     lengthM}
   */
  void addTo(
      ComplexVector received, Wavefront wave, double amplitude, double lengthM, double fieldPhase) {

    double halfExponent = ((AntennaPattern.Cosine) panel.pattern()).exponent() / 2;
    for (Block block : blocks) {
      Vec3 offset = axes.toLocal(wave.apparentSource(block.centre()).minus(block.centre()));
      double distance = offset.length();
      double sideways = offset.y() / distance;
      double upwards = offset.z() / distance;
      // The wavefront's curvature lengthens the mean path to the block's elements.
      double detour =
          (across.variance() * (1 - sideways * sideways) + up.variance() * (1 - upwards * upwards))
              / (2 * distance);
      double phase = fieldPhase - wavenumber * (distance + detour);
      double distanceRatio = lengthM / distance;
      double size = amplitude * distanceRatio * (1 + halfExponent * (distanceRatio - 1));
      interpolate(
          block.field(),
          across.indexOf(sideways),
          up.indexOf(upwards),
          size * Math.cos(phase),
          size * Math.sin(phase),
          received);
    }
  }

  /** Adds the table's value at a fractional index, times {@code re + j·im}, for each stream. */
  private void interpolate(
      float[] table, double i, double k, double re, double im, ComplexVector received) {
    double right = i - (int) i;
    double above = k - (int) k;
    int nextK = 2 * streams;
    int nextI = nextK * up.directions();
    double w00 = (1 - right) * (1 - above);
    double w01 = (1 - right) * above;
    double w10 = right * (1 - above);
    double w11 = right * above;
    for (int j = 0, at = ((int) i) * nextI + ((int) k) * nextK; j < streams; j++, at += 2) {
      double valueRe =
          w00 * table[at]
              + w01 * table[at + nextK]
              + w10 * table[at + nextI]
              + w11 * table[at + nextI + nextK];
      double valueIm =
          w00 * table[at + 1]
              + w01 * table[at + nextK + 1]
              + w10 * table[at + nextI + 1]
              + w11 * table[at + nextI + nextK + 1];
      received.re()[j] += re * valueRe - im * valueIm;
      received.im()[j] += re * valueIm + im * valueRe;
    }
  }
}
