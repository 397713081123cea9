package dev.pathmemo.tracker.library.vavr;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.tracker.library.api.Gaps;
import dev.pathmemo.tracker.reflect.Fields;
import dev.pathmemo.tracker.reflect.Getters;
import io.vavr.collection.Traversable;
import io.vavr.collection.Vector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads the private fields of Vavr's trees. A method throws if a field is closed to us or not
 * there.
 */
final class Insides {
  /** One field of one class. */
  record Part(Class<?> owner, Getters getters, int index) {
    @Nullable Object of(Object node) {
      return getters.get(node, index);
    }

    Class<?> type() {
      return getters.type(index);
    }

    Object required(Object node) {
      return requireNonNull(of(node));
    }
  }

  private Insides() {}

  static Part part(Class<?> owner, String field) {
    Getters getters = requireNonNull(Fields.of(owner)).getters();
    return new Part(
        owner, getters, Objects.checkIndex(getters.names().indexOf(field), getters.count()));
  }

  static Part part(String owner, String field) {
    try {
      return part(
          Class.forName(
              Vector.class.getPackageName() + "." + owner, false, Vector.class.getClassLoader()),
          field);
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Tries a way to find gaps, on a collection and an edited version of it. */
  static boolean works(Traversable<?> before, Traversable<?> after, Consumer<Gaps> finder) {
    List<@Nullable Object> edited = new ArrayList<>(before.toJavaList());
    int[] growth = {0};
    try {
      finder.accept(
          (at, removed, inserted) -> {
            edited.subList(at + growth[0], at + growth[0] + removed.length).clear();
            edited.addAll(at + growth[0], Arrays.asList(inserted));
            growth[0] += inserted.length - removed.length;
          });
    } catch (RuntimeException | LinkageError unexpectedLayout) {
      return false;
    }
    return edited.equals(after.toJavaList());
  }
}
