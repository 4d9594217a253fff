/**
 * What all long work shares: one type for its progress and its cancelling, one runner that spreads
 * many solves over the cores, and one limit on memory.
 */
@NullMarked
package org.risdesigner.task;

import org.jspecify.annotations.NullMarked;
