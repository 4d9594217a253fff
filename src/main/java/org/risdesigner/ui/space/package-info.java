/**
 * The room in 3D. One camera and one list of solids serve both renderers: JavaFX's own where the
 * system has 3D, and a projection on a canvas where it has not.
 */
@NullMarked
package org.risdesigner.ui.space;

import org.jspecify.annotations.NullMarked;
