package org.risdesigner.chart;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.study.Study;

/** Which of a study's curves share one pair of axes. */
public sealed interface CurveSelection {
  /** Returns the point through which the sweep and the bars run. */
  int point();

  /** Returns what a list of choices calls it. */
  String displayName(Study study);

  /** Every method, in one case. */
  record OneCase(int point) implements CurveSelection {
    @Override
    public String displayName(Study study) {
      return study.describe(point);
    }
  }

  /** Every case, by one method. */
  record OneMethod(OptimizerSettings.Method method) implements CurveSelection {
    @Override
    public int point() {
      return 0;
    }

    @Override
    public String displayName(Study study) {
      return "all cases, " + method.displayName();
    }
  }

  /** Lists the choices for a study, the most telling first. */
  static List<CurveSelection> all(Study study) {
    List<OptimizerSettings.Method> methods = study.methods();
    // Values that differ only in their last digits have one name, and no legend could part them.
    long names = IntStream.range(0, study.points()).mapToObj(study::describe).distinct().count();
    int compared =
        names == study.points() && names > 1 && names <= StudyChart.MAX_SHOWN ? methods.size() : 0;
    return Stream.<CurveSelection>concat(
            IntStream.range(0, compared)
                .mapToObj(n -> new OneMethod(methods.get(compared - 1 - n))),
            IntStream.range(0, study.points()).mapToObj(OneCase::new))
        .toList();
  }
}
