/**
 * The experiments of Palmucci et al.: which studies stand behind each figure, the points that the
 * paper prints, and how its claims fare.
 */
@NullMarked
package org.risdesigner.study.paper;

import org.jspecify.annotations.NullMarked;
