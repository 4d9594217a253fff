/**
 * Monte Carlo studies: what to draw and sweep, running the trials, and their statistics. A trial
 * depends only on the study and on its own number.
 */
@NullMarked
package org.risdesigner.study;

import org.jspecify.annotations.NullMarked;
