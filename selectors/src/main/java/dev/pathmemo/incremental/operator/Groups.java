package dev.pathmemo.incremental.operator;

import dev.pathmemo.incremental.chain.Cell;
import dev.pathmemo.incremental.chain.Pass;
import dev.pathmemo.incremental.chain.RowChanges;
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
   * @param rows marked by their labels
   */
  record Group(@Nullable Object key, @Nullable Object value, Rope rows) implements KeyIndex.Entry {}

  /** What a stage makes of the groups. */
  interface Use {
    /** Which instance of a {@link Kept} key counts. */
    @Nullable Object instanceOf(@Nullable Object key);

    /** What a group keeps of a row. */
    @Nullable Object memberFor(@Nullable Object row);

    /** A group's value. It is asked for again only when the members have changed. */
    @Nullable Object valueOf(Rope members);

    /** Hears of a group that may have changed. Null stands for one with no members. */
    void changed(@Nullable Group before, @Nullable Group after);
  }

  private static final class Edit {
    final MarkEdits edits = new MarkEdits(1);

    /** The first that enters. */
    @Nullable Cell first;
  }

  /** Where it starts afresh, nobody hears of the groups that have gone. */
  Groups advance(Pass pass, boolean afresh, Use use) {
    RowChanges rows = pass.rows;
    if (rows.isEmpty()) {
      return this;
    }
    List<@Nullable Object> removed = new ArrayList<>();
    List<Group> added = new ArrayList<>();
    editsByKey(rows, afresh, use)
        .forEach(
            (key, edit) -> {
              Group before = byKey.get(key);
              Group after = edited(before, edit, pass, afresh, use);
              use.changed(before, after);
              if (before != null && !afresh) {
                removed.add(key);
              }
              if (after != null) {
                added.add(after);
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

  private static @Nullable Group edited(
      @Nullable Group before, Edit edit, Pass pass, boolean afresh, Use use) {
    Rope old = before == null ? Rope.EMPTY_MARKED : before.rows;
    Rope members =
        before == null ? edit.edits.toRope() : Listing.emit(pass, old, edit.edits, afresh);
    if (members.size() == 0) {
      return null;
    }
    long label = members.firstMark();
    Cell first =
        edit.first != null && edit.first.label == label ? edit.first : pass.rows.cellWith(label);
    return new Group(
        use.instanceOf(pass.rows.keyOf(first)),
        before != null && pass.splices.isEmpty() ? before.value : use.valueOf(members),
        members);
  }

  private static RuntimeException unequal(@Nullable Object key) {
    return new IllegalStateException(
        "The key "
            + key
            + " is equal to another at one time and not at another. Use immutable keys.");
  }
}
