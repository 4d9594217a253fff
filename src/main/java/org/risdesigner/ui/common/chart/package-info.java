/** Shows any chart on screen, and exports it to a file or the clipboard. */
@NullMarked
package org.risdesigner.ui.common.chart;

import org.jspecify.annotations.NullMarked;
