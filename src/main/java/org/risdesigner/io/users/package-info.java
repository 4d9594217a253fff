/**
 * Reads users from a table, as spreadsheets and people write it. Unambiguous input is accepted;
 * anything else is refused with its line number.
 */
@NullMarked
package org.risdesigner.io.users;

import org.jspecify.annotations.NullMarked;
