/**
 * Reads tables as spreadsheets and people write them, whatever their columns mean. Unambiguous
 * input is accepted; anything else is refused with its line number.
 */
@NullMarked
package org.risdesigner.io.table;

import org.jspecify.annotations.NullMarked;
