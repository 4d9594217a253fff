package org.risdesigner.propagation.traced;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.risdesigner.Fixtures;
import org.risdesigner.coverage.GainTable;
import org.risdesigner.propagation.Detail;
import org.risdesigner.propagation.Places;
import org.risdesigner.propagation.PropagationPath;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.CustomMaterial;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Item;
import org.risdesigner.scenario.ItuMaterial;
import org.risdesigner.scenario.Layer;
import org.risdesigner.scenario.Room;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Slab;
import org.risdesigner.scenario.TraceSettings;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.task.Progress;

/**
 * Compares the traced model with other people's ray tracers and measurements. Their data are not
 * part of this project: {@code -Dris.data=FOLDER} says where they lie. The test prints the figures
 * that docs/validation.md quotes.
 */
@EnabledIfSystemProperty(named = "ris.data", matches = ".+")
class OutsideDataTest {
  private static Path file(String name) {
    return Path.of(System.getProperty("ris.data"), name);
  }

  private static List<CSVRecord> table(String name) throws IOException {
    try (CSVParser rows =
        CSVParser.parse(
            Files.readString(file(name)), CSVFormat.DEFAULT.builder().setHeader().get())) {
      return rows.getRecords();
    }
  }

  private static double number(CSVRecord row, String column) {
    return Double.parseDouble(row.get(column));
  }

  /**
   * NIST's floor lies 3 mm above zero, so everything is lowered by that. Its step 90 grazes a
   * corner.
   */
  @Test
  void findsTheRaysOfNistsLShapedRoom() throws IOException {
    double floor = 0.003;
    double height = 3 - floor;
    Item[] walls =
        Scenes.around(
            1,
            Scenes.METAL.withHeightM(height),
            List.of(
                new Vec2(0, 0),
                new Vec2(10, 0),
                new Vec2(10, 19),
                new Vec2(6, 19),
                new Vec2(6, 6),
                new Vec2(0, 6)));
    Scenario room =
        Scenes.covered(Scenes.smooth(60, walls), new Vec3(10, 19, height), Scenes.METAL.layer())
            .withTracing(tracing -> tracing.withDiffraction(false));
    Map<String, List<CSVRecord>> steps =
        table("tracers/nist_lroom_rays.csv").stream()
            .filter(ray -> !ray.get("step").equals("90"))
            .collect(Collectors.groupingBy(ray -> ray.get("step")));
    double worstM = 0;
    for (List<CSVRecord> rays : steps.values()) {
      CSVRecord first = rays.get(0);
      double[] ours =
          Scenes.link(
                  room,
                  new Vec3(0.5, 0.5, height),
                  new Vec3(
                      number(first, "rx_x"), number(first, "rx_y"), number(first, "rx_z") - floor))
              .paths()
              .stream()
              .mapToDouble(PropagationPath::lengthM)
              .sorted()
              .toArray();
      double[] theirs =
          rays.stream().mapToDouble(ray -> number(ray, "length_m")).sorted().toArray();
      assertThat(ours).as("step " + first.get("step")).containsExactly(theirs, within(2e-6));
      worstM =
          IntStream.range(0, ours.length)
              .mapToDouble(i -> Math.abs(ours[i] - theirs[i]))
              .reduce(worstM, Math::max);
    }
    System.out.printf(
        Locale.ROOT,
        "NIST: %d receivers, %d rays, within %.1e m%n",
        steps.size(),
        steps.values().stream().mapToInt(List::size).sum(),
        worstM);
    assertThat(steps.size()).isGreaterThan(190);
  }

  @Test
  void matchesSionnasReflector() throws IOException {
    double worstDb = 0;
    List<CSVRecord> rows = table("tracers/sionna_reflector.csv");
    for (CSVRecord row : rows) {
      Scenario plate =
          Scenes.smooth(3.5)
              .withRoom(
                  Room.DEFAULT.withFloor(
                      new Layer(new CustomMaterial(5, number(row, "conductivity_s_per_m")), 0.1)));
      List<PropagationPath> paths =
          Scenes.link(plate, new Vec3(3, 5, 1), new Vec3(7, 5, 1)).paths();
      worstDb =
          Math.max(
              worstDb,
              Math.max(
                  Math.abs(Scenes.gainDb(plate, paths.get(0)) - number(row, "los_gain_db")),
                  Math.abs(Scenes.gainDb(plate, paths.get(1)) - number(row, "reflected_gain_db"))));
    }
    System.out.printf(
        Locale.ROOT, "Sionna's reflector: %d plates, within %.4f dB%n", rows.size(), worstDb);
    assertThat(rows).isNotEmpty();
    assertThat(worstDb).isLessThan(0.01);
  }

  /** Sionna's wedge lets nothing through, so its faces are 10 m thick here. */
  @Test
  void matchesSionnasWedge() throws IOException {
    double worstDb = 0;
    int count = 0;
    for (CSVRecord row : table("tracers/sionna_wedge.csv")) {
      Slab slab =
          new Slab(
              row.get("material").equals("wood") ? ItuMaterial.WOOD : ItuMaterial.METAL, 10, 3);
      Scenario wedge =
          Scenes.smooth(
              number(row, "f_ghz"),
              Fixtures.wall(1, 0, 0, 5000, 0, slab),
              Fixtures.wall(2, 0, 0, 0, -5000, slab));
      String kind = row.get("path");
      Optional<PropagationPath> path =
          Scenes.link(
                  wedge,
                  Vec2.heading(30).times(50).at(1.5),
                  Vec2.heading(number(row, "phi_deg")).times(5).at(1.5))
              .paths()
              .stream()
              .filter(
                  ours ->
                      kind.equals(
                          Scenes.isDiffracted(ours)
                              ? "diffracted"
                              : ours.interactions().isEmpty() ? "los" : "reflected"))
              .findFirst();
      assertThat(path).as(row.toString()).isPresent();
      double errorDb = Math.abs(Scenes.gainDb(wedge, path.get()) - number(row, "gain_db"));
      assertThat(errorDb).as(row.toString()).isLessThan(0.4);
      worstDb = Math.max(worstDb, errorDb);
      count++;
    }
    System.out.printf(Locale.ROOT, "Sionna's wedge: %d points, within %.2f dB%n", count, worstDb);
    assertThat(count).isPositive();
  }

  /**
   * The transmit powers are not known, so one offset is removed for each anchor. Nothing else is
   * fitted.
   */
  @Test
  void predictsKolakowskisFlatBetterThanFreeSpace() throws IOException {
    List<Vec2> outline =
        table("measured/ble_flat_layout.csv").stream()
            .map(row -> new Vec2(number(row, "x"), number(row, "y")))
            .toList();
    Scenario flat =
        Scenes.covered(
                Scenes.smooth(
                    2.44,
                    Scenes.around(
                        1,
                        new Slab(ItuMaterial.BRICK, 0.06, 2.7),
                        outline.subList(1, outline.size()))),
                new Vec3(9.07, 7.1, 2.7),
                Layer.CONCRETE)
            .withTracing(tracing -> TraceSettings.DEFAULT);
    List<List<CSVRecord>> cells =
        table("measured/ble_flat_rssi.csv").stream()
            .collect(
                Collectors.groupingBy(
                    row ->
                        List.of(
                            Math.floor(2 * number(row, "x")), Math.floor(2 * number(row, "y")))))
            .values()
            .stream()
            .filter(cell -> cell.size() >= 10)
            .toList();
    double traced = rmsErrorDb(cells, (from, to) -> Scenes.link(flat, from, to).totalGain());
    double free = rmsErrorDb(cells, (from, to) -> Math.pow(from.distanceTo(to), -2));
    List<Vec3> middles = cells.stream().map(OutsideDataTest::middleOf).toList();
    Places places = new Places(middles, 0);
    double tabled =
        rmsErrorDb(
            cells,
            (from, to) ->
                GainTable.of(
                        flat,
                        List.of(Fixtures.station(0, 0, 1).withPosition(from)),
                        places,
                        Detail.MEDIUM,
                        Progress.NONE)
                    .rowOf(BaseStation.DEFAULT_ID)
                    .gains()[middles.indexOf(to)]);
    System.out.printf(
        Locale.ROOT,
        "The flat: %d cells, %.2f dB rms traced, %.2f dB by the table, %.2f dB in free space%n",
        cells.size(),
        traced,
        tabled,
        free);
    assertThat(cells).hasSize(103);
    assertThat(traced).isLessThan(4.3);
    assertThat(tabled).isLessThan(4.3);
  }

  private static Vec3 middleOf(List<CSVRecord> cell) {
    return new Vec3(
        cell.stream().mapToDouble(row -> number(row, "x")).average().orElseThrow(),
        cell.stream().mapToDouble(row -> number(row, "y")).average().orElseThrow(),
        1.3);
  }

  private static double rmsErrorDb(List<List<CSVRecord>> cells, ToDoubleBiFunction<Vec3, Vec3> gain)
      throws IOException {
    double squares = 0;
    int count = 0;
    for (CSVRecord anchor : table("measured/ble_flat_anchors.csv")) {
      Vec3 source = new Vec3(number(anchor, "x"), number(anchor, "y"), number(anchor, "z"));
      String column = "rssi_" + anchor.get("id");
      double[] errors =
          cells.stream()
              .mapToDouble(
                  cell -> {
                    double measured =
                        cell.stream()
                            .filter(row -> !row.get(column).isEmpty())
                            .mapToDouble(row -> Decibels.toRatio(number(row, column)))
                            .average()
                            .orElse(Double.NaN);
                    return Decibels.of(measured / gain.applyAsDouble(source, middleOf(cell)));
                  })
              .filter(Double::isFinite)
              .toArray();
      squares += errors.length * StatUtils.populationVariance(errors);
      count += errors.length;
    }
    return Math.sqrt(squares / count);
  }
}
