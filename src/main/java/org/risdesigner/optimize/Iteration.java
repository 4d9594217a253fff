package org.risdesigner.optimize;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One point on a method's way, as the charts show it.
 *
 * @param number counted from 1
 * @param powerW what unit-modulus elements achieve here; infinite if they cannot meet the targets
 * @param relaxedPowerW the power under the tiles' global constraint, if the method has such a point
 * @param userPowerW each user's share, or no entries if the targets cannot be met
 * @param dual the tile step that led here, if one did
 */
public record Iteration(
    int number,
    SolverStage stage,
    double powerW,
    OptionalDouble relaxedPowerW,
    BeamWeights weights,
    PhaseSnapshot phases,
    double[] userPowerW,
    Optional<DualTrace> dual) {}
