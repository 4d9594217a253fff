/**
 * Complex vectors and matrices, the kernels that loop over a panel's elements, small factorisations
 * by EJML, and keyed random streams. Nothing here depends on the radio model.
 */
@NullMarked
package org.risdesigner.linalg;

import org.jspecify.annotations.NullMarked;
