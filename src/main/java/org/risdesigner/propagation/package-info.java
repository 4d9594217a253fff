/**
 * Finds the paths that join two antenna arrays, and the field that each path carries. Wall loss,
 * antenna patterns and the channel models live here, and nowhere else.
 */
@NullMarked
package org.risdesigner.propagation;

import org.jspecify.annotations.NullMarked;
