package dev.pathmemo.tracker.view;

import dev.pathmemo.tracker.recording.CollectionNode;
import dev.pathmemo.tracker.standin.StandIn;
import java.util.AbstractList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A list that records which positions are read. Methods that would change it go to the original.
 */
@SuppressWarnings("serial")
final class ListView extends AbstractList<@Nullable Object>
    implements RandomAccess, CollectionImitation {
  private final transient CollectionNode node;

  ListView(CollectionNode node) {
    this.node = node;
  }

  @Override
  public CollectionNode node() {
    return node;
  }

  @Override
  public @Nullable Object get(int index) {
    return node.get(index);
  }

  @Override
  public int size() {
    return node.size();
  }

  @Override
  public boolean isEmpty() {
    return node.isEmpty();
  }

  @Override
  public boolean contains(@Nullable Object element) {
    return node.contains(element);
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
    boolean unused = node.contains(element);
    return (List<?>) node.content();
  }

  @Override
  public Iterator<@Nullable Object> iterator() {
    return new RecordingIterator(node, ((List<?>) node.original()).iterator(), node::element);
  }

  @Override
  public void forEach(Consumer<? super @Nullable Object> action) {
    spliterator().forEachRemaining(action);
  }

  @Override
  public Spliterator<@Nullable Object> spliterator() {
    return new Range(0, node.size());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    // Element by element with ours first: a proxy knows its original, but not the other way round.
    return super.equals(other);
  }

  @Override
  public int hashCode() {
    return node.content().hashCode();
  }

  @Override
  public String toString() {
    return node.content().toString();
  }

  @Override
  public boolean add(@Nullable Object element) {
    return whole().add(StandIn.release(element));
  }

  @Override
  public void add(int index, @Nullable Object element) {
    whole().add(index, StandIn.release(element));
  }

  @Override
  public @Nullable Object set(int index, @Nullable Object element) {
    return whole().set(index, StandIn.release(element));
  }

  @Override
  public @Nullable Object remove(int index) {
    return whole().remove(index);
  }

  @Override
  public boolean remove(@Nullable Object element) {
    return whole().remove(StandIn.release(element));
  }

  @Override
  public boolean addAll(Collection<?> elements) {
    return whole().addAll(elements);
  }

  @Override
  public boolean addAll(int index, Collection<?> elements) {
    return whole().addAll(index, elements);
  }

  @Override
  public boolean removeAll(Collection<?> elements) {
    return whole().removeAll(elements);
  }

  @Override
  public boolean retainAll(Collection<?> elements) {
    return whole().retainAll(elements);
  }

  @Override
  public boolean removeIf(Predicate<? super @Nullable Object> filter) {
    return whole().removeIf(filter);
  }

  @Override
  public void replaceAll(UnaryOperator<@Nullable Object> operator) {
    whole().replaceAll(operator);
  }

  @Override
  public void sort(@Nullable Comparator<? super @Nullable Object> order) {
    whole().sort(order);
  }

  @Override
  public void clear() {
    whole().clear();
  }

  @SuppressWarnings("unchecked")
  private List<@Nullable Object> whole() {
    return (List<@Nullable Object>) node.release();
  }

  private Object writeReplace() {
    return node.release();
  }

  /** A run of positions, for streams. */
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
      action.accept(node.get(next++));
      return true;
    }

    @Override
    public void forEachRemaining(Consumer<? super @Nullable Object> action) {
      Objects.requireNonNull(action);
      int start = next;
      next = end;
      node.forEach(start, end, action);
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
      return ORDERED | SIZED | SUBSIZED;
    }
  }
}
