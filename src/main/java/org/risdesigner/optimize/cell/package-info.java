/**
 * Which reflection coefficients the elements of a panel can take, at the carrier and across the
 * band.
 */
@NullMarked
package org.risdesigner.optimize.cell;

import org.jspecify.annotations.NullMarked;
