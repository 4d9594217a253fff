package org.risdesigner.scenario;

import lombok.With;
import org.jspecify.annotations.Nullable;

/**
 * A transmitter.
 *
 * @param gainDbi the peak gain of each antenna
 * @param powerBudgetDbm what it can send, or null for the budget of the optimizer's settings
 */
@With
public record BaseStation(
    String id,
    String name,
    PlanarArray array,
    double gainDbi,
    StationPattern pattern,
    @Nullable Double powerBudgetDbm,
    Consumption.@Nullable OfStation consumption,
    @Nullable Double price)
    implements ArrayDevice {
  public static final String DEFAULT_ID = "bs";
  public static final String DEFAULT_NAME = "BS";
  public static final double DEFAULT_GAIN_DBI = 3;

  /** Checks the values. */
  public BaseStation {
    Limits.identity(id, name);
    Limits.count("columns", "antennas", array.size(), Limits.ANTENNAS);
    Limits.gain(gainDbi);
    if (powerBudgetDbm != null) {
      Limits.range("power_budget_dbm", powerBudgetDbm, -200, 200);
    }
    Consumption.checkPrice(price);
  }

  /** Creates a base station with the default settings. */
  public BaseStation(String id, String name, PlanarArray array) {
    this(id, name, array, DEFAULT_GAIN_DBI, StationPattern.Standard.ISOTROPIC, null, null, null);
  }

  /** Returns the same station with a standard pattern and that pattern's usual gain. */
  public BaseStation withUsualAntenna(StationPattern.Standard standard) {
    return withPattern(standard).withGainDbi(standard.usualGainDbi());
  }

  @Override
  public BaseStation withIdentity(String newId, String newName) {
    return withId(newId).withName(newName);
  }
}
