package dev.pathmemo.incremental.operator;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code groupBy}: logarithmic time for each change, and about fifty bytes for each row. */
public final class Grouping implements Stage {
  private final Function<@Nullable Object, @Nullable Object> key;
  private final Groups groups;
  private final Object result;

  /** A class and not a lambda, so that a result which holds it can be searched. */
  private static final class ListOfGroup implements UnaryOperator<@Nullable Object> {
    @Override
    public Object apply(@Nullable Object group) {
      return ((Groups.Group) requireNonNull(group)).list();
    }
  }

  public Grouping(Function<@Nullable Object, @Nullable Object> key) {
    this(key, Groups.EMPTY, Groups.EMPTY.byKey.asMap(new ListOfGroup()));
  }

  private Grouping(Function<@Nullable Object, @Nullable Object> key, Groups groups, Object result) {
    this.key = key;
    this.groups = groups;
    this.result = result;
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public Stage advance(Pass pass) {
    boolean[] changed = {false};
    Groups next =
        groups.advance(
            pass,
            key,
            (before, after) ->
                changed[0] |= before == null || after == null || before.list() != after.list());
    pass.result = changed[0] ? next.byKey.asMap(new ListOfGroup()) : result;
    return new Grouping(key, next, pass.result);
  }

  @Override
  public Stream<@Nullable Object> plain(@Nullable Object state, Stream<@Nullable Object> input) {
    Map<@Nullable Object, List<@Nullable Object>> all = new HashMap<>();
    input.forEachOrdered(
        element ->
            all.computeIfAbsent(key.apply(element), unused -> new ArrayList<>()).add(element));
    return Stream.of(all);
  }
}
