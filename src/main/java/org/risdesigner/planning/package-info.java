/** The designer's questions: where the signal goes, and where a panel should hang. */
@NullMarked
package org.risdesigner.planning;

import org.jspecify.annotations.NullMarked;
