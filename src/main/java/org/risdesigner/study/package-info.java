/**
 * Monte Carlo studies: what to draw and sweep, running the trials, and their statistics. A
 * <em>point</em>, which the user sees as a "case", is one combination of the swept values. A
 * <em>trial</em> is one random draw at one point, and a <em>run</em> is one method applied to one
 * trial. A trial depends only on the study and on its own number.
 */
@NullMarked
package org.risdesigner.study;

import org.jspecify.annotations.NullMarked;
