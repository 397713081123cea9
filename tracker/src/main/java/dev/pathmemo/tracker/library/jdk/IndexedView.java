package dev.pathmemo.tracker.library.jdk;

import dev.pathmemo.tracker.library.api.CollectionReads;
import dev.pathmemo.tracker.standin.StandIn;
import java.util.AbstractList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.ListIterator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The base of the views of lists. What a subclass does not record goes to the original. */
abstract class IndexedView extends CollectionView implements List<@Nullable Object> {
  IndexedView(CollectionReads reads) {
    super(reads);
  }

  @Override
  final List<@Nullable Object> whole() {
    return (List<@Nullable Object>) super.whole();
  }

  /** The JDK's code for what follows from {@code get} and {@code size}. */
  final List<@Nullable Object> byIndex() {
    return new AbstractList<>() {
      @Override
      public @Nullable Object get(int index) {
        return IndexedView.this.get(index);
      }

      @Override
      public int size() {
        return IndexedView.this.size();
      }

      @Override
      public @Nullable Object set(int index, @Nullable Object element) {
        return IndexedView.this.set(index, element);
      }

      @Override
      public void add(int index, @Nullable Object element) {
        IndexedView.this.add(index, element);
      }

      @Override
      public @Nullable Object remove(int index) {
        return IndexedView.this.remove(index);
      }
    };
  }

  @Override
  public ListIterator<@Nullable Object> listIterator() {
    return listIterator(0);
  }

  @Override
  public ListIterator<@Nullable Object> listIterator(int index) {
    return byIndex().listIterator(index);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other == this || byIndex().equals(other);
  }

  @Override
  public int hashCode() {
    return byIndex().hashCode();
  }

  @Override
  public int indexOf(@Nullable Object element) {
    return whole().indexOf(StandIn.release(element));
  }

  @Override
  public int lastIndexOf(@Nullable Object element) {
    return whole().lastIndexOf(StandIn.release(element));
  }

  @Override
  public void add(int index, @Nullable Object element) {
    whole().add(index, StandIn.release(element));
  }

  @Override
  public boolean addAll(int index, Collection<?> elements) {
    return whole().addAll(index, elements);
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
  public void replaceAll(UnaryOperator<@Nullable Object> operator) {
    whole().replaceAll(operator);
  }

  @Override
  public void sort(@Nullable Comparator<? super @Nullable Object> order) {
    whole().sort(order);
  }
}
