/**
 * The two references that every method should beat: no panels at all, and panels with random
 * phases.
 */
@NullMarked
package org.risdesigner.optimize.baseline;

import org.jspecify.annotations.NullMarked;
