package org.risdesigner.channel;

import java.util.ArrayList;
import java.util.List;
import org.risdesigner.scenario.ArrayDevice;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Device;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.Vec3;

/**
 * The mean gain of each path to one user, from one antenna at the base station's centre. Each panel
 * counts as if all its elements stood at its centre and served this user alone, so this is a guide,
 * not the optimizer's channel.
 *
 * @param directRay the straight path
 * @param directScatteredGain the power gain of what goes round the walls
 */
public record LinkBudget(Leg directRay, double directScatteredGain, List<PanelPath> panels) {
  /**
   * A path with less than this share of the strongest's power has a hundredth of its amplitude, and
   * adds under 0.1 dB.
   */
  private static final double NEGLIGIBLE = 1e-4;

  /**
   * A straight part of a path.
   *
   * @param angleDeg the angle off the normal of the panel, or of the base station on the direct
   *     path
   * @param gain the power gain with antennas and walls; for a panel, that of one element
   */
  public record Leg(
      double distanceM, double angleDeg, List<Building.Crossing> crossings, double gain) {}

  /** The path over one panel, whose elements add up in phase. */
  public record PanelPath(Panel panel, Leg in, Leg out, double gain) {}

  /**
   * Works out the budget. The scenario must have a base station, and no device on top of another.
   */
  public static LinkBudget of(Scenario scenario, User user) {
    return ofEach(scenario, List.of(user)).get(0);
  }

  /**
   * Returns the gain of one element's path to each user, for a panel that need not be in the
   * scenario.
   */
  public static double[] gainsOver(Scenario scenario, Panel panel) {
    BaseStation station = scenario.items().baseStation().orElseThrow();
    Building building = new Building(scenario);
    double in = leg(scenario, building, panel, station, station.gainDbi()).gain();
    return scenario.items().users().stream()
        .mapToDouble(
            user -> in == 0 ? 0 : in * leg(scenario, building, panel, user, user.gainDbi()).gain())
        .toArray();
  }

  /** Works out the budgets of several users. */
  public static List<LinkBudget> ofEach(Scenario scenario, List<User> users) {
    BaseStation station = scenario.items().baseStation().orElseThrow();
    Building building = new Building(scenario);
    DirectLinks direct = new DirectLinks(scenario, station, building);
    List<Panel> panels = scenario.items().panels();
    List<Leg> ins =
        panels.stream()
            .map(panel -> leg(scenario, building, panel, station, station.gainDbi()))
            .toList();
    List<LinkBudget> budgets = new ArrayList<>();
    for (User user : users) {
      List<PanelPath> paths = new ArrayList<>();
      for (int p = 0; p < panels.size(); p++) {
        Panel panel = panels.get(p);
        Leg out = leg(scenario, building, panel, user, user.gainDbi());
        paths.add(
            new PanelPath(
                panel,
                ins.get(p),
                out,
                ins.get(p).gain() * out.gain() * coherence(scenario, panel)));
      }
      DirectLinks.Gains gains = direct.gains(user);
      budgets.add(
          new LinkBudget(
              leg(station, user, building.crossings(station, user), gains.ray()),
              gains.scattered(),
              paths));
    }
    return budgets;
  }

  /** Returns the power gain without panels. */
  public double directGain() {
    return directRay.gain() + directScatteredGain;
  }

  /** Tells whether the path over the panel at this place in the list can make a difference. */
  public boolean counts(int panel) {
    return panels.get(panel).gain()
        > NEGLIGIBLE * panels.stream().mapToDouble(PanelPath::gain).reduce(directGain(), Math::max);
  }

  /** Returns the power gain when every path arrives in phase. */
  public double totalGain() {
    return Math.pow(
        Math.sqrt(directGain()) + panels.stream().mapToDouble(path -> Math.sqrt(path.gain())).sum(),
        2);
  }

  /** The rays of N elements add up in amplitude, and their scattered parts in power. */
  private static double coherence(Scenario scenario, Panel panel) {
    double ray =
        Rice.of(scenario.propagation().riceBsPanel()).ray()
            * Rice.of(scenario.propagation().ricePanelUser()).ray();
    double size = panel.array().size();
    return size * size * ray * ray + size * (1 - ray * ray);
  }

  private static Leg leg(
      Scenario scenario, Building building, Panel panel, Device end, double gainDbi) {
    List<Building.Crossing> crossings = building.crossings(panel, end);
    double gain =
        Math.pow(
            Rays.centreAmplitude(
                panel.array(),
                panel.patternExponent(),
                scenario.radio().wavelengthM(),
                end.position()),
            2);
    return leg(
        panel, end, crossings, gain * Decibels.toRatio(gainDbi) * Building.transmission(crossings));
  }

  private static Leg leg(
      ArrayDevice from, Device to, List<Building.Crossing> crossings, double gain) {
    Vec3 ray = to.position().minus(from.position());
    double cosine = ray.floor().dot(from.array().normal()) / ray.length();
    return new Leg(
        ray.length(),
        Math.toDegrees(Math.acos(Math.max(-1, Math.min(1, cosine)))),
        crossings,
        gain);
  }
}
