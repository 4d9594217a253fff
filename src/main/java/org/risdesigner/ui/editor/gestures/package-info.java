/**
 * One small class for each thing that the mouse does in the room, all with one lifecycle. They work
 * in room coordinates, so the plan and the 3D view share them.
 */
@NullMarked
package org.risdesigner.ui.editor.gestures;

import org.jspecify.annotations.NullMarked;
