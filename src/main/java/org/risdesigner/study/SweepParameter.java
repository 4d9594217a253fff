package org.risdesigner.study;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.risdesigner.scenario.Cell;
import org.risdesigner.scenario.CellResponse;
import org.risdesigner.scenario.ChannelSettings;
import org.risdesigner.scenario.Device;
import org.risdesigner.scenario.DirectLinkSettings;
import org.risdesigner.scenario.FieldSpec;
import org.risdesigner.scenario.FieldTable;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.InvalidValueException;
import org.risdesigner.scenario.Items;
import org.risdesigner.scenario.KeyedChoice;
import org.risdesigner.scenario.Limits;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.scenario.PlanarArray;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.TraceSettings;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.UserTarget;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.text.NumberText;

/** What a study can vary. */
public enum SweepParameter implements KeyedChoice {
  SINR_DB("SINR target", "dB", 0, 5, 10),
  USERS("Users", "", 1, 2, 3),
  /** The total over all panels. */
  TILES("Tiles", "", 1, 3, 6, 12),
  /** The elements of each panel. */
  PANEL_SIZE("Elements per panel", "", 200, 400, 800, 1600),
  ANTENNAS("Antennas", "", 8, 16, 32),
  /** The Rice factor of all three kinds of link. */
  RICE("Rice factor", "", 0, 1, 10, 50),
  MALL_PROBABILITY("Mall share", "", 0, 0.5, 1),
  PHASE_BITS("Phase bits", "", 0, 1, 2, 3),
  CELL_LOSS_DB("Cell loss", "dB", 0, 1, 3, 6),
  /** The tilt of the base station. */
  TILT_DEG("Tilt of the BS", "°", 0, 15, 30, 45),
  PANEL_TILT_DEG("Tilt of the panels", "°", 0, 15, 30, 45),
  REFLECTIONS("Reflections", "", 0, 1, 2, 3),
  /** The position of one device, which the study names. */
  X_M("Position x", "m", 2, 4, 6, 8),
  Y_M("Position y", "m", 2, 4, 6, 8),
  Z_M("Height", "m", 1, 1.5, 2, 2.5),
  POWER_BUDGET_DBM("Power budget", "dBm", -10, 0, 10, 20),
  BANDWIDTH_MHZ("Bandwidth", "MHz", 20, 50, 100, 200, 400);

  private final String label;
  private final String unit;

  @SuppressWarnings("ImmutableEnumChecker") // Stream.toList cannot be changed.
  private final List<Double> defaultValues;

  SweepParameter(String label, String unit, double... defaultValues) {
    this.label = label;
    this.unit = unit;
    this.defaultValues = Arrays.stream(defaultValues).boxed().toList();
  }

  @Override
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  @Override
  public String label() {
    return label;
  }

  public String unit() {
    return unit;
  }

  /** Returns a sweep over values that are worth a first look. */
  public Sweep usual() {
    return new Sweep(this, defaultValues);
  }

  /** Tells whether it moves a device. */
  public boolean isPosition() {
    return this == X_M || this == Y_M || this == Z_M;
  }

  /** Tells whether only whole numbers make sense. */
  public boolean isInteger() {
    return unit.isEmpty() && this != RICE && this != MALL_PROBABILITY;
  }

  /** Describes a value so that it needs no label: "6 users", "SINR 10 dB". */
  public String describe(double value) {
    String number = NumberText.plain(value);

    return switch (this) {
      case SINR_DB -> "SINR " + number + " dB";
      case USERS -> NumberText.counted((long) value, "user");
      case TILES -> NumberText.counted((long) value, "tile");
      case PANEL_SIZE -> NumberText.counted((long) value, "element");
      case ANTENNAS -> NumberText.counted((long) value, "antenna");
      case RICE -> "κ = " + number.replace("inf", "∞");
      case MALL_PROBABILITY -> "mall " + NumberText.plain(100 * value) + "%";
      case PHASE_BITS -> value == 0 ? "continuous" : NumberText.counted((long) value, "bit");
      case CELL_LOSS_DB -> "cell loss " + number + " dB";
      case TILT_DEG -> "BS tilt " + number + "°";
      case PANEL_TILT_DEG -> "panel tilt " + number + "°";
      case REFLECTIONS -> NumberText.counted((long) value, "reflection");
      case X_M -> "x = " + number + " m";
      case Y_M -> "y = " + number + " m";
      case Z_M -> "height " + number + " m";
      case POWER_BUDGET_DBM -> "budget " + number + " dBm";
      case BANDWIDTH_MHZ -> number + " MHz";
    };
  }

  void check(double value) {
    if (isInteger() && value != Math.rint(value)) {
      throw new InvalidValueException(
          key(), "must hold whole numbers, not " + NumberText.plain(value));
    }
    switch (this) {
      case SINR_DB -> UserTarget.sinrDb(value).check(Radio.DEFAULT);
      case USERS -> Limits.range(key(), value, 1, Limits.USERS);
      case TILES -> Limits.range(key(), value, 1, Limits.TILES);
      case PANEL_SIZE -> Limits.range(key(), value, 1, Limits.ELEMENTS);
      case ANTENNAS -> Limits.range(key(), value, 1, Limits.ANTENNAS);
      case RICE -> checkAs(DirectLinkSettings.class, "rice_direct", value);
      case MALL_PROBABILITY -> checkAs(DirectLinkSettings.class, key(), value);
      case PHASE_BITS, POWER_BUDGET_DBM -> checkAs(OptimizerSettings.class, key(), value);
      case CELL_LOSS_DB -> checkAs(Cell.class, "loss_db", value);
      case TILT_DEG, PANEL_TILT_DEG -> checkAs(PlanarArray.class, "tilt_deg", value);
      case REFLECTIONS -> checkAs(TraceSettings.class, key(), value);
      case X_M, Y_M, Z_M -> Limits.coordinates(key(), value);
      case BANDWIDTH_MHZ -> Limits.range(key(), value, 1e-6, 1e5);
    }
  }

  private void requireUseIn(Scenario scenario) {
    Items items = scenario.items();
    ChannelSettings settings = scenario.channelSettings();
    if (settings.isTraced() && (this == RICE || this == MALL_PROBABILITY)) {
      throw new InvalidInputException(
          "The traced channel model has no "
              + key()
              + " to sweep. Sweep something else, or switch the scenario to the statistical"
              + " model.");
    }
    if (!settings.isTraced() && this == REFLECTIONS) {
      throw new InvalidInputException(
          "The statistical channel model has no reflections to sweep. Switch the scenario to the"
              + " traced model.");
    }
    if (this == PHASE_BITS
        && !items.panels().isEmpty()
        && items.panels().stream()
            .allMatch(panel -> panel.cell().response() instanceof CellResponse.States)) {
      throw new InvalidInputException(
          "Cells with measured states have no phase bits to sweep. Sweep something else, or choose"
              + " other cells.");
    }
  }

  /**
   * Gives a scenario one value. {@code device} names the device to move, unless that is the first
   * user.
   */
  Scenario apply(Scenario scenario, double value, Optional<String> device) {
    requireUseIn(scenario);
    int count = (int) value;
    Items items = scenario.items();
    ChannelSettings settings = scenario.channelSettings();
    return switch (this) {
      case X_M -> moved(scenario, device, at -> new Vec3(value, at.y(), at.z()));
      case Y_M -> moved(scenario, device, at -> new Vec3(at.x(), value, at.z()));
      case Z_M -> moved(scenario, device, at -> at.floor().at(value));
      case POWER_BUDGET_DBM -> scenario.withBudgetDbm(value);
      case BANDWIDTH_MHZ -> scenario.withRadio(scenario.radio().withBandwidthHz(1e6 * value));
      case SINR_DB -> scenario.withTargets(UserTarget.sinrDb(value));
      case USERS -> {
        if (count > items.users().size()) {
          throw new InvalidInputException(
              "The scenario has only "
                  + NumberText.counted(items.users().size(), "user")
                  + ", counting those of its zones. Add more, or let the study draw them at"
                  + " random.");
        }
        yield scenario.withUsers(items.users().subList(0, count));
      }
      case TILES -> scenario.withOptimizer(scenario.optimizer().withTiles(count));
      case PANEL_SIZE ->
          scenario.withEachPanel(
              panel ->
                  panel
                      .withTiles(Math.min(count, panel.tiles()))
                      .withArray(resized(panel.array(), count)));
      case ANTENNAS ->
          scenario.withEachStation(station -> station.withArray(resized(station.array(), count)));
      case RICE ->
          scenario.withChannelSettings(
              settings
                  .withDirect(settings.direct().withRice(value))
                  .withRiceBsPanel(value)
                  .withRicePanelUser(value));
      case MALL_PROBABILITY ->
          scenario.withChannelSettings(
              settings.withDirect(settings.direct().withMallProbability(value)));
      case PHASE_BITS -> scenario.withPhaseBits(count);
      case CELL_LOSS_DB ->
          scenario.withEachPanel(panel -> panel.withCell(panel.cell().withLossDb(value)));
      case TILT_DEG ->
          scenario.withEachStation(
              station -> station.withArray(station.array().withTiltDeg(value)));
      case PANEL_TILT_DEG ->
          scenario.withEachPanel(panel -> panel.withArray(panel.array().withTiltDeg(value)));
      case REFLECTIONS -> scenario.withTracing(tracing -> tracing.withReflections(count));
    };
  }

  private static Scenario moved(
      Scenario scenario, Optional<String> name, UnaryOperator<Vec3> move) {
    List<Device> devices = scenario.items().ofKind(Device.class);
    Device device =
        devices.stream()
            .filter(other -> name.map(other.name()::equalsIgnoreCase).orElse(other instanceof User))
            .findFirst()
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "The scenario has no "
                            + name.map(text -> "device called \"" + text + "\"").orElse("user")
                            + " to move. Choose one of "
                            + devices.stream().map(Device::name).collect(Collectors.joining(", "))
                            + "."));
    return scenario.with(device.withPosition(move.apply(device.position())));
  }

  /**
   * Returns the grid of exactly this size whose proportions are nearest to the array's. A single
   * row or column stays one.
   */
  private static PlanarArray resized(PlanarArray array, int size) {
    double ideal =
        array.rows() == 1
            ? 1
            : array.columns() == 1
                ? size
                : Math.sqrt((double) size * array.rows() / array.columns());
    int rows =
        IntStream.rangeClosed(1, size)
            .filter(divisor -> size % divisor == 0)
            .boxed()
            .min(Comparator.comparingDouble(divisor -> Math.max(divisor / ideal, ideal / divisor)))
            .orElseThrow();
    return array.withGrid(rows, size / rows);
  }

  /** Checks a value against the bounds of the field that this parameter sets. */
  private void checkAs(Class<?> owner, String field, double value) {
    FieldSpec bounds = FieldTable.of(owner).field(field);
    Limits.range(key(), value, bounds.min(), bounds.max());
  }
}
