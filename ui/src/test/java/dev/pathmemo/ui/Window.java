package dev.pathmemo.ui;

import dev.pathmemo.selectors.Subscription;
import java.util.ArrayList;
import java.util.List;

/** A real window with one bound control. Use it on its toolkit's thread. */
abstract class Window {
  /** Each lead row that the application's selection listener was told of, or null for none. */
  final List<Row> heard = new ArrayList<>();

  Subscription binding;

  abstract void allowMany();

  /** The last of them is the lead. */
  abstract void select(int... indexes);

  abstract void selectAll();

  abstract void focus(int index);

  abstract List<Row> selected();

  abstract Row lead();

  abstract Row focused();

  /** Where a shift-click would start. */
  abstract Row anchor();

  /** Scrolls until a row is the first in view, with some of its pixels cut off. */
  abstract void scrollTo(int index, int pixels);

  /** The rows that are drawn, from the top down. */
  abstract List<Drawn> inView();

  abstract void close();

  record Drawn(Row row, long y) {}
}
