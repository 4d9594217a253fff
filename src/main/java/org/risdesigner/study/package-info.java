/**
 * Runs of whole scenarios: the step from a scenario over its channels to a result, shared by the
 * window and the command line.
 */
@NullMarked
package org.risdesigner.study;

import org.jspecify.annotations.NullMarked;
