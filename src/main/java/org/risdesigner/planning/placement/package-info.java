/**
 * The advisor: it finds the best places for a panel or a station, and the smallest size of the
 * panels.
 */
@NullMarked
package org.risdesigner.planning.placement;

import org.jspecify.annotations.NullMarked;
