/**
 * Finds the stations' beams for channels that are fixed: the least power or the highest sum rate,
 * over subbands and several stations.
 */
@NullMarked
package org.risdesigner.optimize.precoder;

import org.jspecify.annotations.NullMarked;
