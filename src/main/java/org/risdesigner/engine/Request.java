package org.risdesigner.engine;

import java.util.function.Consumer;
import org.risdesigner.task.Progress;

/**
 * A question to the {@link Engine}, whose answer is an R. A request is a value, which holds all
 * that its answer depends on.
 */
public interface Request<R> {
  /**
   * Finds the answer. Callers use {@link Engine#run}.
   *
   * @param partial receives the answer so far, if it grows step by step. Any thread may call it.
   */
  R answer(Engine engine, Progress progress, Consumer<R> partial);
}
