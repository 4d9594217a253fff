/**
 * One optimization of a scenario or a channel file: its cost, its run, its result, and how that
 * holds up when the channels change.
 */
@NullMarked
package org.risdesigner.job;

import org.jspecify.annotations.NullMarked;
