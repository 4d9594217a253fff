/**
 * One optimization of a scenario or a channel file, shared by the window and the command line: its
 * memory check, its result, the sentences that describe it, and live updates.
 */
@NullMarked
package org.risdesigner.job;

import org.jspecify.annotations.NullMarked;
