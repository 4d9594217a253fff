/**
 * Figures 2 to 10 of Palmucci et al., each with our results beside the paper's printed points.
 * Subplots that are compared share their span in dB; no curve is ever shifted.
 */
@NullMarked
package org.risdesigner.chart.paper;

import org.jspecify.annotations.NullMarked;
