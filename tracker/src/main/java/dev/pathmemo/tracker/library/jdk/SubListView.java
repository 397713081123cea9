package dev.pathmemo.tracker.library.jdk;

import dev.pathmemo.tracker.library.api.CollectionReads;
import dev.pathmemo.tracker.standin.Handle;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** A range of a {@link ListView}. It refuses a search for null if the original's range does. */
final class SubListView extends IndexedView implements RandomAccess {
  private final int start;
  private final int end;

  SubListView(CollectionReads reads, int start, int end) {
    super(reads);
    this.start = start;
    this.end = end;
  }

  @Override
  @SuppressWarnings("IdentifierName")
  public Handle pathmemo$handle() {
    return new PartHandle(((List<?>) reads.original()).subList(start, end), reads::release);
  }

  @Override
  public @Nullable Object get(int index) {
    return reads.get(start + Objects.checkIndex(index, size()));
  }

  @Override
  public int size() {
    return end - start;
  }

  @Override
  public Iterator<@Nullable Object> iterator() {
    return listIterator();
  }

  @Override
  public boolean contains(@Nullable Object element) {
    return indexOf(element) >= 0;
  }

  @Override
  public int indexOf(@Nullable Object element) {
    return (element == null ? whole() : byIndex()).indexOf(element);
  }

  @Override
  public int lastIndexOf(@Nullable Object element) {
    return (element == null ? whole() : byIndex()).lastIndexOf(element);
  }

  @Override
  public List<@Nullable Object> subList(int from, int to) {
    return 0 <= from && from <= to && to <= size()
        ? new SubListView(reads, start + from, start + to)
        : whole().subList(from, to);
  }
}
