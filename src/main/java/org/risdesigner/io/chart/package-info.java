/** Writes charts as PNG, SVG or PDF, and tables as CSV. */
@NullMarked
package org.risdesigner.io.chart;

import org.jspecify.annotations.NullMarked;
