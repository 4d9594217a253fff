/** Tries the ways to serve a building, compares them, and recommends one. */
@NullMarked
package org.risdesigner.planning.options;

import org.jspecify.annotations.NullMarked;
