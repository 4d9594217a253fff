/**
 * The open scenario as observable state: its history, its selection, its file, and the preview of a
 * gesture in progress.
 */
@NullMarked
package org.risdesigner.ui.document;

import org.jspecify.annotations.NullMarked;
