/**
 * The methods to compare with: no panels, random phases, semidefinite relaxation (SDR) and
 * successive convex approximation (SCA).
 */
@NullMarked
package org.risdesigner.optimize.baseline;

import org.jspecify.annotations.NullMarked;
