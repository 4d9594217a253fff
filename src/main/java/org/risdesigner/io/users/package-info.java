/**
 * Users from a table, as spreadsheets and people write it. What is unambiguous is accepted;
 * anything else is refused with its line.
 */
@NullMarked
package org.risdesigner.io.users;

import org.jspecify.annotations.NullMarked;
