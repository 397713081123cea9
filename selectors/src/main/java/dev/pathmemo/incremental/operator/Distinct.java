package dev.pathmemo.incremental.operator;

import dev.pathmemo.incremental.chain.Pass;
import dev.pathmemo.incremental.chain.Stage;
import dev.pathmemo.incremental.operator.Groups.Group;
import dev.pathmemo.incremental.structure.Kept;
import dev.pathmemo.incremental.structure.MarkEdits;
import dev.pathmemo.incremental.structure.Rope;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * {@code distinct}: logarithmic time for each change, and some hundred bytes for each different
 * element.
 */
public final class Distinct implements Stage {
  private final Groups equal;

  /** The first of each group, marked by its label. */
  private final Rope firsts;

  public Distinct() {
    this(Groups.EMPTY, Rope.EMPTY_MARKED);
  }

  private Distinct(Groups equal, Rope firsts) {
    this.equal = equal;
    this.firsts = firsts;
  }

  @Override
  public Stage advance(Pass pass) {
    boolean afresh = pass.rows.areMany(Groups.COST);
    Update update = new Update();
    Groups next = equal.advance(pass, afresh, false, update);
    Comparator<Rope> byLabel = Comparator.comparingLong(Rope::firstMark);
    MarkEdits edits = new MarkEdits(update.added.size());
    if (!afresh) {
      update.removed.sort(byLabel);
      update.removed.forEach(group -> edits.remove(group.firstMark()));
    }
    update.added.sort(byLabel);
    update.added.forEach(group -> edits.insert(group.firstMark(), pass.output(group.get(0))));
    return new Distinct(next, Listing.emit(pass, firsts, edits, afresh));
  }

  @Override
  public Stream<@Nullable Object> plain(@Nullable Object state, Stream<@Nullable Object> input) {
    return input.distinct();
  }

  /** Gathers the old and the new members of the groups that change. */
  private static final class Update implements Groups.Use {
    final List<Rope> removed = new ArrayList<>();
    final List<Rope> added = new ArrayList<>();

    @Override
    public @Nullable Object instanceOf(@Nullable Object key) {
      return Kept.current(key);
    }

    @Override
    public @Nullable Object memberFor(@Nullable Object row) {
      return row;
    }

    @Override
    public Group changed(@Nullable Group before, Group bare) {
      if (before != null) {
        emptied(before);
      }
      added.add(bare.members());
      return bare;
    }

    @Override
    public void emptied(Group before) {
      removed.add(before.members());
    }
  }
}
