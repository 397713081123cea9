package dev.pathmemo.incremental.operator;

import dev.pathmemo.incremental.chain.Pass;
import dev.pathmemo.incremental.chain.Stage;
import dev.pathmemo.incremental.operator.Groups.Group;
import dev.pathmemo.incremental.structure.Kept;
import dev.pathmemo.incremental.structure.Rope;
import dev.pathmemo.incremental.structure.RopeList;
import dev.pathmemo.tracker.caching.Inputs;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * {@code groupBy} and {@code countBy}: logarithmic time for each change, and about fifteen bytes
 * for each row.
 */
public final class Grouping implements Stage {
  /** What the map has for a group. */
  public enum Shown {
    ELEMENTS,
    COUNT
  }

  private final Function<@Nullable Object, @Nullable Object> key;
  private final Shown shown;
  private final Groups groups;
  private final Object result;

  public Grouping(Function<@Nullable Object, @Nullable Object> key, Shown shown) {
    this(key, shown, Groups.EMPTY, Groups.EMPTY.byKey().asMap());
  }

  private Grouping(
      Function<@Nullable Object, @Nullable Object> key, Shown shown, Groups groups, Object result) {
    this.key = key;
    this.shown = shown;
    this.groups = groups;
    this.result = result;
  }

  @Override
  public Stage advance(Pass pass) {
    Update update = new Update();
    Groups next = groups.advance(pass, pass.rows.areMany(Groups.COST), update);
    boolean isSame = !update.hasChanged && next.byKey().size() == groups.byKey().size();
    Object fresh = isSame ? result : next.byKey().asMap();
    pass.result = fresh;
    return new Grouping(key, shown, next, fresh);
  }

  @Override
  public boolean showsRows() {
    return shown == Shown.ELEMENTS;
  }

  @Override
  public Stream<@Nullable Object> plain(@Nullable Object state, Stream<@Nullable Object> input) {
    Map<@Nullable Object, List<@Nullable Object>> lists = new HashMap<>();
    input.forEachOrdered(
        element ->
            lists.computeIfAbsent(key.apply(element), unused -> new ArrayList<>()).add(element));
    Map<@Nullable Object, Object> all = new HashMap<>();
    lists.forEach((groupKey, elements) -> all.put(groupKey, valueOf(elements)));
    return Stream.of(all);
  }

  private Object valueOf(List<@Nullable Object> elements) {
    return showsRows() ? elements : (Object) (long) elements.size();
  }

  private final class Update implements Groups.Use {
    boolean hasChanged;

    @Override
    public @Nullable Object instanceOf(@Nullable Object groupKey) {
      return Kept.shown(groupKey);
    }

    /** A map of counts must hold no element. */
    @Override
    public @Nullable Object memberFor(@Nullable Object row) {
      return showsRows() ? Kept.shown(row) : null;
    }

    @Override
    public Object valueOf(Rope members) {
      return Grouping.this.valueOf(new RopeList<>(members));
    }

    @Override
    public void changed(@Nullable Group before, @Nullable Group after) {
      hasChanged |=
          before == null
              || after == null
              || !Inputs.same(before.value(), after.value())
              || !Inputs.same(before.key(), after.key());
    }
  }
}
