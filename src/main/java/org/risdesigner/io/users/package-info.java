/** Reads users from a table: knows the titles and units of its columns, and their usual order. */
@NullMarked
package org.risdesigner.io.users;

import org.jspecify.annotations.NullMarked;
