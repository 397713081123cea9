package dev.pathmemo.incremental.operator;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.incremental.structure.Kept;
import dev.pathmemo.incremental.structure.KeyIndex;
import dev.pathmemo.tracker.caching.Inputs;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * {@code groupBy} and {@code countBy}: logarithmic time for each change, and about fifty bytes for
 * each row.
 */
public final class Grouping implements Stage {
  private final Function<@Nullable Object, @Nullable Object> key;
  private final Shown shown;
  private final Groups groups;

  /** Apart from the groups, so that a map of counts holds no element. */
  private final KeyIndex values;

  private final Object result;

  /** What the map has for a group. */
  public enum Shown {
    ELEMENTS,
    COUNT;

    Object of(List<@Nullable Object> elements) {
      return this == ELEMENTS ? elements : (Object) (long) elements.size();
    }
  }

  public Grouping(Function<@Nullable Object, @Nullable Object> key, Shown shown) {
    this(key, shown, Groups.EMPTY, KeyIndex.EMPTY, KeyIndex.EMPTY.asMap());
  }

  private Grouping(
      Function<@Nullable Object, @Nullable Object> key,
      Shown shown,
      Groups groups,
      KeyIndex values,
      Object result) {
    this.values = values;
    this.key = key;
    this.shown = shown;
    this.groups = groups;
    this.result = result;
  }

  @Override
  public Stage advance(Pass pass) {
    boolean[] changed = {false};
    Map<@Nullable Object, @Nullable Object> changes = new HashMap<>();
    Groups next =
        groups.advance(
            pass,
            Kept::shown,
            (before, after) -> {
              changed[0] |= before == null || after == null || differ(before, after);
              changes.put(
                  requireNonNull(after == null ? before : after).key(),
                  after == null ? null : shown.of(after.list()));
            });
    KeyIndex updated = values.with(changes);
    Object fresh = changed[0] ? updated.asMap() : result;
    pass.result = fresh;
    return new Grouping(key, shown, next, updated, fresh);
  }

  @Override
  public Stream<@Nullable Object> plain(@Nullable Object state, Stream<@Nullable Object> input) {
    Map<@Nullable Object, List<@Nullable Object>> lists = new HashMap<>();
    input.forEachOrdered(
        element ->
            lists.computeIfAbsent(key.apply(element), unused -> new ArrayList<>()).add(element));
    Map<@Nullable Object, Object> all = new HashMap<>();
    lists.forEach((groupKey, elements) -> all.put(groupKey, shown.of(elements)));
    return Stream.of(all);
  }

  /**
   * Equal keys need not be alike, and the map has that of the first element, as a stream's does.
   */
  private boolean differ(Groups.Group before, Groups.Group after) {
    return !Inputs.same(shown.of(before.list()), shown.of(after.list()))
        || !Inputs.same(before.key(), after.key());
  }
}
