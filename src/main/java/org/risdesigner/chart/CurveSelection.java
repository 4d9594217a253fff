package org.risdesigner.chart;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risdesigner.scenario.Method;
import org.risdesigner.study.TrialPlan;

/** Which of a study's curves share one pair of axes. */
public sealed interface CurveSelection {
  /** Returns the point whose sweep the sweep chart and the bar chart show. */
  int point();

  /** Returns the name of this selection in a list of choices. */
  String displayName(TrialPlan study);

  /** One curve for each method, all in the same case. */
  record OneCase(int point) implements CurveSelection {
    @Override
    public String displayName(TrialPlan study) {
      return study.describe(point);
    }
  }

  /** One curve for each case, all with the same method. */
  record OneMethod(Method method) implements CurveSelection {
    @Override
    public int point() {
      return 0;
    }

    @Override
    public String displayName(TrialPlan study) {
      return "all cases, " + method.displayName();
    }
  }

  /** Lists the choices for a study, the most informative first. */
  static List<CurveSelection> all(TrialPlan study) {
    List<Method> methods = study.methods();
    // Values that differ only in their last digits get the same name, so a legend could not tell
    // them apart.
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
