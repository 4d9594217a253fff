package org.risdesigner.scenario;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;

/** One complete design. An edit makes a new one, so a background job can hold it safely. */
public record Scenario(
    String name,
    Radio radio,
    Room room,
    Items items,
    Propagation propagation,
    OptimizerSettings optimizer) {
  public static final Scenario EMPTY =
      new Scenario(
          "Untitled",
          Radio.DEFAULT,
          Room.DEFAULT,
          Items.NONE,
          Propagation.DEFAULT,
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
                + Numbers.plain(radio.bandwidthHz())
                + " Hz)");
      }
    }
  }

  public Scenario withName(String value) {
    return new Scenario(value, radio, room, items, propagation, optimizer);
  }

  public Scenario withRadio(Radio value) {
    return new Scenario(name, value, room, items, propagation, optimizer);
  }

  public Scenario withRoom(Room value) {
    return new Scenario(name, radio, value, items, propagation, optimizer);
  }

  public Scenario withItems(Items value) {
    return new Scenario(name, radio, room, value, propagation, optimizer);
  }

  public Scenario withPropagation(Propagation value) {
    return new Scenario(name, radio, room, items, value, optimizer);
  }

  public Scenario withOptimizer(OptimizerSettings value) {
    return new Scenario(name, radio, room, items, propagation, value);
  }

  /** Replaces the items with the same ids, and adds the others. */
  public Scenario with(Collection<? extends Item> changed) {
    return withItems(items.with(changed));
  }

  /** Replaces the item with the same id, or adds it. */
  public Scenario with(Item changed) {
    return with(List.of(changed));
  }

  /** Replaces all users. One whose id another kind of item has gets a longer id. */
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
   * Returns a panel to add, still to be placed: like the last if there is one, under a name of its
   * own.
   */
  public Panel nextPanel() {
    Panel like =
        items.panels().stream()
            .reduce((earlier, later) -> later)
            .orElseGet(
                () ->
                    new Panel(
                        "ris",
                        "RIS",
                        new PlanarArray(Vec2.ZERO.at(Math.min(2.2, room.size().z())), 0, 40, 80),
                        2,
                        Panel.DEFAULT_PATTERN_EXPONENT));
    return (Panel) like.numbered("ris", "RIS", items.all());
  }

  /** Gives every user the same target. */
  public Scenario withTargets(Target target) {
    return with(items.users().stream().map(user -> user.withTarget(target)).toList());
  }
}
