package org.risdesigner.scenario;

/** The transmitter. Each antenna is isotropic with the stated gain. */
public record BaseStation(String id, String name, PlanarArray array, double gainDbi)
    implements ArrayDevice {
  public static final String DEFAULT_ID = "bs";
  public static final String DEFAULT_NAME = "BS";
  public static final double DEFAULT_GAIN_DBI = 3;

  /** Checks the values. */
  public BaseStation {
    Limits.identity(id, name);
    Limits.count("columns", "antennas", array.size(), Limits.ANTENNAS);
    Limits.gain(gainDbi);
  }

  @Override
  public BaseStation withIdentity(String newId, String newName) {
    return new BaseStation(newId, newName, array, gainDbi);
  }

  @Override
  public BaseStation withArray(PlanarArray value) {
    return new BaseStation(id, name, value, gainDbi);
  }

  public BaseStation withGainDbi(double value) {
    return new BaseStation(id, name, array, value);
  }
}
