/**
 * The room in 3D. One camera and one list of solids serve two renderers: that of JavaFX where the
 * system has 3D, and a projection onto a canvas where it has not.
 */
@NullMarked
package org.risdesigner.ui.editor.room3d;

import org.jspecify.annotations.NullMarked;
