/**
 * Interior-point solvers for the two convex subproblems of the benchmark methods. They know nothing
 * of radio. No cone solver for Java 17 was at hand, and these exploit a structure that a general
 * one would miss.
 */
@NullMarked
package org.risdesigner.optimize.cone;

import org.jspecify.annotations.NullMarked;
