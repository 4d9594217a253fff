/** Makes the sentences and tables that describe a job's result, when it is shown. */
@NullMarked
package org.risdesigner.job.text;

import org.jspecify.annotations.NullMarked;
