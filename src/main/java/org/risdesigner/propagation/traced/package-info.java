/**
 * The ray-traced channel model. It finds mirror reflections by the image method, edge diffraction
 * by the uniform theory of diffraction (UTD), and the scattered tail by shooting rays.
 */
@NullMarked
package org.risdesigner.propagation.traced;

import org.jspecify.annotations.NullMarked;
