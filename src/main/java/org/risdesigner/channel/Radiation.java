package org.risdesigner.channel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.Kernels;
import org.risdesigner.scenario.ArrayDevice;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.Vec3;

/**
 * What a precoder and the panels' phases send to any point of the room.
 *
 * <p>The links from the base station to the panels are the drawn ones, for which the phases were
 * found. A point's own links are those of a user standing there: the rays add up in amplitude, and
 * the scattered parts with their mean power. So where nothing scatters, this is exactly the
 * optimizer's signal; elsewhere it lacks what the optimizer makes of one user's own fading.
 */
public final class Radiation {
  /**
   * The mean power of each stream at a point, in watts.
   *
   * @param directW what would arrive if the panels reflected nothing
   */
  public record Reception(double[] totalW, double[] directW) {}

  /** What leaves a panel's elements, a row per stream, and its squared modulus. */
  private record Source(Panel panel, ComplexMatrix field, List<double[]> power) {}

  private final Scenario scenario;
  private final Building building;
  private final DirectLinks direct;
  private final ComplexMatrix beams;
  private final List<ArrayDevice> arrays;
  private final List<Source> sources = new ArrayList<>();

  /**
   * Takes a scenario's channels with a precoder, antennas × users, and the reflection coefficients.
   */
  public Radiation(
      Scenario scenario, Channels channels, ComplexMatrix precoder, ComplexVector reflection) {
    this.scenario = scenario;
    building = new Building(scenario);
    direct = new DirectLinks(scenario, scenario.items().baseStation().orElseThrow(), building);
    arrays = scenario.items().ofKind(ArrayDevice.class);
    beams = precoder.transpose();
    ComplexMatrix leaving = beams.times(channels.incident());
    IntStream.range(0, leaving.rows())
        .mapToObj(leaving::row)
        .forEach(row -> Kernels.multiply(row, reflection, row, 0, row.length()));
    int offset = 0;
    for (Panel panel : scenario.items().panels()) {
      int from = offset;
      int size = panel.array().size();
      ComplexMatrix field =
          new ComplexMatrix(beams.rows(), size, j -> leaving.row(j).slice(from, from + size));
      if (field.norm2() > 0) {
        sources.add(
            new Source(
                panel,
                field,
                IntStream.range(0, beams.rows())
                    .mapToObj(
                        j -> IntStream.range(0, size).mapToDouble(field.row(j)::abs2).toArray())
                    .toList()));
      }
      offset += size;
    }
  }

  /**
   * Returns what gives the reception at a point, for an antenna like this user's. It serves one
   * thread.
   */
  public Function<Vec3, Optional<Reception>> probe(User like) {
    double wavelength = scenario.radio().wavelengthM();
    List<Rays> rays =
        sources.stream()
            .map(
                source ->
                    new Rays(source.panel().array(), source.panel().patternExponent(), wavelength))
            .toList();
    // The model does not hold within a wavelength of a device.
    return point ->
        arrays.stream()
                .anyMatch(device -> device.array().distanceTo(point, wavelength) < wavelength)
            ? Optional.empty()
            : Optional.of(receive(like.withPosition(point), rays));
  }

  private Reception receive(User user, List<Rays> workspaces) {
    int streams = beams.rows();
    DirectLinks.Gains gains = direct.meanGains(user);
    ComplexVector coherent = beams.times(direct.rays(user, gains.ray()));
    double[] scattered = new double[streams];
    Arrays.setAll(scattered, j -> gains.scattered() * beams.row(j).norm2());
    double[] directW = new double[streams];
    Arrays.setAll(directW, j -> coherent.abs2(j) + scattered[j]);

    Rice rice = Rice.of(scenario.propagation().ricePanelUser());
    for (int s = 0; s < sources.size(); s++) {
      Source source = sources.get(s);
      double gain =
          source.panel().array().faces(user.position())
              ? Decibels.toRatio(user.gainDbi())
                  * Building.transmission(building.crossings(source.panel(), user))
              : 0;
      if (gain > 0) {
        Rays rays = workspaces.get(s);
        rays.aim(user.position(), gain);
        double[] amplitudes = rays.amplitudes();
        coherent.add(rice.ray(), source.field().times(rays.phasors().scale(amplitudes)));
        for (int n = 0; n < amplitudes.length; n++) {
          amplitudes[n] *= amplitudes[n];
        }
        for (int j = 0; j < streams; j++) {
          scattered[j] +=
              rice.scatter() * rice.scatter() * Kernels.inner(amplitudes, source.power().get(j));
        }
      }
    }
    double[] totalW = new double[streams];
    Arrays.setAll(totalW, j -> coherent.abs2(j) + scattered[j]);
    return new Reception(totalW, directW);
  }
}
