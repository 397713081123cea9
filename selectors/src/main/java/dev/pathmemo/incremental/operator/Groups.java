package dev.pathmemo.incremental.operator;

import dev.pathmemo.incremental.structure.KeyIndex;
import dev.pathmemo.incremental.structure.Rope;
import dev.pathmemo.incremental.structure.RopeList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The items of a stage's input by their keys, each group in the order of the input. Immutable. */
final class Groups {
  static final Groups EMPTY = new Groups(Rope.EMPTY, KeyIndex.EMPTY);

  /**
   * The members of a group, and the list of their elements, which lasts while those are the same.
   */
  record Group(Ordered members, List<@Nullable Object> list) {
    @Nullable Object key() {
      return Item.of(members.items.get(0)).key;
    }
  }

  /** Hears of a group that has changed. Null stands for one with no members. */
  interface Observer {
    void changed(@Nullable Group before, @Nullable Group after);
  }

  private record Edit(List<Item> removed, List<Item> added) {
    Edit() {
      this(new ArrayList<>(1), new ArrayList<>(1));
    }
  }

  private final Rope inputs;
  final KeyIndex byKey;

  private Groups(Rope inputs, KeyIndex byKey) {
    this.inputs = inputs;
    this.byKey = byKey;
  }

  Groups advance(Pass pass, Function<@Nullable Object, @Nullable Object> key, Observer observer) {
    Labelling labelling = new Labelling(inputs, pass, key);
    Map<@Nullable Object, Edit> edits = new HashMap<>();
    labelling.removed.forEach(
        item -> edits.computeIfAbsent(item.key, unused -> new Edit()).removed.add(item));
    labelling.added.forEach(
        item -> edits.computeIfAbsent(item.key, unused -> new Edit()).added.add(item));
    Map<@Nullable Object, @Nullable Group> changed = new HashMap<>();
    edits.forEach(
        (groupKey, edit) -> {
          Group before = (Group) byKey.get(groupKey);
          Ordered members =
              (before == null ? Ordered.EMPTY : before.members)
                  .with(edit.removed, edit.added, Item.BY_LABEL, pass);
          boolean sameElements = before != null && before.members.elements == members.elements;
          Group after =
              members.items.size() == 0
                  ? null
                  : new Group(
                      members,
                      before != null && sameElements
                          ? before.list
                          : new RopeList<>(members.elements));
          observer.changed(before, after);
          changed.put(after == null ? groupKey : after.key(), after);
        });
    return new Groups(labelling.items, byKey.with(changed));
  }
}
