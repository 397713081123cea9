package dev.pathmemo.tracker.library.jdk;

import dev.pathmemo.tracker.library.api.CollectionReads;
import dev.pathmemo.tracker.standin.Handle;
import dev.pathmemo.tracker.standin.StandIn;
import java.util.AbstractList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A range of a {@link ListView}. It refuses a search for null if the original's range does. */
final class SubListView extends AbstractList<@Nullable Object> implements RandomAccess, StandIn {
  private final List<@Nullable Object> range;

  private final CollectionReads reads;
  private final int offset;

  SubListView(List<@Nullable Object> range, CollectionReads reads, int offset) {
    this.range = range;
    this.reads = reads;
    this.offset = offset;
  }

  @Override
  @SuppressWarnings("IdentifierName")
  public Handle pathmemo$handle() {
    return new PartHandle(rangeOf(reads.original()), reads::release);
  }

  @Override
  public @Nullable Object get(int index) {
    return range.get(index);
  }

  @Override
  public int size() {
    return range.size();
  }

  @Override
  public boolean contains(@Nullable Object element) {
    return indexOf(element) >= 0;
  }

  @Override
  public int indexOf(@Nullable Object element) {
    return (element == null ? whole() : range).indexOf(element);
  }

  @Override
  public int lastIndexOf(@Nullable Object element) {
    return (element == null ? whole() : range).lastIndexOf(element);
  }

  @Override
  public List<@Nullable Object> subList(int from, int to) {
    return new SubListView(range.subList(from, to), reads, offset + from);
  }

  @Override
  public @Nullable Object set(int index, @Nullable Object element) {
    return range.set(index, element);
  }

  @Override
  public void add(int index, @Nullable Object element) {
    range.add(index, element);
  }

  @Override
  public @Nullable Object remove(int index) {
    return range.remove(index);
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
  public boolean addAll(int index, Collection<?> elements) {
    return whole().addAll(index, elements);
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
    return (List<@Nullable Object>) rangeOf(reads.release());
  }

  private List<?> rangeOf(Object list) {
    return ((List<?>) list).subList(offset, offset + size());
  }
}
