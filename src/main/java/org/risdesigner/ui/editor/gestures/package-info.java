/**
 * The mouse gestures of the room editor, one small class each, all with the lifecycle of {@link
 * Gesture}. They work in room coordinates, so the plan and the 3D view share them.
 */
@NullMarked
package org.risdesigner.ui.editor.gestures;

import org.jspecify.annotations.NullMarked;
