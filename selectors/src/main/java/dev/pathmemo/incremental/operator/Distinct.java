package dev.pathmemo.incremental.operator;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * {@code distinct}: logarithmic time for each change, and some hundred bytes for each different
 * element.
 */
public final class Distinct implements Stage {
  private final Groups equal;

  /** The first of each group. */
  private final Ordered firsts;

  public Distinct() {
    this(Groups.EMPTY, Ordered.EMPTY);
  }

  private Distinct(Groups equal, Ordered firsts) {
    this.equal = equal;
    this.firsts = firsts;
  }

  @Override
  public Stage advance(Pass pass) {
    List<Item> removed = new ArrayList<>();
    List<Item> added = new ArrayList<>();
    long runs = pass.runs;
    Groups next =
        equal.advance(
            pass,
            element -> element,
            (before, after) -> {
              addFirst(before, removed);
              addFirst(after, added);
            });
    // That was no function of the user's.
    pass.runs = runs;
    return new Distinct(next, firsts.with(removed, added, Item.BY_LABEL, pass));
  }

  @Override
  public Stream<@Nullable Object> plain(@Nullable Object state, Stream<@Nullable Object> input) {
    return input.distinct();
  }

  private static void addFirst(Groups.@Nullable Group group, List<Item> items) {
    if (group != null) {
      items.add(Item.of(group.members().items.get(0)));
    }
  }
}
