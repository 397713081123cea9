package dev.pathmemo.incremental.operator;

import dev.pathmemo.incremental.structure.Kept;
import dev.pathmemo.incremental.structure.KeyIndex;
import dev.pathmemo.incremental.structure.RopeList;
import dev.pathmemo.tracker.caching.Inputs;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The rows of a chain by their keys, each group in the order of the input. Immutable. */
final class Groups {
  static final Groups EMPTY = new Groups(KeyIndex.EMPTY);

  /**
   * The members of a group, and the list of their elements, which lasts while those are the same.
   */
  record Group(Ordered members, List<@Nullable Object> list) {
    Item first() {
      return Item.of(members.items.get(0));
    }

    @Nullable Object key() {
      return first().key;
    }
  }

  /** Hears of a group that has changed. Null stands for one with no members. */
  interface Observer {
    void changed(@Nullable Group before, @Nullable Group after);
  }

  private record Edit(@Nullable Group before, Ordered.Update update) {}

  private final KeyIndex byKey;

  private Groups(KeyIndex byKey) {
    this.byKey = byKey;
  }

  /** Takes which instance of a {@link Kept} key counts. */
  Groups advance(Pass pass, UnaryOperator<@Nullable Object> instance, Observer observer) {
    Map<@Nullable Object, Edit> edits = new HashMap<>();
    for (RowChange row : pass.rows) {
      Object oldKey = instance.apply(row.oldKey());
      Object key = instance.apply(row.key());
      if (row.wasThere() && row.isThere() && Inputs.same(oldKey, key)) {
        updateOf(key, edits).replace(itemFor(key, row), row.element());
        continue;
      }
      if (row.wasThere()) {
        updateOf(oldKey, edits).remove(itemFor(oldKey, row));
      }
      if (row.isThere()) {
        updateOf(key, edits).add(itemFor(key, row), row.element());
      }
    }
    Map<@Nullable Object, @Nullable Group> changed = new HashMap<>();
    edits.forEach(
        (key, edit) -> {
          Group before = edit.before;
          Ordered members = edit.update.finish(pass);
          Group after =
              members.items.size() == 0
                  ? null
                  : new Group(
                      members,
                      before != null && before.members.elements == members.elements
                          ? before.list
                          : new RopeList<>(members.elements));
          observer.changed(before, after);
          changed.put(after == null ? key : after.key(), after);
        });
    return new Groups(byKey.with(changed));
  }

  private Ordered.Update updateOf(@Nullable Object key, Map<@Nullable Object, Edit> edits) {
    Edit edit = edits.get(key);
    if (edit == null) {
      Group before = (Group) byKey.get(key);
      edit = new Edit(before, (before == null ? Ordered.EMPTY : before.members).new Update(null));
      edits.put(key, edit);
    }
    return edit.update;
  }

  private static Item itemFor(@Nullable Object key, RowChange row) {
    return new Item(row.label(), key, 0);
  }
}
