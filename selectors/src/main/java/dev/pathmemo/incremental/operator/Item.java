package dev.pathmemo.incremental.operator;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * An element with its key, and a label that gives its order in the input without counting those
 * before it. Items are told apart by identity.
 */
final class Item {
  static final Comparator<Item> BY_LABEL =
      (first, second) -> Long.compare(first.label, second.label);

  final @Nullable Object element;
  final @Nullable Object key;
  final long label;

  Item(@Nullable Object element, @Nullable Object key, long label) {
    this.element = element;
    this.key = key;
    this.label = label;
  }

  static Item of(@Nullable Object item) {
    return (Item) requireNonNull(item);
  }
}
