/**
 * The experiments of Palmucci et al.: the studies behind each figure, the data points that the
 * paper prints, and whether our results support its claims.
 */
@NullMarked
package org.risdesigner.study.paper;

import org.jspecify.annotations.NullMarked;
