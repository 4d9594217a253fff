/**
 * Maps the method chosen in the settings to its implementation, and estimates the time and memory
 * that it needs. This is the only package that depends on every method.
 */
@NullMarked
package org.risdesigner.optimize.catalog;

import org.jspecify.annotations.NullMarked;
