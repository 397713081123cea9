package dev.pathmemo.examples.ui;

import java.util.Comparator;

/** A column of the table, and its ascending order. */
enum Column {
  TASK("Task", Comparator.comparingInt(Row::id)),
  TITLE("Title", Comparator.comparing(Row::title, String.CASE_INSENSITIVE_ORDER)),
  STATUS("Status", Comparator.comparing(Row::status)),
  ASSIGNEE("Assignee", Comparator.comparing(Row::assignee));

  private final String label;

  @SuppressWarnings("ImmutableEnumChecker") // These comparators have no state.
  private final Comparator<Row> ascending;

  Column(String label, Comparator<Row> ascending) {
    this.label = label;
    this.ascending = ascending;
  }

  Comparator<Row> ascending() {
    return ascending;
  }

  @Override
  public String toString() {
    return label;
  }
}
