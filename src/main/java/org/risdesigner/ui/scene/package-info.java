/**
 * What the plan and the 3D view share: the state that they show, drawing in world coordinates, and
 * the beams, labels and warnings drawn over the room.
 */
@NullMarked
package org.risdesigner.ui.scene;

import org.jspecify.annotations.NullMarked;
