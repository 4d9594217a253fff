/**
 * Results as JFreeChart charts, each with its data as a table. The window and the exported files
 * show the same charts, so nothing here depends on JavaFX or on files. A tile is a group of
 * elements that reflects with a weighted sum of one beam per user, and α holds those weights. The
 * precoder problem (PO in the paper) chooses the precoder, and the tile problem (TO2 in the paper)
 * chooses α.
 */
@NullMarked
package org.risdesigner.chart;

import org.jspecify.annotations.NullMarked;
