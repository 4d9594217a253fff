/**
 * A lower bound on the transmit power over all settings of the panels, which shows how close a
 * result is to the best possible.
 */
@NullMarked
package org.risdesigner.optimize.bound;

import org.jspecify.annotations.NullMarked;
