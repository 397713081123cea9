package dev.pathmemo.incremental.operator;

import dev.pathmemo.incremental.chain.Cell;
import dev.pathmemo.incremental.chain.Pass;
import dev.pathmemo.incremental.chain.RowChanges;
import dev.pathmemo.incremental.chain.Stage;
import dev.pathmemo.incremental.structure.KeyIndex;
import dev.pathmemo.incremental.structure.MarkEdits;
import dev.pathmemo.incremental.structure.Rope;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The rows of a chain by their keys, each group in the order of the input. Immutable. */
record Groups(KeyIndex<Group> byKey) {
  static final Groups EMPTY = new Groups(KeyIndex.empty());

  /** A change costs about as much as so many new rows. */
  static final int COST = 6;

  /**
   * One group.
   *
   * @param key that of its first row, as in a stream's map. Equal keys need not be alike
   * @param members marked by their labels
   * @param stages those that make the value, if any
   */
  record Group(@Nullable Object key, Rope members, @Nullable Object value, List<Stage> stages)
      implements KeyIndex.Entry {
    Group with(@Nullable Object newValue, List<Stage> newStages) {
      return new Group(key, members, newValue, newStages);
    }
  }

  /** What a stage makes of the groups. */
  interface Use {
    /** Which instance of a {@link Kept} key counts. */
    @Nullable Object instanceOf(@Nullable Object key);

    /** What a group keeps of a row. */
    @Nullable Object memberFor(@Nullable Object row);

    /**
     * Completes a group that may have changed. If it was there before, the pass has the changes of
     * its members.
     */
    Group changed(@Nullable Group before, Group bare);

    /** Hears of a group that has gone, unless all are made afresh. */
    void emptied(Group before);
  }

  private static final class Edit {
    final MarkEdits edits = new MarkEdits(1);

    /** The first that enters. */
    @Nullable Cell first;

    Cell cellWith(long label, RowChanges rows) {
      return first != null && first.label == label ? first : rows.cellWith(label);
    }
  }

  /** Takes whether even the groups whose members stay may change. */
  Groups advance(Pass pass, boolean afresh, boolean concernsAll, Use use) {
    if (pass.rows.isEmpty() && !concernsAll) {
      return this;
    }
    Map<@Nullable Object, Edit> edits = editsByKey(pass.rows, afresh, use);
    if (concernsAll && !afresh) {
      byKey.entries().forEach(group -> edits.computeIfAbsent(group.key, key -> new Edit()));
    }
    List<@Nullable Object> removed = new ArrayList<>();
    List<Group> added = new ArrayList<>();
    edits.forEach(
        (key, edit) -> {
          Group before = byKey.get(key);
          Rope members =
              before == null
                  ? edit.edits.toRope()
                  : Listing.emit(pass, before.members, edit.edits, afresh);
          if (before != null && !afresh) {
            removed.add(key);
          }
          if (members.size() > 0) {
            Object first =
                use.instanceOf(pass.rows.keyOf(edit.cellWith(members.firstMark(), pass.rows)));
            added.add(use.changed(before, new Group(first, members, null, List.of())));
          } else if (before != null) {
            use.emptied(before);
          }
        });
    return new Groups((afresh ? EMPTY : this).byKey.with(removed, added, Groups::unequal));
  }

  private static Map<@Nullable Object, Edit> editsByKey(RowChanges rows, boolean afresh, Use use) {
    Map<@Nullable Object, Edit> edits = new LinkedHashMap<>();
    Function<Cell, Edit> editOf =
        cell -> edits.computeIfAbsent(use.instanceOf(rows.keyOf(cell)), key -> new Edit());
    rows.forEach(
        afresh,
        (before, after) -> {
          if (before != null && !rows.isSame(before, after)) {
            editOf.apply(before).edits.remove(before.label);
          }
          if (after != null && !rows.isSame(before, after)) {
            Edit edit = editOf.apply(after);
            edit.edits.insert(after.label, use.memberFor(rows.rowOf(after)));
            edit.first = edit.first == null ? after : edit.first;
          }
        });
    return edits;
  }

  static RuntimeException unequal(@Nullable Object key) {
    return new IllegalStateException(
        "The key "
            + key
            + " is equal to another at one time and not at another. Use immutable keys.");
  }
}
