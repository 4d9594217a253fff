package org.risdesigner.ui.common;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;

/** Gives every item of a menu bar a letter by which the keyboard can choose it. */
public final class Mnemonics {
  private Mnemonics() {}

  /**
   * Marks the items of all menus, and returns the bar. An item whose text changes is marked anew.
   */
  public static MenuBar of(MenuBar bar) {
    bar.getMenus().forEach(Mnemonics::markItems);
    return bar;
  }

  private static void markItems(Menu menu) {
    Map<MenuItem, String> marked = new HashMap<>();
    for (MenuItem item : menu.getItems()) {
      if (item instanceof Menu inner) {
        markItems(inner);
      }
      if (item.getText() != null) {
        item.setMnemonicParsing(true);
        item.textProperty()
            .subscribe(
                text -> {
                  if (!text.equals(marked.get(item))) {
                    marked.remove(item);
                    marked.put(item, withMark(text.replace("_", "__"), marked.values()));
                    item.setText(marked.get(item));
                  }
                });
      }
    }
  }

  /** Marks the first letter that no other item has, and prefers one that starts a word. */
  private static String withMark(String text, Collection<String> others) {
    return IntStream.range(0, text.length())
        .boxed()
        .sorted(Comparator.comparing(at -> at > 0 && text.charAt(at - 1) != ' '))
        .filter(
            at ->
                text.substring(at, at + 1).matches("[A-Za-z0-9]")
                    && others.stream()
                        .noneMatch(
                            other ->
                                other
                                    .toLowerCase(Locale.ROOT)
                                    .contains("_" + Character.toLowerCase(text.charAt(at)))))
        .findFirst()
        .map(at -> text.substring(0, at) + "_" + text.substring(at))
        .orElse(text);
  }
}
