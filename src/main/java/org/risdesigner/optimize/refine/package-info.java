/**
 * What goes beyond the paper's tiles: descent over every element's phase on the exact gradient of
 * the least power, and the search among the phases that B-bit hardware can take.
 */
@NullMarked
package org.risdesigner.optimize.refine;

import org.jspecify.annotations.NullMarked;
