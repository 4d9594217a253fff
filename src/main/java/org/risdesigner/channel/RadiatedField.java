package org.risdesigner.channel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.Kernels;
import org.risdesigner.propagation.AntennaArray;
import org.risdesigner.propagation.LinkPaths;
import org.risdesigner.propagation.PropagationModel;
import org.risdesigner.propagation.catalog.ModelCatalog;
import org.risdesigner.scenario.Amplifier;
import org.risdesigner.scenario.ArrayDevice;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Subbands;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.task.Progress;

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
   * The mean power of each user's stream at a point in one slot, in watts.
   *
   * @param directW what would arrive if the panels reflected nothing
   * @param noiseW the noise that amplifying panels send there
   */
  public record Reception(double[] totalW, double[] directW, double noiseW) {}

  /** An amplifying panel, with the noise that all its elements send. */
  private record NoiseSource(AntennaArray array, double powerW) {}

  /**
   * The panels' far fields are tabulated only if subbands × streams × elements is at most this
   * number. The tables take up to 600 bytes for each such entry.
   */
  private static final int MAX_TABULATED_ENTRIES = 400_000;

  private final Radio radio;
  private final PropagationModel model;
  private final List<AntennaArray> stations;
  private final Subbands band;

  private final Schedule schedule;
  private final double powerW;

  /** For each subband, a row for each beam that is sent in one of its slots. */
  private final List<ComplexMatrix> beams;

  /** For each slot and user, the row of its beam, or −1 if it has none. */
  private final int[][] rowOf;

  private final List<ArrayDevice> arrays;
  private final List<RadiatingPanel> panels = new ArrayList<>();
  private final List<NoiseSource> noiseSources = new ArrayList<>();

  /**
   * Computes the field from the channels and reflection coefficients of each subband, and the
   * precoder (antennas × users) of each slot.
   */
  public RadiatedField(
      Scenario scenario,
      List<Channels> channels,
      List<ComplexMatrix> precoders,
      Schedule schedule,
      List<ComplexVector> reflections,
      Progress progress) {
    radio = scenario.radio();
    model = ModelCatalog.of(scenario, progress);
    stations =
        scenario.items().stations().stream()
            .map(station -> AntennaArray.of(station, radio))
            .toList();
    arrays = scenario.items().ofKind(ArrayDevice.class);
    band = scenario.band();
    this.schedule = schedule;
    powerW = schedule.mean(slot -> precoders.get(slot).norm2());
    rowOf = new int[schedule.slots()][precoders.get(0).columns()];
    beams = sentBeams(precoders);
    List<ComplexMatrix> leaving =
        IntStream.range(0, band.count())
            .mapToObj(
                f -> {
                  ComplexMatrix field = beams.get(f).times(channels.get(f).incident());
                  IntStream.range(0, field.rows())
                      .mapToObj(field::row)
                      .forEach(
                          row -> Kernels.multiply(row, reflections.get(f), row, 0, row.length()));
                  return field;
                })
            .toList();
    double entries = (double) band.count() * leaving.get(0).rows() * leaving.get(0).columns();
    int offset = 0;
    for (Panel panel : scenario.items().panels()) {
      int from = offset;
      int size = panel.array().size();
      List<ComplexMatrix> fields =
          leaving.stream()
              .map(
                  all ->
                      new ComplexMatrix(all.rows(), size, j -> all.row(j).slice(from, from + size)))
              .toList();
      if (fields.stream().anyMatch(field -> field.norm2() > 0)) {
        panels.add(
            new RadiatingPanel(
                AntennaArray.sending(panel, radio),
                band,
                fields,
                entries <= MAX_TABULATED_ENTRIES));
      }
      Amplifier amplifier = panel.amplifier();
      if (amplifier != null) {
        noiseSources.add(
            new NoiseSource(
                AntennaArray.sending(panel, radio),
                amplifier.noiseW(radio)
                    * reflections.get(band.count() / 2).norm2(from, from + size)));
      }
      offset += size;
    }
  }

  /**
   * Collects the beams of each subband, padded with zeros to the same number, and notes their rows.
   */
  private List<ComplexMatrix> sentBeams(List<ComplexMatrix> precoders) {
    List<List<ComplexVector>> sent =
        Stream.<List<ComplexVector>>generate(ArrayList::new).limit(schedule.subbands()).toList();
    for (int slot = 0; slot < schedule.slots(); slot++) {
      List<ComplexVector> rows = sent.get(schedule.subbandOf()[slot]);
      ComplexMatrix own = precoders.get(slot).transpose();
      for (int user = 0; user < own.rows(); user++) {
        rowOf[slot][user] = own.row(user).norm2() > 0 ? rows.size() : -1;
        if (rowOf[slot][user] >= 0) {
          rows.add(own.row(user));
        }
      }
    }
    int most = sent.stream().mapToInt(List::size).reduce(1, Math::max);
    int antennas = precoders.get(0).rows();
    return sent.stream()
        .map(
            rows ->
                new ComplexMatrix(
                    most,
                    antennas,
                    j -> j < rows.size() ? rows.get(j) : new ComplexVector(antennas)))
        .toList();
  }

  /** Returns the slots to which receptions refer. */
  public Schedule schedule() {
    return schedule;
  }

  private RadiatedField(RadiatedField full, PropagationModel model, List<RadiatingPanel> panels) {
    radio = full.radio;
    this.model = model;
    stations = full.stations;
    band = full.band;
    beams = full.beams;
    schedule = full.schedule;
    powerW = full.powerW;
    rowOf = full.rowOf;
    arrays = full.arrays;
    noiseSources.addAll(full.noiseSources);
    this.panels.addAll(panels);
  }

  /** Returns a rougher field that needs next to no preparation, for the first picture of a map. */
  public RadiatedField preview() {
    return new RadiatedField(
        this, model.preview(), panels.stream().map(RadiatingPanel::withoutTables).toList());
  }

  /** Returns the field for one thread, with the paths of {@link PropagationModel#onLattice}. */
  public RadiatedField onLattice(double sideM) {
    return new RadiatedField(this, model.onLattice(sideM), panels);
  }

  /**
   * Returns a function that gives the reception in each slot at a point, for an antenna like this
   * user's. The reception is empty within a wavelength of a device, where the model does not hold.
   * Only one thread may use the function.
   */
  public Function<Vec3, Optional<List<Reception>>> probe(User user) {
    double wavelength = radio.wavelengthM();
    AntennaArray receiver = AntennaArray.of(user, radio);
    List<ElementRays> workspaces =
        panels.stream().map(panel -> new ElementRays(panel.array(), band)).toList();
    return point ->
        arrays.stream()
                .anyMatch(device -> device.array().distanceTo(point, wavelength) < wavelength)
            ? Optional.empty()
            : Optional.of(receive(receiver.at(point), workspaces));
  }

  private List<Reception> receive(AntennaArray spot, List<ElementRays> workspaces) {
    List<LinkPaths> direct = stations.stream().map(station -> model.toSpot(station, spot)).toList();
    List<ComplexVector> rows =
        ChannelGenerator.joined(
            direct.stream().map(link -> DirectLink.sumOfPaths(link, band)).toList());
    List<RadiatingPanel.Sum> sums = new ArrayList<>();
    for (int f = 0; f < band.count(); f++) {
      ComplexMatrix own = beams.get(f);
      RadiatingPanel.Sum sum =
          new RadiatingPanel.Sum(own.times(rows.get(f)), new double[own.rows()]);
      int from = 0;
      for (LinkPaths link : direct) {
        int to = from + link.from().grid().size();
        for (int j = 0; j < own.rows(); j++) {
          sum.fadingW()[j] += link.tailGain() * own.row(j).norm2(from, to);
        }
        from = to;
      }
      sums.add(sum);
    }
    List<double[]> directW = sums.stream().map(RadiatingPanel.Sum::powerW).toList();
    for (int p = 0; p < panels.size(); p++) {
      panels.get(p).addTo(sums, directW, model, spot, workspaces.get(p));
    }
    double noiseW =
        noiseSources.stream()
            .mapToDouble(source -> source.powerW() * model.toSpot(source.array(), spot).totalGain())
            .sum();
    List<double[]> totalW = sums.stream().map(RadiatingPanel.Sum::powerW).toList();
    return IntStream.range(0, schedule.slots())
        .mapToObj(slot -> new Reception(byUser(totalW, slot), byUser(directW, slot), noiseW))
        .toList();
  }

  private double[] byUser(List<double[]> byBeam, int slot) {
    double[] own = byBeam.get(schedule.subbandOf()[slot]);
    double[] powersW = new double[rowOf[slot].length];
    Arrays.setAll(powersW, user -> rowOf[slot][user] < 0 ? 0 : own[rowOf[slot][user]]);
    return powersW;
  }

  /** Returns the power that the stations send in all. */
  public double powerW() {
    return powerW;
  }
}
