package dev.pathmemo.examples.ui;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** An order of the table. Ties keep the order of the board, in either direction. */
record Sort(Column column, boolean descending) {
  static final List<Sort> ALL =
      Stream.of(Column.values())
          .flatMap(column -> Stream.of(new Sort(column, false), new Sort(column, true)))
          .toList();

  Comparator<Row> comparator() {
    return descending ? column.ascending().reversed() : column.ascending();
  }

  String label() {
    return column + (descending ? " ↓" : " ↑");
  }
}
