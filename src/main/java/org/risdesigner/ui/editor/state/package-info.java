/**
 * The observable state of the editor: the open document with its undo history and selection, the
 * active tool, and the layers drawn over the room.
 */
@NullMarked
package org.risdesigner.ui.editor.state;

import org.jspecify.annotations.NullMarked;
