package org.risdesigner.scenario;

import java.util.Collection;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import lombok.With;
import org.risdesigner.text.NumberText;

/** One complete design. An edit makes a new one, so a background job can hold it safely. */
@With
public record Scenario(
    String name,
    Radio radio,
    Room room,
    Items items,
    ChannelSettings channelSettings,
    OptimizerSettings optimizer) {
  public static final Scenario EMPTY =
      new Scenario(
          "Untitled",
          Radio.DEFAULT,
          Room.DEFAULT,
          Items.NONE,
          ChannelSettings.DEFAULT,
          OptimizerSettings.DEFAULT);

  /** Checks what the parts cannot check alone. */
  public Scenario {
    Limits.label("name", name);
    for (User user : items.users()) {
      try {
        user.target().check(radio.bandwidthHz());
      } catch (InvalidValueException e) {
        throw new InvalidValueException(
            e.key(),
            e.problem()
                + " (the target of "
                + user.name()
                + " in a bandwidth of "
                + NumberText.plain(radio.bandwidthHz())
                + " Hz)");
      }
    }
  }

  /** Replaces the items with the same ids, and adds the others. */
  public Scenario with(Collection<? extends Item> changed) {
    return withItems(items.with(changed));
  }

  /** Replaces the item with the same id, or adds it. */
  public Scenario with(Item changed) {
    return with(List.of(changed));
  }

  /**
   * Replaces all users. If an item of another kind has a user's id, a "+" is appended to the user's
   * id.
   */
  public Scenario withUsers(List<User> users) {
    Items others = items.without(items.users().stream().map(User::id).collect(Collectors.toSet()));
    return withItems(
        others.with(
            users.stream()
                .map(
                    user ->
                        others.find(user.id()).isEmpty()
                            ? user
                            : user.withIdentity(user.id() + "+", user.name()))
                .toList()));
  }

  /**
   * Returns the next panel to add, which the caller still has to place. It is a copy of the last
   * panel, if there is one, with an unused id and name.
   */
  public Panel nextPanel() {
    Panel template =
        items.panels().stream()
            .reduce((earlier, later) -> later)
            .orElseGet(
                () ->
                    new Panel(
                            "ris",
                            "RIS",
                            new PlanarArray(
                                Vec2.ZERO.at(Math.min(2.2, room.size().z())), 0, 40, 80))
                        .withTiles(2));
    return (Panel) template.numbered("ris", "RIS", items.all());
  }

  /** Changes every panel in the same way. */
  public Scenario withEachPanel(UnaryOperator<Panel> change) {
    return with(items.panels().stream().map(change).toList());
  }

  /** Changes the base station, if there is one. */
  public Scenario withStation(UnaryOperator<BaseStation> change) {
    return with(items.baseStation().map(change).stream().toList());
  }

  /** Gives all panels this many phase bits, also those that had their own. */
  public Scenario withPhaseBits(int bits) {
    return withOptimizer(optimizer.withPhaseBits(bits))
        .withEachPanel(panel -> panel.withPhaseBits(null));
  }

  /** Gives every user the same target. */
  public Scenario withTargets(UserTarget target) {
    return with(items.users().stream().map(user -> user.withTarget(target)).toList());
  }

  /**
   * Switches the channel model. On switching to the traced one, a room with neither floor nor
   * ceiling gets concrete ones.
   */
  public Scenario withModel(ChannelSettings.Model model) {
    boolean needsFloorAndCeiling =
        model == ChannelSettings.Model.TRACED
            && !channelSettings.isTraced()
            && room.floor() == null
            && room.ceiling() == null;
    return withChannelSettings(channelSettings.withModel(model))
        .withRoom(
            needsFloorAndCeiling
                ? room.withFloor(Layer.CONCRETE).withCeiling(Layer.CONCRETE)
                : room);
  }

  /** Changes the settings of the traced model. */
  public Scenario withTracing(UnaryOperator<TraceSettings> change) {
    return withChannelSettings(
        channelSettings.withTracing(change.apply(channelSettings.tracing())));
  }
}
