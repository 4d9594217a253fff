/**
 * Writes and reads numbers as text, in the same way in every locale. It depends on no other
 * package.
 */
@NullMarked
package org.risdesigner.text;

import org.jspecify.annotations.NullMarked;
