package dev.pathmemo.tracker.library.jdk;

import dev.pathmemo.tracker.library.api.CollectionReads;
import dev.pathmemo.tracker.standin.Handle;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/** The values of a map that gives them as a list, as Guava's do. Only iteration is tracked. */
final class ValueListView extends IndexedView {
  private final ElementsView values;

  ValueListView(CollectionReads reads, List<?> values) {
    super(reads);
    this.values = new ElementsView(reads, values);
  }

  @Override
  @SuppressWarnings("IdentifierName")
  public Handle pathmemo$handle() {
    return values.pathmemo$handle();
  }

  @Override
  public Iterator<@Nullable Object> iterator() {
    return values.iterator();
  }

  @Override
  public Spliterator<@Nullable Object> spliterator() {
    return values.spliterator();
  }

  @Override
  public boolean contains(@Nullable Object element) {
    return values.contains(element);
  }

  @Override
  public @Nullable Object get(int index) {
    return whole().get(index);
  }

  @Override
  public ListIterator<@Nullable Object> listIterator(int index) {
    return whole().listIterator(index);
  }

  @Override
  public List<@Nullable Object> subList(int from, int to) {
    return whole().subList(from, to);
  }
}
