/**
 * What every channel model shares: antenna arrays and their patterns, paths, the reflection and
 * transmission of a slab, and the interface that a model implements.
 */
@NullMarked
package org.risdesigner.propagation;

import org.jspecify.annotations.NullMarked;
