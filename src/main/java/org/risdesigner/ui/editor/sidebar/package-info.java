/**
 * The left side of the window: the palette of things to add, and the outline of those that are
 * there.
 */
@NullMarked
package org.risdesigner.ui.editor.sidebar;

import org.jspecify.annotations.NullMarked;
