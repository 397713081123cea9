package dev.pathmemo.tracker.library.jdk;

import dev.pathmemo.tracker.library.api.CollectionReads;
import dev.pathmemo.tracker.standin.StandIn;
import java.util.Collection;
import java.util.List;
import java.util.ListIterator;
import org.jspecify.annotations.Nullable;

/** The values of a map that gives them as a list, as Guava's do. Only iteration is tracked. */
final class ValueListView extends ElementsView implements List<@Nullable Object> {
  ValueListView(CollectionReads reads, List<?> values) {
    super(reads, values);
  }

  @Override
  public @Nullable Object get(int index) {
    return list().get(index);
  }

  @Override
  public int indexOf(@Nullable Object element) {
    return list().indexOf(StandIn.release(element));
  }

  @Override
  public int lastIndexOf(@Nullable Object element) {
    return list().lastIndexOf(StandIn.release(element));
  }

  @Override
  public ListIterator<@Nullable Object> listIterator() {
    return listIterator(0);
  }

  @Override
  public ListIterator<@Nullable Object> listIterator(int index) {
    return list().listIterator(index);
  }

  @Override
  public List<@Nullable Object> subList(int from, int to) {
    return list().subList(from, to);
  }

  @Override
  public @Nullable Object set(int index, @Nullable Object element) {
    return list().set(index, StandIn.release(element));
  }

  @Override
  public void add(int index, @Nullable Object element) {
    list().add(index, StandIn.release(element));
  }

  @Override
  public boolean addAll(int index, Collection<?> elements) {
    return list().addAll(index, elements);
  }

  @Override
  public @Nullable Object remove(int index) {
    return list().remove(index);
  }

  private List<@Nullable Object> list() {
    return (List<@Nullable Object>) whole();
  }
}
