package org.risdesigner.io.scenario;

import org.risdesigner.io.file.FileAccess;
import org.risdesigner.scenario.KeyedChoice;
import org.risdesigner.scenario.Scenario;

/** The scenarios that ship inside the program. */
public enum Sample implements KeyedChoice {
  OFFICE("Office"),
  FACTORY("Factory"),
  CORRIDOR("Corridor"),
  FLAT("Flat, with a zone"),
  WINDING_HALL("Winding hall, where a panel is the answer"),
  TWO_FLATS("Two flats, where a second station is the answer"),
  FAR_FIELD("Far field (paper)"),
  NEAR_FIELD("Near field (paper)"),
  OUTDOOR_2GHZ("Outdoor, 2 GHz (paper)");

  private final String title;

  Sample(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  /** Reads the scenario. */
  public Scenario load() {
    String name = "sample-scenarios/" + key() + ".json";
    return ScenarioReader.read(name, FileAccess.builtIn(name));
  }
}
