/**
 * From channels and targets to a result: what every method shares, above all the exact precoder.
 * Each method has a sub-package.
 */
@NullMarked
package org.risdesigner.optimize;

import org.jspecify.annotations.NullMarked;
