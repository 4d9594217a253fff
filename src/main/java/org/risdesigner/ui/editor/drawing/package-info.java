/**
 * The drawing that the plan and the 3D view share: a canvas in room coordinates, and the beams,
 * labels, maps and advice that are drawn on it.
 */
@NullMarked
package org.risdesigner.ui.editor.drawing;

import org.jspecify.annotations.NullMarked;
