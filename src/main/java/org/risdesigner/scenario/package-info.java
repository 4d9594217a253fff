/**
 * What the user designs, as immutable records that check their own values. Lengths are in metres
 * with z up; any other unit is part of the name. Depends on no other package.
 */
@NullMarked
package org.risdesigner.scenario;

import org.jspecify.annotations.NullMarked;
