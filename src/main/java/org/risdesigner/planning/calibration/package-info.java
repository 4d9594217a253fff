/** Compares a building with its survey, and fits its walls to the measured levels. */
@NullMarked
package org.risdesigner.planning.calibration;

import org.jspecify.annotations.NullMarked;
