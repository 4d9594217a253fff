/** Writes the results of optimizing and of the placement advisor for other programs. */
@NullMarked
package org.risdesigner.io.result;

import org.jspecify.annotations.NullMarked;
