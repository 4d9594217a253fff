/**
 * The lower part of the window. It runs the optimizer in the background, plays its iterations back,
 * and shows and exports the result. It works with or without a room.
 */
@NullMarked
package org.risdesigner.ui.results;

import org.jspecify.annotations.NullMarked;
