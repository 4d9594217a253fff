/**
 * The mean gains from one source to many places in a traced building, for the gain table. The
 * straight path and the strong diffracted ones are exact, and rays that are shot from the source
 * give all the rest.
 */
@NullMarked
package org.risdesigner.propagation.mean;

import org.jspecify.annotations.NullMarked;
