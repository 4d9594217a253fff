/**
 * The paper's method: Algorithm 1 alternates the precoder with the tiles' beam weights α, and
 * Algorithm 2 finds those weights in the dual domain.
 */
@NullMarked
package org.risdesigner.optimize.tile;

import org.jspecify.annotations.NullMarked;
