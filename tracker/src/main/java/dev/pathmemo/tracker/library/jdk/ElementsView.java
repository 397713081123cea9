package dev.pathmemo.tracker.library.jdk;

import dev.pathmemo.tracker.library.api.CollectionReads;
import dev.pathmemo.tracker.standin.Handle;
import dev.pathmemo.tracker.standin.StandIn;
import java.util.Collection;
import java.util.Iterator;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A collection that records iteration. */
class ElementsView extends CollectionView {
  private final Collection<?> original;

  ElementsView(CollectionReads reads, Collection<?> original) {
    super(reads);
    this.original = original;
  }

  /** Records one position, and returns what the function gets for it. */
  @Nullable Object present(int position, @Nullable Object element) {
    return reads.element(position, element);
  }

  /** Unless overridden, this is a part of a map: whoever gets its original can see all the map. */
  @Override
  @SuppressWarnings("IdentifierName")
  public Handle pathmemo$handle() {
    return new PartHandle(original, reads::release);
  }

  @Override
  public boolean isEmpty() {
    return reads.isEmpty();
  }

  @Override
  public Iterator<@Nullable Object> iterator() {
    Iterator<?> each = original.iterator();
    int unused = size();
    return new Iterator<>() {
      private int position;

      @Override
      public boolean hasNext() {
        return each.hasNext();
      }

      @Override
      public @Nullable Object next() {
        Object element = each.next();
        return present(position++, element);
      }

      @Override
      public void remove() {
        reads.release();
        each.remove();
      }
    };
  }

  @Override
  public Spliterator<@Nullable Object> spliterator() {
    // A sorted one would have to give out its comparator.
    int flags = original.spliterator().characteristics() & ~Spliterator.SORTED;
    Spliterator<@Nullable Object> each = Spliterators.spliterator(iterator(), size(), flags);
    return new Spliterators.AbstractSpliterator<>(size(), flags) {
      @Override
      public boolean tryAdvance(Consumer<? super @Nullable Object> action) {
        return each.tryAdvance(action);
      }

      @Override
      public void forEachRemaining(Consumer<? super @Nullable Object> action) {
        each.forEachRemaining(action);
      }

      @Override
      public int characteristics() {
        return flags;
      }
    };
  }

  @Override
  public boolean contains(@Nullable Object element) {
    return whole().contains(StandIn.release(element));
  }

  @Override
  public String toString() {
    reads.content();
    return original.toString();
  }

  /** The values of most maps equal only themselves, and those of some equal a list. */
  @Override
  @SuppressWarnings("UndefinedEquals")
  public boolean equals(@Nullable Object other) {
    return other == this || whole().equals(StandIn.release(other));
  }

  @Override
  public int hashCode() {
    return whole().hashCode();
  }

  /** Adds what makes a collection a set. */
  abstract static class OfSet extends ElementsView implements Set<@Nullable Object> {
    OfSet(CollectionReads reads, Set<?> original) {
      super(reads, original);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      try {
        return other == this
            || (other instanceof Set<?> set && set.size() == size() && containsAll(set));
      } catch (ClassCastException | NullPointerException refused) {
        return false;
      }
    }

    @Override
    public int hashCode() {
      reads.content();
      return super.original.hashCode();
    }
  }
}
