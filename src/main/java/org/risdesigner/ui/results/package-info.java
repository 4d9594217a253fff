/**
 * The lower part of the window: the result in one line, its charts, and their export. It works with
 * or without a room.
 */
@NullMarked
package org.risdesigner.ui.results;

import org.jspecify.annotations.NullMarked;
