package org.risdesigner.ui.results;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.value.ObservableValue;
import org.risdesigner.engine.OptionsRequest;
import org.risdesigner.job.Job;
import org.risdesigner.planning.options.ComparedDesign;
import org.risdesigner.planning.options.OptionKind;
import org.risdesigner.planning.options.OptionSearch;
import org.risdesigner.project.KeptDesign;
import org.risdesigner.project.KeptDesigns;
import org.risdesigner.scenario.ArrayDevice;
import org.risdesigner.scenario.Limits;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.ui.common.BackgroundTask;
import org.risdesigner.ui.common.WindowServices;
import org.risdesigner.ui.common.form.Field;
import org.risdesigner.ui.common.form.FormDialog;

/** Tries the options in the background, and keeps each as a design when it is finished. */
public final class OptionRunner {
  private final WindowServices services;
  private final ObservableValue<Job> job;
  private final BackgroundTask<List<ComparedDesign>> task;
  private OptionSearch choices = OptionSearch.of(Scenario.EMPTY);

  OptionRunner(
      WindowServices services, ObservableValue<Job> job, ObjectProperty<KeptDesigns> kept) {
    this.services = services;
    this.job = job;
    task =
        new BackgroundTask<>(
            services,
            options ->
                kept.set(kept.get().withOptions(options.stream().map(KeptDesign::of).toList())));
  }

  BackgroundTask<List<ComparedDesign>> task() {
    return task;
  }

  public ReadOnlyBooleanProperty runningProperty() {
    return task.runningProperty();
  }

  /** Returns the search for a scenario, with the kinds and prices that the user has chosen. */
  public OptionSearch searchOf(Scenario scenario) {
    return OptionSearch.of(scenario).withKinds(choices.kinds()).withPrices(choices.prices());
  }

  void start() {
    task.ask(new OptionsRequest(searchOf(job.getValue().scenario().orElseThrow())));
  }

  /** Abandons the search. The options so far stay. */
  public void cancel() {
    task.cancel();
  }

  /** Asks which kinds may be used and what they cost, and then starts. */
  void askAndStart() {
    List<Field<OptionSearch>> fields = new ArrayList<>();
    for (OptionKind kind : EnumSet.complementOf(EnumSet.of(OptionKind.TODAY))) {
      fields.add(
          Field.toggle(
              kind.label(),
              "Whether this kind of option is tried.",
              search -> search.kinds().contains(kind),
              (search, on) ->
                  search.withKinds(
                      Stream.of(OptionKind.values())
                          .filter(other -> other == kind ? on : search.kinds().contains(other))
                          .collect(Collectors.toSet()))));
      if (kind.buys()) {
        fields.add(
            Field.optionalNumber(
                kind.label() + " costs",
                "",
                "Its price, installed, in your own currency. Otherwise it is that of the last such"
                    + " device.",
                "unknown",
                search -> search.prices().get(kind),
                (search, price) -> {
                  Map<OptionKind, Double> prices = new HashMap<>(search.prices());
                  Limits.range(
                      "price", Objects.requireNonNullElse(price, 0.0), 0, ArrayDevice.MAX_PRICE);
                  prices.compute(kind, (key, old) -> price);
                  return search.withPrices(prices);
                }));
      }
    }
    FormDialog.show(
        services.stage(),
        "Kinds and prices",
        "Rule out what cannot be done, as when no cable can be laid. If all that serve have a"
            + " price, the cheapest is recommended.",
        "Try the options",
        choices,
        fields,
        chosen -> {
          choices = chosen;
          start();
        });
  }
}
