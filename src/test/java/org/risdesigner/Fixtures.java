package org.risdesigner;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.recursive.comparison.RecursiveComparisonConfiguration;
import org.junit.jupiter.api.Named;
import org.risdesigner.channel.Channels;
import org.risdesigner.channel.Tiling;
import org.risdesigner.io.scenario.Sample;
import org.risdesigner.job.ScenarioJob;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.RandomStream;
import org.risdesigner.optimize.SolverResult;
import org.risdesigner.optimize.catalog.MethodCatalog;
import org.risdesigner.optimize.precoder.LeastPower;
import org.risdesigner.optimize.precoder.Precoder;
import org.risdesigner.optimize.precoder.PrecoderResult;
import org.risdesigner.optimize.precoder.Stations;
import org.risdesigner.optimize.problem.PowerProblem;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.Cell;
import org.risdesigner.scenario.CellResponse;
import org.risdesigner.scenario.ChannelSettings;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.DirectLinkSettings;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.Item;
import org.risdesigner.scenario.ItuMaterial;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.PlanarArray;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.Room;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.Slab;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.UserTarget;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.scenario.Wall;
import org.risdesigner.task.Progress;

/** Builds the scenarios and matrices that many tests need. */
public final class Fixtures {
  private Fixtures() {}

  /** Reads a list of cases computed by CVXOPT. */
  public static Stream<Named<JsonNode>> cases(String name) {
    try {
      return new ObjectMapper()
          .readTree(resource("/reference/" + name + "-cases.json"))
          .valueStream()
          .map(entry -> Named.of(entry.get("name").asText(), entry));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static double[] numbers(JsonNode list) {
    return list.valueStream().mapToDouble(JsonNode::doubleValue).toArray();
  }

  public static double[] ratios(JsonNode decibels) {
    return Arrays.stream(numbers(decibels)).map(Decibels::toRatio).toArray();
  }

  public static ComplexVector vector(JsonNode json) {
    return new ComplexVector(numbers(json.get("re")), numbers(json.get("im")));
  }

  public static ComplexMatrix matrix(JsonNode json) {
    JsonNode re = json.get("re");
    return new ComplexMatrix(
        re.size(),
        re.get(0).size(),
        i -> new ComplexVector(numbers(re.get(i)), numbers(json.get("im").get(i))));
  }

  public static ComplexMatrix gaussian(RandomStream random, int rows, int columns) {
    return new ComplexMatrix(rows, columns, i -> random.complexNormal(columns));
  }

  /** Compares arrays of numbers at once. AssertJ's own way takes seconds for a room's channels. */
  public static RecursiveComparisonConfiguration wholeArrays() {
    return RecursiveComparisonConfiguration.builder()
        .withEqualsForType(Arrays::equals, double[].class)
        .withEqualsForType(Arrays::equals, float[].class)
        .build();
  }

  public static double[] filled(int count, double value) {
    return DoubleStream.generate(() -> value).limit(count).toArray();
  }

  /**
   * Makes a problem of Gaussian channels with unit noise, whose panels have {@code strength} times
   * the usual amplitude.
   */
  public static PowerProblem randomProblem(
      long seed, int users, int antennas, int elements, int tiles, double strength, double sinrDb) {
    RandomStream random = new RandomStream(seed, "problem");
    ComplexMatrix incident = gaussian(random, antennas, elements);
    Channels channels =
        new Channels(
            gaussian(random, users, antennas),
            incident,
            new ComplexMatrix(
                users, elements, i -> random.complexNormal(elements).scale(strength / elements)),
            incident.row(0),
            filled(users, 1),
            Tiling.even(elements, tiles));
    return problem(channels, filled(users, Decibels.toRatio(sinrDb)));
  }

  public static PowerProblem problem(Channels channels, double[] targets) {
    return new PowerProblem(
        channels,
        targets,
        IntStream.rangeClosed(1, targets.length).mapToObj(i -> "UE " + i).toList());
  }

  /** Returns the problem whose one station has a budget. */
  public static PowerProblem withBudget(PowerProblem problem, double dbm) {
    return problem.withStations(Stations.single(Decibels.toWatts(dbm)));
  }

  public static BaseStation station(double x, double y, int antennas) {
    return BaseStation.of("bs", "BS", new PlanarArray(new Vec3(x, y, 2), 180, 1, antennas));
  }

  public static Panel panel(
      int number, double x, double y, double azimuthDeg, int rows, int columns) {
    return Panel.of(
        "ris-" + number,
        "RIS " + number,
        new PlanarArray(new Vec3(x, y, 2), azimuthDeg, rows, columns));
  }

  public static User user(int number, double x, double y, double sinrDb) {
    return User.of("ue-" + number, "UE " + number, new Vec3(x, y, 2), UserTarget.sinrDb(sinrDb));
  }

  public static Wall wall(int number, double x1, double y1, double x2, double y2, Slab slab) {
    return Wall.of(
            "wall-" + number, "Wall " + number, new Segment(new Vec2(x1, y1), new Vec2(x2, y2)))
        .withSlab(slab);
  }

  public static Scenario scenario(Item... items) {
    return Scenario.EMPTY.with(List.of(items));
  }

  /** Takes away all scattering, and sets the direct link's model. */
  public static Scenario lineOfSight(Scenario scenario, DirectLinkSettings.Model direct) {
    double inf = Double.POSITIVE_INFINITY;
    return scenario.withChannelSettings(
        fading(DirectLinkSettings.DEFAULT.withModel(direct).withRice(inf), inf, inf));
  }

  public static ChannelSettings fading(
      DirectLinkSettings direct, double riceBsPanel, double ricePanelUser) {
    return ChannelSettings.DEFAULT
        .withDirect(direct)
        .withRiceBsPanel(riceBsPanel)
        .withRicePanelUser(ricePanelUser);
  }

  /** Returns a scenario with one subband and Shannon's rates, as released files have them. */
  public static Scenario atCarrier(Scenario scenario) {
    Radio radio = scenario.radio();
    return scenario.withRadio(
        Radio.of(radio.carrierGhz(), radio.bandwidthHz(), radio.noiseFigureDb()).withSubbands(1));
  }

  /**
   * Returns a sample at its carrier alone, with the paper's ideal panels and no consumptions. That
   * is quick to solve, and has a lower bound.
   */
  public static Scenario plain(Sample sample) {
    return atCarrier(sample.load())
        .withEachStation(station -> station.withConsumption(null))
        .withEachPanel(
            panel ->
                panel
                    .withCell(Cell.IDEAL)
                    .withPhaseBits(null)
                    .withPatternExponent(
                        Panel.of("usual", "Usual", panel.array()).patternExponent())
                    .withConsumption(null));
  }

  /** Makes a problem whose subbands have independent Gaussian channels. */
  public static PowerProblem randomBand(
      long seed, int users, int antennas, int elements, int subbands, double sinrDb) {
    PowerProblem first = randomProblem(seed, users, antennas, elements, 1, 3, sinrDb);
    return PowerProblem.of(
        IntStream.range(0, subbands)
            .mapToObj(
                f ->
                    randomProblem(seed + 7919L * f, users, antennas, elements, 1, 3, sinrDb)
                        .channels())
            .toList(),
        first.sinrTargets(),
        first.userNames(),
        first.cells(),
        LeastPower.UNCAPPED);
  }

  public static SolverResult solve(Scenario scenario) {
    return new ScenarioJob(scenario).run(Progress.NONE).result();
  }

  public static double powerDbm(SolverResult result) {
    return Decibels.dbm(result.solution().orElseThrow().powerW());
  }

  public static byte[] resource(String name) {
    try (InputStream in = Fixtures.class.getResourceAsStream(name)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Damages a file in a few places: cuts it short, or changes, drops or repeats bytes. */
  public static byte[] mutated(byte[] original, long seed) {
    Random random = new Random(seed);
    byte[] bytes = original.clone();
    byte[] telling = {0, 1, -1, 127, -128, '0', '9', '-', 'e', '"', ',', '{', '[', '\n'};
    for (int changes = 1 + random.nextInt(3); changes > 0 && bytes.length > 0; changes--) {
      int at = random.nextInt(bytes.length);
      int span = Math.min(bytes.length - at, 1 + random.nextInt(12));
      switch (random.nextInt(8)) {
        case 0 -> bytes = Arrays.copyOf(bytes, at);
        case 1 ->
            bytes =
                ByteBuffer.allocate(bytes.length - span)
                    .put(bytes, 0, at)
                    .put(bytes, at + span, bytes.length - at - span)
                    .array();
        case 2 ->
            bytes =
                ByteBuffer.allocate(bytes.length + span)
                    .put(bytes, 0, at + span)
                    .put(bytes, at, bytes.length - at)
                    .array();
        case 3, 4 -> bytes[at] = (byte) random.nextInt();
        default -> bytes[at] = telling[random.nextInt(telling.length)];
      }
    }
    return bytes;
  }

  /** Asserts that reading gives something, or one line that names the file. */
  public static void assertResultOrClearError(Supplier<?> reader, String fileName) {
    try {
      assertThat(reader.get()).isNotNull();
    } catch (InvalidInputException e) {
      assertThat(e.getMessage()).contains(fileName).doesNotContain("\n", "Exception");
    }
  }

  /** Counts the pixels that are not grey: the data of a chart, but not its axes or type. */
  public static int colourfulPixels(BufferedImage image) {
    int count = 0;
    for (int rgb :
        image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth())) {
      count +=
          Math.abs((rgb >> 16 & 255) - (rgb & 255)) > 60
                  || Math.abs((rgb >> 8 & 255) - (rgb & 255)) > 60
              ? 1
              : 0;
    }
    return count;
  }

  /** Returns the power that a method finds with seed 1. */
  public static double powerW(PowerProblem problem, OptimizerSettings settings) {
    return MethodCatalog.solve(problem, settings, 1, Progress.NONE)
        .solution()
        .orElseThrow()
        .powerW();
  }

  /**
   * Returns the least power for one antenna, one user and unit noise, at which all paths arrive in
   * phase.
   */
  public static double singleLinkW(PowerProblem problem) {
    Channels channels = problem.channels();
    double amplitude =
        channels.direct().get(0, 0).abs()
            + IntStream.range(0, channels.elements())
                .mapToDouble(
                    n -> channels.reflected().get(0, n).abs() * channels.incident().get(0, n).abs())
                .sum();
    return problem.sinrTargets()[0] / (amplitude * amplitude);
  }

  /** Solves problem PO by the plain formula for the channel. */
  public static PrecoderResult precode(PowerProblem problem, ComplexVector b) {
    return Precoder.solve(
        problem.channels().toUnitNoise(problem.channels().effective(b)), problem.sinrTargets());
  }

  /**
   * Returns a traced floor of offices, each 4 m square, with plasterboard between them and brick
   * round them. With 15 by 16 offices it has 511 walls.
   */
  public static Scenario officeFloor(int columns, int rows) {
    List<Item> items = new ArrayList<>();
    for (int i = 0; i <= columns; i++) {
      for (int k = 0; k <= rows; k++) {
        if (i < columns) {
          items.add(wall(items.size(), 4 * i, 4 * k, 4 * i + 4, 4 * k, officeWall(k % rows == 0)));
        }
        if (k < rows) {
          items.add(
              wall(items.size(), 4 * i, 4 * k, 4 * i, 4 * k + 4, officeWall(i % columns == 0)));
        }
      }
    }
    items.add(station(2 * columns + 1.3, 2 * rows + 1.1, 8));
    items.add(panel(1, 2 * columns - 1, 2 * rows + 3.9, 270, 40, 80));
    items.add(panel(2, 2 * columns - 7, 2 * rows + 0.1, 90, 40, 80));
    IntStream.rangeClosed(1, 4)
        .forEach(n -> items.add(user(n, 2 * columns - 3.1 * n, 2 * rows + 2.3, 0)));
    return Scenario.EMPTY
        .withRoom(Room.DEFAULT.withSize(new Vec3(4 * columns, 4 * rows, 3)))
        .with(items)
        .withModel(ChannelSettings.Model.TRACED);
  }

  private static Slab officeWall(boolean outer) {
    return outer
        ? new Slab(ItuMaterial.BRICK, 0.2, 3)
        : new Slab(ItuMaterial.PLASTERBOARD, 0.025, 3);
  }

  /** Makes a cell whose states lie roughly evenly round the circle, with up to 6 dB of loss. */
  public static Cell randomStates(RandomStream random, int count) {
    return Cell.of(
        new CellResponse.States(
            IntStream.range(0, count)
                .mapToObj(
                    k ->
                        new CellResponse.State(
                            -6 * random.uniform(), 360.0 * (k + 0.6 * random.uniform()) / count))
                .toList()));
  }
}
