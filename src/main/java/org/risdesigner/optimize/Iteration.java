package org.risdesigner.optimize;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One iteration of a method, with the data that the charts show.
 *
 * @param number counted from 1
 * @param powerW the transmit power with the cells' coefficients; infinite if they cannot meet the
 *     targets
 * @param relaxedPowerW the power under the tiles' global constraint, if the method has such a point
 * @param userPowerW the power spent on each user, or no entries if the targets cannot be met
 * @param sinr each user's equivalent SINR, or no entries if the targets cannot be met
 * @param servers each user's station, or no entries if the targets cannot be met
 * @param dual the trace of the tile step that produced this iteration, if there was one
 */
public record Iteration(
    int number,
    SolverStage stage,
    double powerW,
    OptionalDouble relaxedPowerW,
    BeamWeights weights,
    PhaseSnapshot phases,
    double[] userPowerW,
    double[] sinr,
    int[] servers,
    Optional<DualTrace> dual) {}
