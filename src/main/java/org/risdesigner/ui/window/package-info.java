/**
 * The main window and the window for channel files: their menus, toolbars and layout. It connects
 * the other parts, and none of them depends on it.
 */
@NullMarked
package org.risdesigner.ui.window;

import org.jspecify.annotations.NullMarked;
