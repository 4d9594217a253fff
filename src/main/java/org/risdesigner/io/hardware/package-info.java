/**
 * Reads what vendors and laboratories publish about hardware: antenna patterns in MSI files, and
 * tables of a cell's states.
 */
@NullMarked
package org.risdesigner.io.hardware;

import org.jspecify.annotations.NullMarked;
