package org.risdesigner.optimize.turns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.risdesigner.linalg.Kernels;
import org.risdesigner.linalg.RealLinearSystem;

/**
 * Minimises c·x with A·x = b and x ≥ 0 by the revised simplex method. Columns come and go, and
 * their costs change, between one solve and the next. Commons Math's solver can do neither that nor
 * give the duals.
 */
final class Simplex {
  private static final double TOLERANCE = 1e-9;
  private static final int PIVOTS_PER_ROW = 50;

  /** One variable. Its entries are kept scaled to a largest one of 1. */
  static final class Column {
    private final int[] rows;
    private final double[] entries;
    private final double scale;
    private double cost;

    /** Its place in the basis, or −1. */
    private int place = -1;

    Column(double cost, double[] dense) {
      rows = IntStream.range(0, dense.length).filter(row -> dense[row] != 0).toArray();
      scale = 1 / Arrays.stream(dense).map(Math::abs).max().orElseThrow();
      entries = Arrays.stream(rows).mapToDouble(row -> scale * dense[row]).toArray();
      this.cost = scale * cost;
    }

    void setCost(double value) {
      cost = scale * value;
    }

    private double times(double[] byRow) {
      double sum = 0;
      for (int k = 0; k < rows.length; k++) {
        sum += entries[k] * byRow[rows[k]];
      }
      return sum;
    }
  }

  private final double[] rightSide;
  private final Work work;
  private final List<Column> columns = new ArrayList<>();
  private final Column[] basis;
  private final double[][] inverse;
  private final double[] values;
  private final double[] duals;
  private int pivotsSinceInversion;

  /**
   * Starts from the columns of the identity matrix, in their order, and a b that is not negative.
   */
  Simplex(List<Column> identity, double[] rightSide, Work work) {
    this.rightSide = rightSide;
    this.work = work;
    columns.addAll(identity);
    basis = identity.toArray(Column[]::new);
    inverse = new double[basis.length][basis.length];
    values = rightSide.clone();
    duals = new double[basis.length];
    for (int row = 0; row < basis.length; row++) {
      basis[row].place = row;
      inverse[row][row] = 1;
    }
  }

  void add(Column column) {
    columns.add(column);
  }

  /** Removes columns that are not in the basis. */
  void removeAll(Set<Column> unused) {
    columns.removeIf(unused::contains);
  }

  boolean isInBasis(Column column) {
    return column.place >= 0;
  }

  double valueOf(Column column) {
    return column.place < 0 ? 0 : column.scale * values[column.place];
  }

  double dual(int row) {
    return duals[row];
  }

  double reducedCost(Column column) {
    return column.cost - column.times(duals);
  }

  double objective() {
    double sum = 0;
    for (int row = 0; row < basis.length; row++) {
      sum += basis[row].cost * values[row];
    }
    return sum;
  }

  void solve() {
    for (int pivots = 0; pivots < PIVOTS_PER_ROW * basis.length; pivots++) {
      work.add(basis.length * (basis.length + columns.size() / 4.0));
      if (pivotsSinceInversion > 2 * basis.length) {
        invert();
      }
      updateDuals();
      Column entering = null;
      double least = -TOLERANCE * objective();
      for (Column column : columns) {
        double reduced = column.place < 0 ? reducedCost(column) : 0;
        entering = reduced < least ? column : entering;
        least = Math.min(least, reduced);
      }
      if (entering == null || !pivot(entering)) {
        return;
      }
    }
  }

  private void updateDuals() {
    Arrays.fill(duals, 0);
    for (int place = 0; place < basis.length; place++) {
      for (int row = 0; row < basis.length; row++) {
        duals[row] += basis[place].cost * inverse[place][row];
      }
    }
  }

  private boolean pivot(Column entering) {
    double[] direction = new double[basis.length];
    Arrays.setAll(direction, place -> entering.times(inverse[place]));
    // Of the rows that block the step almost first, the largest pivot leaves (Harris's rule).
    double longest = Double.POSITIVE_INFINITY;
    for (int place = 0; place < basis.length; place++) {
      longest =
          direction[place] > TOLERANCE
              ? Math.min(longest, (values[place] + 1e-12) / direction[place])
              : longest;
    }
    int leaving = -1;
    for (int place = 0; place < basis.length; place++) {
      if (direction[place] > (leaving < 0 ? TOLERANCE : direction[leaving])
          && values[place] <= longest * direction[place]) {
        leaving = place;
      }
    }
    if (leaving < 0) {
      return false;
    }
    MathArrays.scaleInPlace(1 / direction[leaving], inverse[leaving]);
    values[leaving] /= direction[leaving];
    for (int place = 0; place < basis.length; place++) {
      if (place != leaving && direction[place] != 0) {
        values[place] = Math.max(0, values[place] - direction[place] * values[leaving]);
        for (int row = 0; row < basis.length; row++) {
          inverse[place][row] -= direction[place] * inverse[leaving][row];
        }
      }
    }
    basis[leaving].place = -1;
    basis[leaving] = entering;
    entering.place = leaving;
    pivotsSinceInversion++;
    return true;
  }

  /** Inverts the basis anew, which removes the rounding errors of the pivots. */
  private void invert() {
    pivotsSinceInversion = 0;
    double[][] transposed = new double[basis.length][basis.length];
    for (Column column : basis) {
      for (int k = 0; k < column.rows.length; k++) {
        transposed[column.place][column.rows[k]] = column.entries[k];
      }
    }
    RealLinearSystem system = RealLinearSystem.of(transposed).orElse(null);
    for (int place = 0; system != null && place < basis.length; place++) {
      double[] unit = new double[basis.length];
      unit[place] = 1;
      double[] row = system.solve(unit);
      double value = Kernels.inner(row, rightSide);
      if (Double.isFinite(value)) {
        inverse[place] = row;
        values[place] = Math.max(0, value);
      }
    }
  }
}
