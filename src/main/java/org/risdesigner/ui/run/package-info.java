/**
 * Runs the optimizer in the background, and plays its iterations back at a pace that eyes can
 * follow.
 */
@NullMarked
package org.risdesigner.ui.run;

import org.jspecify.annotations.NullMarked;
