/** Any chart on screen, and the dialogs that take it to a file or the clipboard. */
@NullMarked
package org.risdesigner.ui.charts;

import org.jspecify.annotations.NullMarked;
