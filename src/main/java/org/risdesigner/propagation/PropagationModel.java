package org.risdesigner.propagation;

import java.util.List;
import java.util.Optional;

/**
 * Says how a signal gets from one array to another. Channels, coverage maps, link budgets, warnings
 * and the placement advisor all read this one answer. Any thread may ask.
 *
 * <p>To add a model:
 *
 * <ol>
 *   <li>Implement this interface in a sub-package. Its answer must depend only on the scenario,
 *       because equal answers share cached channel coefficients.
 *   <li>Add a constant to {@code ChannelSettings.Model}. The compiler then names the switches in
 *       {@code ModelCatalog}, which sets the model up, in {@code ModelChecks}, which warns of its
 *       limits, and in {@code ChannelFields}, which shows its settings.
 *   <li>Name it in the help texts of {@code ScenarioOptions} and {@code ChannelFields}, and in the
 *       manual.
 * </ol>
 *
 * <p>A new law for the direct link alone needs only a constant in {@code DirectLinkSettings.Model}.
 */
public interface PropagationModel {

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

  /**
   * Returns a model whose {@link #toSpot} is quicker and rougher, for the first picture of a map.
   */
  default PropagationModel preview() {
    return this;
  }

  /**
   * Returns a model for one thread and one part of a fine map. It may trace only the corners of
   * squares with this side, and interpolate {@link #toSpot} between them.
   */
  default PropagationModel onLattice(double sideM) {
    return this;
  }

  /** Returns an estimate of the work for all links of a scenario, if that is too much to begin. */
  default Optional<ExcessiveWork> excessiveWork(AntennaArray station, int panels, int users) {
    return Optional.empty();
  }

  /**
   * An estimate of a trace that would take too long or too much memory.
   *
   * @param images the number of mirror images of one source
   * @param affordableReflections the most reflections with which the trace could be done
   */
  record ExcessiveWork(int surfaces, double images, double seconds, int affordableReflections) {}

  /**
   * Returns the mean gains from a source to many places. Where the model draws a large-scale gain,
   * that counts with its mean in decibels.
   */
  GainRow gainsFrom(AntennaArray source, Places places, Detail detail);
}
