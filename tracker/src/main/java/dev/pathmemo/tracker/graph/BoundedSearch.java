package dev.pathmemo.tracker.graph;

import dev.pathmemo.tracker.library.Libraries;
import dev.pathmemo.tracker.library.api.Container;
import dev.pathmemo.tracker.reflect.Access;
import dev.pathmemo.tracker.reflect.Fields;
import dev.pathmemo.tracker.reflect.Values;
import dev.pathmemo.tracker.standin.StandIn;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A short search of the parts nearest to some objects. It looks into the application's lambdas too,
 * which may capture the whole application.
 *
 * @param budget how many objects to look into, beside the roots
 * @param mostElements how many to take of each collection
 */
public record BoundedSearch(int budget, int mostElements) {
  public boolean finds(List<Object> roots, Predicate<Object> wanted, Predicate<Object> leftOut) {
    List<Object> found = new ArrayList<>(roots);
    for (int next = 0; next < found.size(); next++) {
      Object object = found.get(next);
      if (object instanceof StandIn || leftOut.test(object)) {
        continue;
      }
      if (wanted.test(object)) {
        return true;
      }
      try {
        if (next < roots.size() + budget) {
          addParts(object, wanted, found);
        }
      } catch (RuntimeException changedByAnotherThread) {
        // Then it was not made for this result.
      }
    }
    return false;
  }

  private void addParts(Object object, Predicate<Object> wanted, List<Object> found) {
    Container container = Libraries.container(object.getClass());
    Iterator<?> parts =
        container != null && (container.isTransparent() || Access.isJdk(object.getClass()))
            ? container.elements(object)
            : partsOf(object);
    int most = container != null || object instanceof Object[] ? mostElements : Integer.MAX_VALUE;
    for (int i = 0; i < most && parts.hasNext(); i++) {
      Object part = parts.next();
      if (!Values.isValue(part)
          && (wanted.test(part) || !Holders.holdOnlyValues(part.getClass()))) {
        found.add(part);
      }
    }
  }

  private static Iterator<?> partsOf(Object object) {
    if (object instanceof AtomicReference<?> reference) {
      return Collections.singleton(reference.get()).iterator();
    }
    Class<?> type = object.getClass();
    // A library's lambda may own an iterator that no caller gets, as a lazy list's tail does.
    Fields captures = type.isHidden() && !Libraries.of(type).owns(type) ? Fields.of(type) : null;
    @Nullable Object[] parts =
        captures != null ? captures.getters().getAll(object) : Holders.of(type).parts(object);
    return parts == null ? Collections.emptyIterator() : Arrays.asList(parts).iterator();
  }
}
