/**
 * Forms over immutable values: a field says how to read and change one value, and a form shows a
 * list of fields. The inspector and all dialogs are built from them.
 */
@NullMarked
package org.risdesigner.ui.form;

import org.jspecify.annotations.NullMarked;
