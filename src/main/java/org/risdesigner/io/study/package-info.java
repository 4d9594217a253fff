/**
 * A study's folder: the journal from which it resumes, its tables and charts, and the merging of
 * parts.
 */
@NullMarked
package org.risdesigner.io.study;

import org.jspecify.annotations.NullMarked;
