/** Reads surveys: tables of the levels that were measured in a building. */
@NullMarked
package org.risdesigner.io.survey;

import org.jspecify.annotations.NullMarked;
