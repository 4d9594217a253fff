/**
 * What makes a picture of the room an editor: mouse and keyboard become gestures and edits here,
 * the same for the plan and the 3D view.
 */
@NullMarked
package org.risdesigner.ui.view;

import org.jspecify.annotations.NullMarked;
