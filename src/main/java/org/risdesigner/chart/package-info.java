/**
 * Results as JFreeChart charts, each with its data as a table. The window and the exported files
 * show the same charts, so nothing here knows of JavaFX or of files.
 */
@NullMarked
package org.risdesigner.chart;

import org.jspecify.annotations.NullMarked;
