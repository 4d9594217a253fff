package org.risdesigner.planning.calibration;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.risdesigner.job.text.TerminationText;
import org.risdesigner.scenario.Survey;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.text.NumberText;

/** The errors of a fit by place and by station. */
public record SurveyErrors(SurveyFit fit) {
  /**
   * A station or place of n levels stands out if its error exceeds that of the rest by this share
   * over √n.
   */
  private static final double OUTLIER_SHARE = 2.5;

  private static final double LEAST_OUTLIER_DB = 6;

  /** Returns the rms error at each place. */
  public Map<Vec3, Double> rmsByPlace() {
    Map<Vec3, Double> rms = new LinkedHashMap<>();
    errorsBy(Survey.Reading::place)
        .forEach(
            (place, own) ->
                rms.put(
                    place,
                    Math.sqrt(
                        own.stream().mapToDouble(error -> error * error).average().orElseThrow())));
    return rms;
  }

  /** Names the stations and the places that fit far worse than the rest. */
  public List<String> outliers() {
    List<String> sentences = new ArrayList<>();
    outliers(Survey.Reading::stationId)
        .forEach(
            (id, rms) ->
                sentences.add(
                    fit.nameOf(id)
                        + " is "
                        + NumberText.fixed(rms, 1)
                        + " dB off, far more than the other stations. Check its position and its"
                        + " direction."));
    List<String> places =
        outliers(Survey.Reading::place).keySet().stream().map(SurveyFit::text).toList();
    if (!places.isEmpty()) {
      sentences.add(
          "The levels at "
              + TerminationText.list(places)
              + " fit far worse than the rest. Check where they were measured.");
    }
    return sentences;
  }

  private <K> Map<K, Double> outliers(Function<Survey.Reading, K> key) {
    Map<K, List<Double>> errors = errorsBy(key);
    long count = errors.values().stream().mapToLong(List::size).sum();
    double allSquares = StatUtils.sumSq(fit.errorsDb());
    Map<K, Double> found = new LinkedHashMap<>();
    errors.forEach(
        (which, own) -> {
          double squares = own.stream().mapToDouble(error -> error * error).sum();
          double rms = Math.sqrt(squares / own.size());
          if (rms > LEAST_OUTLIER_DB
              && own.size() < count
              && rms
                  > (1 + OUTLIER_SHARE / Math.sqrt(own.size()))
                      * Math.sqrt((allSquares - squares) / (count - own.size()))) {
            found.put(which, rms);
          }
        });
    return found;
  }

  private <K> Map<K, List<Double>> errorsBy(Function<Survey.Reading, K> key) {
    double[] errors = fit.errorsDb();
    return IntStream.range(0, errors.length)
        .filter(k -> fit.readings().get(k).heard() || errors[k] < 0)
        .boxed()
        .collect(
            Collectors.groupingBy(
                k -> key.apply(fit.readings().get(k)),
                LinkedHashMap::new,
                Collectors.mapping(k -> errors[k], Collectors.toList())));
  }
}
