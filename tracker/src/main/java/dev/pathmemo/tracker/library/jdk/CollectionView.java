package dev.pathmemo.tracker.library.jdk;

import dev.pathmemo.tracker.library.api.CollectionReads;
import dev.pathmemo.tracker.standin.StandIn;
import java.util.AbstractCollection;
import java.util.Collection;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The base of the views of collections. Methods that would change one go to the original. */
abstract class CollectionView extends AbstractCollection<@Nullable Object> implements StandIn {
  final transient CollectionReads reads;

  CollectionView(CollectionReads reads) {
    this.reads = reads;
  }

  /** The original, on which the run then depends as a whole. */
  @SuppressWarnings("unchecked")
  Collection<@Nullable Object> whole() {
    return (Collection<@Nullable Object>) pathmemo$handle().release();
  }

  protected final Object writeReplace() {
    return whole();
  }

  @Override
  public int size() {
    return reads.size();
  }

  @Override
  public boolean add(@Nullable Object element) {
    return whole().add(StandIn.release(element));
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
  public void clear() {
    whole().clear();
  }
}
