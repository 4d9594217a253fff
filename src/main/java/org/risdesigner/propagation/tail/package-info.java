/**
 * Finds the tail by shooting rays. It is the mean power of all that is scattered, or is reflected
 * more often than the single paths are.
 */
@NullMarked
package org.risdesigner.propagation.tail;

import org.jspecify.annotations.NullMarked;
