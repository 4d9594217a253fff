/**
 * The two methods with which the paper compares its own: semidefinite relaxation and successive
 * convex approximation. Each states its convex subproblem here, and the cone package solves it.
 */
@NullMarked
package org.risdesigner.optimize.rival;

import org.jspecify.annotations.NullMarked;
