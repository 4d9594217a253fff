/**
 * Interior-point solvers for the convex subproblems of SDR and SCA. They do not depend on the radio
 * model. No cone solver was available for Java 17, and these exploit a structure that a general
 * solver would miss.
 */
@NullMarked
package org.risdesigner.optimize.baseline.cone;

import org.jspecify.annotations.NullMarked;
