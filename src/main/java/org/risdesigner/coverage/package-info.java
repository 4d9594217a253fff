/**
 * Maps of what arrives at every place of a room, and the rooms into which walls divide the floor.
 */
@NullMarked
package org.risdesigner.coverage;

import org.jspecify.annotations.NullMarked;
