/**
 * The room editor. This package holds the pane that turns mouse and keyboard input into gestures
 * and edits, in the same way for the plan and the 3D view.
 */
@NullMarked
package org.risdesigner.ui.editor;

import org.jspecify.annotations.NullMarked;
