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
import org.risdesigner.propagation.AntennaArray;
import org.risdesigner.propagation.LinkPaths;
import org.risdesigner.propagation.PropagationModel;
import org.risdesigner.propagation.catalog.ModelCatalog;
import org.risdesigner.scenario.ArrayDevice;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.Vec3;

/**
 * The signal that a precoder and the panels' phases produce at any point of the room.
 *
 * <p>The links from the base station to the panels are the random draws for which the phases were
 * optimized. The links to a point are those of a user who stands there: paths add up in amplitude,
 * and fading adds its mean power. Where nothing fades, this is exactly the signal that the
 * optimizer computes. Elsewhere it lacks the gain that the optimizer gets by adapting to one user's
 * own fading.
 */
public final class RadiatedField {
  /**
   * The mean power of each user's stream at a point, in watts.
   *
   * @param directW what would arrive if the panels reflected nothing
   */
  public record Reception(double[] totalW, double[] directW) {}

  /**
   * The panels' far fields are tabulated only if streams × elements is at most this number. The
   * tables take up to 600 bytes for each stream and element.
   */
  private static final int MAX_TABULATED_ENTRIES = 400_000;

  private final Radio radio;
  private final PropagationModel model;
  private final AntennaArray station;
  private final ComplexMatrix beams;
  private final List<ArrayDevice> arrays;
  private final List<RadiatingPanel> panels = new ArrayList<>();

  /**
   * Computes the field from a scenario's channels, a precoder (antennas × users) and the reflection
   * coefficients.
   *
   * @param checkpoint called often while points are probed; it may throw to abandon the work
   */
  public RadiatedField(
      Scenario scenario,
      Channels channels,
      ComplexMatrix precoder,
      ComplexVector reflection,
      Runnable checkpoint) {
    radio = scenario.radio();
    model = ModelCatalog.of(scenario, checkpoint);
    station = AntennaArray.of(scenario.items().baseStation().orElseThrow(), radio);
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
        panels.add(
            new RadiatingPanel(
                AntennaArray.of(panel, radio),
                field,
                leaving.rows() * leaving.columns() <= MAX_TABULATED_ENTRIES));
      }
      offset += size;
    }
  }

  private RadiatedField(RadiatedField full) {
    radio = full.radio;
    model = full.model.preview();
    station = full.station;
    beams = full.beams;
    arrays = full.arrays;
    full.panels.forEach(panel -> panels.add(panel.withoutTables()));
  }

  /** Returns a rougher field that needs next to no preparation, for the first picture of a map. */
  public RadiatedField preview() {
    return new RadiatedField(this);
  }

  /**
   * Returns a function that gives the reception at a point, for an antenna like this user's. The
   * reception is empty within a wavelength of a device, where the model does not hold. Only one
   * thread may use the function.
   */
  public Function<Vec3, Optional<Reception>> probe(User user) {
    double wavelength = radio.wavelengthM();
    AntennaArray receiver = AntennaArray.of(user, radio);
    List<ElementRays> workspaces =
        panels.stream().map(panel -> new ElementRays(panel.array())).toList();
    return point ->
        arrays.stream()
                .anyMatch(device -> device.array().distanceTo(point, wavelength) < wavelength)
            ? Optional.empty()
            : Optional.of(receive(receiver.at(point), workspaces));
  }

  private Reception receive(AntennaArray spot, List<ElementRays> workspaces) {
    int streams = beams.rows();
    LinkPaths direct = model.toSpot(station, spot);
    ComplexVector coherent = beams.times(DirectLink.sumOfPaths(direct));
    double[] fadingW = new double[streams];
    Arrays.setAll(fadingW, j -> direct.tailGain() * beams.row(j).norm2());
    double[] directW = new double[streams];
    Arrays.setAll(directW, j -> coherent.abs2(j) + fadingW[j]);
    for (int p = 0; p < panels.size(); p++) {
      panels.get(p).addTo(coherent, fadingW, directW, model, spot, workspaces.get(p));
    }
    double[] totalW = new double[streams];
    Arrays.setAll(totalW, j -> coherent.abs2(j) + fadingW[j]);
    return new Reception(totalW, directW);
  }
}
