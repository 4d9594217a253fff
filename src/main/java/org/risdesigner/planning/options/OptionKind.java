package org.risdesigner.planning.options;

import org.risdesigner.scenario.KeyedChoice;

/** The ways to serve a building that the planner can choose from, the simplest first. */
public enum OptionKind implements KeyedChoice {
  TODAY("As it is"),
  MOVE_STATION("Station moved"),
  ADD_STATION("Another station"),
  PASSIVE_PANEL("Passive panel"),
  AMPLIFYING_PANEL("Amplifying panel"),
  TRANSMITTING_PANEL("Transmitting panel");

  private final String label;

  OptionKind(String label) {
    this.label = label;
  }

  @Override
  public String label() {
    return label;
  }

  /** Tells whether a device has to be bought. */
  public boolean buys() {
    return this != TODAY && this != MOVE_STATION;
  }
}
