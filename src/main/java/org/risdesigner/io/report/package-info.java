/** Writes the report that a planner hands to a client, as one HTML page. */
@NullMarked
package org.risdesigner.io.report;

import org.jspecify.annotations.NullMarked;
