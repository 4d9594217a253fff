/**
 * Finds the single paths between two points: mirror reflections by the image method, and edge
 * diffraction by the uniform theory of diffraction (UTD).
 */
@NullMarked
package org.risdesigner.propagation.paths;

import org.jspecify.annotations.NullMarked;
