package dev.pathmemo.incremental.operator;

import dev.pathmemo.incremental.chain.Pass;
import dev.pathmemo.incremental.chain.Stage;
import dev.pathmemo.incremental.operator.Groups.Group;
import dev.pathmemo.incremental.structure.Kept;
import dev.pathmemo.incremental.structure.KeyIndex.Pair;
import dev.pathmemo.incremental.structure.ResultMap;
import dev.pathmemo.tracker.caching.Reads;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * {@code groupBy} and {@code countBy}: logarithmic time for each change, and about fifteen bytes
 * for each row, beside what each group's own stages take.
 *
 * @param reads covers what those stages have read of the state
 */
record Grouping(
    Function<@Nullable Object, @Nullable Object> key,
    GroupValue value,
    Groups groups,
    Reads reads,
    ResultMap result)
    implements Stage {

  Grouping(Function<@Nullable Object, @Nullable Object> key, GroupValue value) {
    this(key, value, Groups.EMPTY, Reads.NOTHING, ResultMap.EMPTY);
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public Stage advance(Pass pass) {
    boolean afresh = pass.rows.areMany(Groups.COST);
    boolean concernsAll =
        reads != Reads.NOTHING
            && (pass.stateBefore == null || !reads.agree(pass.stateBefore, pass.state));
    Update update = new Update(pass, afresh);
    pass.emitsResult = value.isMadeOfMembers();
    Groups next = groups.advance(pass, afresh, concernsAll, update);
    ResultMap map = result.with(afresh, update.removed, update.added, Groups::unequal);
    pass.reads.add(update.covered);
    pass.result = map;
    return new Grouping(key, value, next, update.covered, map);
  }

  @Override
  public boolean showsRows() {
    return value.showsRows();
  }

  @Override
  public Stream<@Nullable Object> plain(@Nullable Object state, Stream<@Nullable Object> input) {
    Map<@Nullable Object, List<@Nullable Object>> lists = new HashMap<>();
    input.forEachOrdered(
        element ->
            lists.computeIfAbsent(key.apply(element), unused -> new ArrayList<>()).add(element));
    Map<@Nullable Object, @Nullable Object> all = new HashMap<>();
    lists.forEach((groupKey, elements) -> all.put(groupKey, value.plain(state, elements)));
    return Stream.of(all);
  }

  /** Gathers the edits of the map. */
  private final class Update implements Groups.Use {
    final List<@Nullable Object> removed = new ArrayList<>();
    final List<Pair> added = new ArrayList<>();
    Reads covered = reads;
    private final Pass pass;
    private final boolean afresh;

    Update(Pass pass, boolean afresh) {
      this.pass = pass;
      this.afresh = afresh;
    }

    @Override
    public @Nullable Object instanceOf(@Nullable Object groupKey) {
      return Kept.shown(groupKey);
    }

    /** A map of counts must hold no element. */
    @Override
    public @Nullable Object memberFor(@Nullable Object row) {
      return value == GroupValue.COUNT ? null : pass.output(row);
    }

    @Override
    public Group changed(@Nullable Group before, Group bare) {
      Pass inner = pass.ofGroup(bare.members());
      Group after = value.fill(before, bare, inner);
      for (Reads more : pass.endGroup(inner)) {
        covered = covered.and(more.cover());
      }
      Pair pair = new Pair(after.key(), after.value());
      if (afresh || before == null) {
        added.add(pair);
      } else if (!pair.isSameAs(new Pair(before.key(), before.value()))) {
        removed.add(before.key());
        added.add(pair);
      }
      return after;
    }

    @Override
    public void emptied(Group before) {
      removed.add(before.key());
    }
  }
}
