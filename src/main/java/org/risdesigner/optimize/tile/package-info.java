/**
 * The paper's method. A tile is a group of elements that reflects with a weighted sum of one beam
 * per user, and α holds those weights. Algorithm 1 alternates the precoder problem (PO in the
 * paper), which finds the precoder of least power for fixed α, with the tile problem (TO2 in the
 * paper), which finds the α of least total mean squared error for a fixed precoder. Algorithm 2,
 * the tile step, solves the tile problem through its Lagrange dual.
 */
@NullMarked
package org.risdesigner.optimize.tile;

import org.jspecify.annotations.NullMarked;
