/**
 * Complex arrays, the kernels that loop over elements, small factorisations by EJML, and keyed
 * random streams. Knows nothing of radio.
 */
@NullMarked
package org.risdesigner.linalg;

import org.jspecify.annotations.NullMarked;
