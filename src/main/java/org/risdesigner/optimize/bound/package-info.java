/** A power that no setting of the panels can beat, which shows how near to the best a result is. */
@NullMarked
package org.risdesigner.optimize.bound;

import org.jspecify.annotations.NullMarked;
