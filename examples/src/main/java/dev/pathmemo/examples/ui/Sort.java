package dev.pathmemo.examples.ui;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** An order of the table. Ties keep the order of the board, in either direction. */
record Sort(Column column, boolean descending) {
  /** With no sort, all rows tie. */
  static Comparator<Row> comparatorOf(@Nullable Sort sort) {
    return sort == null ? Comparator.comparingInt(row -> 0) : sort.comparator();
  }

  Comparator<Row> comparator() {
    return descending ? column.ascending().reversed() : column.ascending();
  }

  String label() {
    return column + (descending ? " ↓" : " ↑");
  }
}
