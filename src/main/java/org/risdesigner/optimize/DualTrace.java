package org.risdesigner.optimize;

/**
 * The progress of the dual function during one tile step (Algorithm 2).
 *
 * @param values the dual function d(λ, μ) at the start and after each step
 * @param sumMse the objective of the tile problem at the point returned, which the dual function
 *     approaches from below
 */
public record DualTrace(double[] values, double sumMse) {}
