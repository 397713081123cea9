package dev.pathmemo.tracker.library.jdk;

import dev.pathmemo.tracker.library.api.CollectionReads;
import dev.pathmemo.tracker.reflect.Access;
import dev.pathmemo.tracker.standin.Handle;
import dev.pathmemo.tracker.standin.StandIn;
import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.Spliterator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A list that records which positions are read. */
@SuppressWarnings("serial")
public class ListView extends IndexedView implements RandomAccess, Serializable {
  protected ListView(CollectionReads reads) {
    super(reads);
  }

  @Override
  @SuppressWarnings("IdentifierName")
  public Handle pathmemo$handle() {
    return reads;
  }

  @Override
  public @Nullable Object get(int index) {
    return reads.get(index);
  }

  @Override
  public boolean isEmpty() {
    return reads.isEmpty();
  }

  @Override
  public boolean contains(@Nullable Object element) {
    return reads.contains(element);
  }

  @Override
  public int indexOf(@Nullable Object element) {
    return searched(element).indexOf(StandIn.unwrap(element));
  }

  @Override
  public int lastIndexOf(@Nullable Object element) {
    return searched(element).lastIndexOf(StandIn.unwrap(element));
  }

  private List<?> searched(@Nullable Object element) {
    // Asking for its presence makes the run depend on the element.
    boolean unused = reads.contains(element);
    return (List<?>) reads.content();
  }

  /**
   * Another library's sublist is of its own class, and each list refuses a bad range in its own
   * way.
   */
  @Override
  @SuppressWarnings("unchecked")
  public List<@Nullable Object> subList(int from, int to) {
    return Access.isJdk(reads.original().getClass()) && 0 <= from && from <= to && to <= size()
        ? new SubListView(reads, from, to)
        : ((List<@Nullable Object>) reads.handOver()).subList(from, to);
  }

  @Override
  public Iterator<@Nullable Object> iterator() {
    return new ElementsView(reads, (List<?>) reads.original()).iterator();
  }

  @Override
  public void forEach(Consumer<? super @Nullable Object> action) {
    spliterator().forEachRemaining(action);
  }

  @Override
  public Spliterator<@Nullable Object> spliterator() {
    return new Range(0, reads.size());
  }

  @Override
  public int hashCode() {
    return reads.content().hashCode();
  }

  @Override
  public String toString() {
    return reads.content().toString();
  }

  /** A range of positions, for streams. */
  private final class Range implements Spliterator<@Nullable Object> {
    private int next;
    private final int end;

    Range(int start, int end) {
      this.next = start;
      this.end = end;
    }

    @Override
    public boolean tryAdvance(Consumer<? super @Nullable Object> action) {
      Objects.requireNonNull(action);
      if (next >= end) {
        return false;
      }
      action.accept(reads.get(next++));
      return true;
    }

    @Override
    public void forEachRemaining(Consumer<? super @Nullable Object> action) {
      Objects.requireNonNull(action);
      int start = next;
      next = end;
      reads.forEachOfJdkList(start, end, action);
    }

    @Override
    public @Nullable Spliterator<@Nullable Object> trySplit() {
      int start = next;
      next = (start + end) >>> 1;
      return next == start ? null : new Range(start, next);
    }

    @Override
    public long estimateSize() {
      return (long) end - next;
    }

    @Override
    public int characteristics() {
      // A sorted one would have to give out its comparator.
      return ((List<?>) reads.original()).spliterator().characteristics() & ~SORTED;
    }
  }
}
