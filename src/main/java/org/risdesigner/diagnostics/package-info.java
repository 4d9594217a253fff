/** What can be said about a scenario without optimizing it: errors, warnings and link budgets. */
@NullMarked
package org.risdesigner.diagnostics;

import org.jspecify.annotations.NullMarked;
