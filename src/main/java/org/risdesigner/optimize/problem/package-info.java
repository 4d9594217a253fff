/**
 * The problem that every method solves. It turns the panels' coefficients into channels, precoders,
 * a cost and its derivative.
 */
@NullMarked
package org.risdesigner.optimize.problem;

import org.jspecify.annotations.NullMarked;
