/**
 * Writes the results of optimizing and of the placement advisor for other programs. In a result, V
 * is the precoder, b holds the elements' reflection coefficients, and α holds the weight of each
 * user's beam on each tile (a group of elements).
 */
@NullMarked
package org.risdesigner.io.result;

import org.jspecify.annotations.NullMarked;
