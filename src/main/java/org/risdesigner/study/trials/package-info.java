/**
 * Monte Carlo studies: what to draw and sweep, the running of the trials, and their statistics. A
 * trial depends only on the study and its own number.
 */
@NullMarked
package org.risdesigner.study.trials;

import org.jspecify.annotations.NullMarked;
