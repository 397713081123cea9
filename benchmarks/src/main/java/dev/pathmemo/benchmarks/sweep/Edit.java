package dev.pathmemo.benchmarks.sweep;

import dev.pathmemo.benchmarks.sweep.Model.Item;
import dev.pathmemo.benchmarks.sweep.Source.Ui;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** How two versions of the elements differ. The sweep goes back and forth between them. */
public enum Edit {
  UNREAD,
  ONE,
  /** And on the way back, a removal. */
  INSERT,
  HUNDREDTH,
  TENTH,
  ALL,
  /** Equal copies of all. */
  RELOAD,
  REVERSE,
  /** As {@link #ONE}, but the very states come back. */
  UNDO,
  /** The elements stay, and another is selected. */
  SELECT,
  /** The elements stay, and one user of a join is renamed. */
  RENAME;

  Ui apply(Ui ui) {
    if (this == RENAME) {
      Map<Integer, String> users = new HashMap<>(ui.users());
      users.put(0, "renamed");
      return new Ui(ui.selected(), Map.copyOf(users));
    }
    return this == SELECT ? new Ui(ui.selected() + 1, ui.users()) : ui;
  }

  List<Item> apply(List<Item> before, Model model) {
    List<Item> items = new ArrayList<>(before);
    int size = items.size();
    UnaryOperator<Item> raise = item -> model.item(item.id(), item.points() + 1, item.notes());
    switch (this) {
      case UNREAD -> replace(items, size, item -> model.item(item.id(), item.points(), "edited"));
      case ONE, UNDO -> replace(items, size, raise);
      case INSERT -> items.add(size / 2, model.item(size, 4, ""));
      case HUNDREDTH -> replace(items, Math.min(size, 100), raise);
      case TENTH -> replace(items, 10, raise);
      case ALL -> replace(items, 1, raise);
      case RELOAD -> replace(items, 1, item -> model.item(item.id(), item.points(), item.notes()));
      case REVERSE -> Collections.reverse(items);
      case SELECT, RENAME -> {
        return before;
      }
    }
    return items;
  }

  private static void replace(List<Item> items, int stride, UnaryOperator<Item> change) {
    for (int i = stride / 2; i < items.size(); i += stride) {
      items.set(i, change.apply(items.get(i)));
    }
  }
}
