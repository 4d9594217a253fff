package org.risdesigner.engine;

import java.util.List;
import java.util.function.Consumer;
import org.risdesigner.planning.options.ComparedDesign;
import org.risdesigner.planning.options.OptionSearch;
import org.risdesigner.task.Progress;

/** Tries the ways to serve a building, and checks what the recommendation hangs on. */
public record OptionsRequest(OptionSearch search) implements Request<List<ComparedDesign>> {

  @Override
  public List<ComparedDesign> answer(
      Engine engine, Progress progress, Consumer<List<ComparedDesign>> partial) {
    return search.run(progress, partial);
  }
}
