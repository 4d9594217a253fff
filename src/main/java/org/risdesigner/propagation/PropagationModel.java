package org.risdesigner.propagation;

import java.util.List;
import org.risdesigner.scenario.Scenario;

/**
 * Says how a signal gets from one array to another. Channels, coverage maps, link budgets, warnings
 * and the placement advisor all read this one answer. Any thread may ask.
 */
public interface PropagationModel {
  /** Returns the model that a scenario asks for. */
  static PropagationModel of(Scenario scenario) {
    return new StatisticalModel(scenario);
  }

  /** Returns the link from the base station to a panel or a user, or from a panel to a user. */
  LinkPaths between(AntennaArray from, AntennaArray to);

  /**
   * Returns the link to a spot of a map, where no user has drawn a random environment of its own.
   */
  LinkPaths toSpot(AntennaArray from, AntennaArray spot);

  /**
   * Returns what stands on the straight line between two arrays, nearest to the first one first.
   */
  List<Interaction> obstaclesBetween(AntennaArray from, AntennaArray to);
}
