package org.risdesigner.diagnostics;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.risdesigner.propagation.DelayProfile;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.RadioPreset;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Subbands;
import org.risdesigner.text.NumberText;

/** Says when the subbands are too few for the users' delay spreads, which flatters the result. */
record SubbandChecks(Scenario scenario, FindingList findings) {

  private record MoreSubbands(int count) implements Finding.Cure {
    @Override
    public String label() {
      return "Use " + count + " subbands";
    }

    @Override
    public Scenario applyTo(Scenario scenario) {
      return scenario.withRadio(scenario.radio().withSubbands(count));
    }
  }

  /** One route of a signal, with its power gain, its mean delay and the variance of that delay. */
  private record Route(double gain, double meanS, double varianceS2) {}

  void check(List<LinkBudget> budgets) {
    Radio radio = scenario.radio();
    double spreadS =
        new Median()
            .evaluate(
                budgets.stream().mapToDouble(this::spreadS).filter(Double::isFinite).toArray());
    int needed = Subbands.resolving(spreadS, radio.bandwidthHz());
    int count = scenario.band().count();
    if (count < Math.min(needed, RadioPreset.USUAL_SUBBANDS)) {
      findings.add(
          new Finding(
              Finding.Severity.NOTE,
              "",
              "too few subbands",
              "With a delay spread of about "
                  + NumberText.fixed(1e9 * spreadS, 0)
                  + " ns, the channels change within the band of "
                  + NumberText.significant(radio.bandwidthHz() / 1e6)
                  + " MHz, but only "
                  + (count == 1 ? "the carrier is" : count + " subbands are")
                  + " computed. The power can come out a few dB too low. Use "
                  + needed
                  + " subbands.",
              Optional.of(new MoreSubbands(needed))));
    }
  }

  /** Returns the rms spread of all routes to a user, each of which counts by its power. */
  private double spreadS(LinkBudget budget) {
    DelayProfile direct = new DelayProfile(budget.direct());
    List<Route> routes =
        Stream.concat(
                Stream.of(
                    new Route(budget.directGain(), direct.meanS(), Math.pow(direct.spreadS(), 2))),
                budget.panels().stream().map(this::route))
            .filter(route -> route.gain() > 0 && Double.isFinite(route.varianceS2()))
            .toList();
    double gain = routes.stream().mapToDouble(Route::gain).sum();
    double meanS = routes.stream().mapToDouble(route -> route.gain() * route.meanS()).sum() / gain;
    return Math.sqrt(
        routes.stream()
                .mapToDouble(
                    route ->
                        route.gain() * (route.varianceS2() + Math.pow(route.meanS() - meanS, 2)))
                .sum()
            / gain);
  }

  /** The delays of two links in a row add up, and those across the panel come on top. */
  private Route route(LinkBudget.PanelRoute route) {
    DelayProfile in = new DelayProfile(route.in());
    DelayProfile out = new DelayProfile(route.out());
    double acrossS =
        route.panel().array().widthM(scenario.radio().wavelengthM()) / Radio.LIGHT_M_PER_S;
    return new Route(
        route.mostGain(),
        in.meanS() + out.meanS(),
        Math.pow(in.spreadS(), 2) + Math.pow(out.spreadS(), 2) + acrossS * acrossS / 12);
  }
}
