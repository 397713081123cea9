package dev.pathmemo.incremental.structure;

import static java.util.Objects.requireNonNull;

import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What the elements of a marked rope come to under an associative operator, with the same for each
 * subtree. So after an edit only its path is folded again.
 */
public final class Fold {
  /** Stands for an element that takes no part, and for the fold of none. */
  public static final Object NOTHING = new Object();

  public static final Fold EMPTY = new Fold(Rope.EMPTY_MARKED, NOTHING, new Fold[0]);

  private final Rope node;
  private final @Nullable Object value;
  private final Fold[] children;

  private Fold(Rope node, @Nullable Object value, Fold[] children) {
    this.node = node;
    this.value = value;
    this.children = children;
  }

  public @Nullable Object value() {
    return value;
  }

  /** Returns the fold of a later version of the rope. Takes what stands for each element. */
  @SuppressWarnings("ReferenceEquality")
  public Fold of(
      Rope rope,
      UnaryOperator<@Nullable Object> operand,
      BinaryOperator<@Nullable Object> operator) {
    if (rope == node) {
      return this;
    }
    Fold[] parts = rope.ends == null ? EMPTY.children : new Fold[rope.items.length];
    Object folded = NOTHING;
    for (int i = 0, old = 0; i < rope.items.length; i++) {
      Object next;
      if (rope.ends == null) {
        next = operand.apply(rope.items[i]);
      } else {
        // The counterpart of a child is the one that its middle was in.
        long[] marks = requireNonNull(rope.child(i).marks);
        while (old + 1 < children.length
            && requireNonNull(node.marks)[old + 1] <= marks[marks.length / 2]) {
          old++;
        }
        parts[i] =
            (children.length == 0 ? EMPTY : children[old]).of(rope.child(i), operand, operator);
        next = parts[i].value;
      }
      folded = next == NOTHING ? folded : folded == NOTHING ? next : operator.apply(folded, next);
    }
    return new Fold(rope, folded, parts);
  }
}
