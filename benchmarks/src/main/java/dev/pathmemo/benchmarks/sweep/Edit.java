package dev.pathmemo.benchmarks.sweep;

import dev.pathmemo.benchmarks.sweep.Model.Item;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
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
  UNDO;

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
    }
    return items;
  }

  private static void replace(List<Item> items, int stride, UnaryOperator<Item> change) {
    for (int i = stride / 2; i < items.size(); i += stride) {
      items.set(i, change.apply(items.get(i)));
    }
  }
}
