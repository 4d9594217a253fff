package org.risdesigner.ui.editor.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.paint.Color;
import org.risdesigner.channel.Tiling;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.optimize.BeamWeights;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.User;
import org.risdesigner.ui.common.Theme;

/**
 * Which users each tile serves, as the room shows it.
 *
 * @param stale whether the scenario has changed since it was optimized
 * @param byPanel each panel's tiles from left to right, by the panel's id
 * @param routes the paths along which the beams run
 * @param servers the id of each user's station, by the user's id, if it has one of several
 */
public record BeamLayer(
    boolean isOfResult,
    boolean stale,
    Map<String, List<Piece>> byPanel,
    BeamRoutes routes,
    Map<String, String> servers) {
  public static final BeamLayer NONE =
      new BeamLayer(false, false, Map.of(), BeamRoutes.NONE, Map.of());

  /** A weaker share of a tile is not drawn. */
  private static final double MIN_DRAWN_SHARE = 0.03;

  /**
   * A tile, or the part of one that lies on one panel.
   *
   * @param from where it starts across the panel, from 0 at the left to 1
   * @param shares the users that it serves, the strongest first
   */
  public record Piece(double from, double to, List<Share> shares) {}

  /**
   * How much of a tile goes to one user.
   *
   * @param weight the user's part of the tile's Σ|α|², times the share of the tile that the beams
   *     explain
   */
  public record Share(String userId, double weight) {}

  /**
   * Describes the weights α, tiles × users, and the users' stations that were found for a scenario.
   */
  public static BeamLayer of(
      Scenario solved, BeamWeights weights, int[] servers, BeamRoutes routes, boolean stale) {
    List<BaseStation> stations = solved.items().stations();
    boolean singly =
        stations.size() > 1 && solved.optimizer().serving() == OptimizerSettings.Serving.ONE;
    ComplexMatrix alpha = weights.alpha();
    List<User> users = solved.items().users();
    return new BeamLayer(
        true,
        stale,
        pieces(
            solved,
            (panel, tile) -> {
              double explained =
                  weights.residualRms().length == 0
                      ? 1
                      : 1 - Math.pow(weights.residualRms()[tile], 2);
              double total = alpha.row(tile).norm2() / explained;
              return IntStream.range(0, users.size())
                  .mapToObj(i -> new Share(users.get(i).id(), alpha.abs2(tile, i) / total))
                  .filter(
                      share ->
                          share.weight() > MIN_DRAWN_SHARE
                              && routes
                                  .paths()
                                  .containsKey(new BeamRoutes.Link(panel.id(), share.userId())))
                  .sorted(Comparator.comparingDouble(share -> -share.weight()))
                  .toList();
            }),
        routes,
        IntStream.range(0, singly ? servers.length : 0)
            .boxed()
            .collect(Collectors.toMap(i -> users.get(i).id(), i -> stations.get(servers[i]).id())));
  }

  /**
   * Returns each panel's tiles. They list their users only while the result is current; otherwise
   * they are the scenario's tiles without users.
   */
  public Map<String, List<Piece>> tilesOf(Scenario scenario) {
    Map<String, List<Piece>> tiles = pieces(scenario, (panel, tile) -> List.of());
    tiles.replaceAll(
        (id, cut) ->
            byPanel.getOrDefault(id, List.of()).size() == cut.size() && !stale
                ? byPanel.getOrDefault(id, cut)
                : cut);
    return tiles;
  }

  /** Returns a tile's colour: that of the user whom it serves most. */
  public static Color colourOf(Piece piece, Scenario scenario, Theme theme) {
    return piece.shares().stream()
        .findFirst()
        .flatMap(share -> scenario.items().find(share.userId()))
        .map(user -> Theme.user(Math.max(0, scenario.items().users().indexOf(user))))
        .orElseGet(theme::panel);
  }

  private static Map<String, List<Piece>> pieces(
      Scenario scenario, BiFunction<Panel, Integer, List<Share>> sharesOfTile) {
    Tiling tiling = Tiling.of(scenario);
    Map<String, List<Piece>> byPanel = new HashMap<>();
    int offset = 0;
    int tile = 0;
    for (Panel panel : scenario.items().panels()) {
      double size = panel.array().size();
      int end = offset + panel.array().size();
      List<Piece> pieces = new ArrayList<>();
      for (int at = offset; at < end; at = tiling.to(tile)) {
        tile += tiling.to(tile) <= at ? 1 : 0;
        pieces.add(
            new Piece(
                (at - offset) / size,
                (Math.min(end, tiling.to(tile)) - offset) / size,
                sharesOfTile.apply(panel, tile)));
      }
      byPanel.put(panel.id(), pieces);
      offset = end;
    }
    return byPanel;
  }
}
