/**
 * Files of named numeric arrays: MAT v5, MAT v7.3 and NPZ. Nothing here knows what the arrays mean.
 * Shapes are read first and values only on demand, so the sizes that a file declares can be checked
 * before anything is allocated.
 */
@NullMarked
package org.risdesigner.io.array;

import org.jspecify.annotations.NullMarked;
