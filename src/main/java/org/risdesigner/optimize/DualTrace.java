package org.risdesigner.optimize;

/**
 * The course of one tile step, Algorithm 2.
 *
 * @param values the dual function d(λ, μ) at the start and after each step
 * @param sumMse the objective of TO2 at the point returned, which the dual function approaches from
 *     below
 */
public record DualTrace(double[] values, double sumMse) {}
