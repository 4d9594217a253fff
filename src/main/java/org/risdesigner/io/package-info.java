/**
 * Files in and out. Every reader ends in a value or in an InvalidInputException that names the
 * file, the place and the cure; every writer replaces its file whole or not at all.
 */
@NullMarked
package org.risdesigner.io;

import org.jspecify.annotations.NullMarked;
