/**
 * The channel model of the paper: one straight ray through the walls, and random fading for the
 * rest.
 */
@NullMarked
package org.risdesigner.propagation.statistical;

import org.jspecify.annotations.NullMarked;
