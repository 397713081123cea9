package dev.pathmemo.incremental.structure;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.Spliterator;
import java.util.Spliterators;
import org.jspecify.annotations.Nullable;

/** The unmodifiable list that a view gives out. */
@SuppressWarnings("serial")
public final class RopeList<E extends @Nullable Object> extends AbstractList<E>
    implements RandomAccess, Serializable {
  private static final int BATCH = 256;

  private final transient Rope rope;

  /** The leaf that was read last, as the next read is mostly in it. Threads may race for it. */
  private transient Rope.@Nullable Leaf last;

  public RopeList(Rope rope) {
    this.rope = rope;
  }

  public Rope rope() {
    return rope;
  }

  @Override
  @SuppressWarnings({"unchecked", "NullAway"})
  public E get(int index) {
    Rope.Leaf leaf = last;
    if (leaf == null || index < leaf.start() || index - leaf.start() >= leaf.elements().length) {
      leaf = rope.leafAt(Objects.checkIndex(index, rope.size()));
      last = leaf;
    }
    return (E) leaf.elements()[index - leaf.start()];
  }

  @Override
  public int size() {
    return rope.size();
  }

  @Override
  public @Nullable Object[] toArray() {
    return rope.size() == 0 ? new Object[0] : rope.toArray();
  }

  @Override
  public Iterator<E> iterator() {
    return new Iterator<>() {
      private @Nullable Object[] batch = Splice.NOTHING;
      private int next;

      @Override
      public boolean hasNext() {
        return next < rope.size();
      }

      @Override
      @SuppressWarnings({"unchecked", "NullAway"})
      public E next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        if (next % BATCH == 0) {
          batch = rope.slice(next, Math.min(next + BATCH, rope.size()));
        }
        return (E) batch[next++ % BATCH];
      }
    };
  }

  @Override
  public Spliterator<E> spliterator() {
    return Spliterators.spliterator(this, Spliterator.ORDERED | Spliterator.IMMUTABLE);
  }

  private Object writeReplace() {
    return Collections.unmodifiableList(new ArrayList<>(this));
  }
}
