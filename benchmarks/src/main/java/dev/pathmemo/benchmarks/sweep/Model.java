package dev.pathmemo.benchmarks.sweep;

import org.immutables.value.Value;

/** What the elements are made of. */
@Value.Style(allParameters = true, jdkOnly = true)
public enum Model {
  RECORDS,
  IMMUTABLES;

  /** No function reads the notes. */
  interface Item {
    int id();

    int points();

    String notes();
  }

  record Row(int id, int points) {
    static Row of(Item item) {
      return new Row(item.id(), item.points());
    }
  }

  record ItemRecord(int id, int points, String notes) implements Item {}

  @Value.Immutable
  interface ItemValue extends Item {
    @Override
    int id();

    @Override
    int points();

    @Override
    String notes();
  }

  Item item(int id, int points, String notes) {
    return this == RECORDS
        ? new ItemRecord(id, points, notes)
        : ImmutableItemValue.of(id, points, notes);
  }
}
