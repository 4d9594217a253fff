/**
 * Answers whether a building is served, and what to install. Each question has a sub-package, and
 * the report gathers their answers.
 */
@NullMarked
package org.risdesigner.planning;

import org.jspecify.annotations.NullMarked;
