package org.risdesigner.propagation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.math3.analysis.function.Sinc;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.jspecify.annotations.Nullable;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.Kernels;
import org.risdesigner.scenario.Vec3;

/**
 * Base stations whose antennas fade together, because some lie under half a wavelength apart. All
 * pairs of their antennas have the correlation sin(kd)/(kd). Any other station stands alone, and
 * its antennas fade independently, as in the paper.
 */
public final class CloseAntennas {
  /** An eigenvalue below this is a rounding error, so antennas at one point fade exactly alike. */
  private static final double LEAST_EIGENVALUE = 1e-10;

  private final List<AntennaArray> stations;

  /**
   * The symmetric root of the correlation matrix, which has no rows if the antennas are
   * independent.
   */
  private final double[][] root;

  private CloseAntennas(List<AntennaArray> stations) {
    this.stations = stations;
    AntennaArray first = stations.get(0);
    root =
        stations.size() == 1 && !first.grid().isDense(first.wavelengthM())
            ? new double[0][]
            : root(
                stations.stream()
                    .flatMap(station -> station.grid().elements(first.wavelengthM()))
                    .toList(),
                first.wavelengthM());
  }

  /** Returns, by a station's id, the stations with which it fades. */
  public static Map<String, CloseAntennas> of(List<AntennaArray> stations) {
    List<List<AntennaArray>> clusters = new ArrayList<>();
    for (AntennaArray station : stations) {
      List<List<AntennaArray>> near =
          clusters.stream()
              .filter(
                  cluster ->
                      cluster.stream()
                          .anyMatch(
                              other ->
                                  station.grid().isCloseTo(other.grid(), station.wavelengthM())))
              .toList();
      clusters.removeAll(near);
      clusters.add(
          stations.stream()
              .filter(
                  other ->
                      other.equals(station)
                          || near.stream().anyMatch(cluster -> cluster.contains(other)))
              .toList());
    }
    Map<String, CloseAntennas> byId = new HashMap<>();
    clusters.stream()
        .map(CloseAntennas::new)
        .forEach(close -> close.stations.forEach(station -> byId.put(station.id(), close)));
    return byId;
  }

  private static double[][] root(List<Vec3> antennas, double wavelengthM) {
    int size = antennas.size();
    DMatrixRMaj correlation =
        new DMatrixRMaj(
            antennas.stream()
                .map(
                    one ->
                        antennas.stream()
                            .mapToDouble(
                                other ->
                                    new Sinc(true).value(2 * one.distanceTo(other) / wavelengthM))
                            .toArray())
                .toArray(double[][]::new));
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, true, true);
    eigen.decompose(correlation);
    double[][] root = new double[size][size];
    for (int k = 0; k < size; k++) {
      double value = eigen.getEigenvalue(k).real;
      double[] vector = Objects.requireNonNull(eigen.getEigenVector(k)).data;
      for (int i = 0; i < size && value > LEAST_EIGENVALUE; i++) {
        for (int j = 0; j < size; j++) {
          root[i][j] += Math.sqrt(value) * vector[i] * vector[j];
        }
      }
    }
    return root;
  }

  /** Returns the id that selects the fading of all these antennas. */
  public String id() {
    return stations.get(0).id();
  }

  public int size() {
    return stations.stream().mapToInt(station -> station.grid().size()).sum();
  }

  private int firstAntennaOf(AntennaArray station) {
    return stations.stream()
        .takeWhile(other -> !other.id().equals(station.id()))
        .mapToInt(other -> other.grid().size())
        .sum();
  }

  /** Turns independent values for all these antennas into the fading at one station's antennas. */
  public ComplexVector fadingAt(AntennaArray station, ComplexVector independent) {
    if (root.length == 0) {
      return independent;
    }
    ComplexVector fading = new ComplexVector(station.grid().size());
    int first = firstAntennaOf(station);
    for (int m = 0; m < fading.length(); m++) {
      fading.set(
          m,
          Kernels.inner(root[first + m], independent.re()),
          Kernels.inner(root[first + m], independent.im()));
    }
    return fading;
  }

  /**
   * Returns the streams from which one antenna's fading is drawn, each named by a station's id and
   * an antenna's index.
   */
  public FadingMix mixOf(AntennaArray station, int antenna) {
    if (root.length == 0) {
      return FadingMix.alone(station.id() + "\n" + antenna);
    }
    double[] weights = root[firstAntennaOf(station) + antenna];
    List<FadingMix.Term> terms = new ArrayList<>();
    for (AntennaArray other : stations) {
      for (int m = 0; m < other.grid().size(); m++) {
        terms.add(new FadingMix.Term(other.id() + "\n" + m, weights[terms.size()]));
      }
    }
    return new FadingMix(terms);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CloseAntennas close && stations.equals(close.stations);
  }

  @Override
  public int hashCode() {
    return stations.hashCode();
  }
}
