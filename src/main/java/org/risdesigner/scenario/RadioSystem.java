package org.risdesigner.scenario;

/** The kind of equipment, which decides its rates and how its stations share a channel. */
public enum RadioSystem implements KeyedChoice {
  /** The radio's own rate law, with no floor and no uplink. */
  IDEAL("ideal", "Ideal"),
  /** IEEE 802.11ax. */
  WIFI("wifi", "Wi-Fi"),
  FIVE_G("5g", "5G");

  private final String key;
  private final String label;

  RadioSystem(String key, String label) {
    this.key = key;
    this.label = label;
  }

  @Override
  public String key() {
    return key;
  }

  @Override
  public String label() {
    return label;
  }
}
