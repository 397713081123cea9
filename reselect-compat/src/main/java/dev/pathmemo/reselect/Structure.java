package dev.pathmemo.reselect;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The inputs and the combiner of a structured selector.
 *
 * @param <I> the type of an input selector
 */
record Structure<I, R>(List<I> inputs, Function<List<?>, R> combiner) {

  static <I, K, V extends @Nullable Object> Structure<I, Map<K, V>> ofMap(
      Map<K, ? extends I> selectors) {
    Map<K, I> copy = new LinkedHashMap<>(requireNonNull(selectors, "selectors"));
    List<K> names = new ArrayList<>(copy.keySet());
    return new Structure<>(
        new ArrayList<>(copy.values()),
        values -> {
          Map<K, V> result = new LinkedHashMap<>();
          for (int i = 0; i < names.size(); i++) {
            result.put(names.get(i), ArgumentLists.<V>at(values, i));
          }
          return Collections.unmodifiableMap(result);
        });
  }

  static <I, R extends Record> Structure<I, R> ofRecord(
      Class<R> type, Map<String, ? extends I> selectors) {
    RecordComponent[] components = requireNonNull(type, "type").getRecordComponents();
    if (components == null) {
      throw new IllegalArgumentException(
          type.getName() + " is not a record. Pass a record's class.");
    }
    List<String> names = Stream.of(components).map(RecordComponent::getName).toList();
    if (!new HashSet<>(names).equals(requireNonNull(selectors, "selectors").keySet())) {
      throw new IllegalArgumentException(
          "%s has the components %s, but the selectors are named %s. Give one for each component."
              .formatted(type.getSimpleName(), names, selectors.keySet()));
    }
    Constructor<R> constructor = canonicalConstructor(type, components);
    List<I> inputs = new ArrayList<>();
    names.forEach(name -> inputs.add(selectors.get(name)));
    return new Structure<>(inputs, values -> construct(constructor, names, values));
  }

  private static <R> Constructor<R> canonicalConstructor(
      Class<R> type, RecordComponent[] components) {
    Constructor<R> constructor;
    try {
      constructor =
          type.getDeclaredConstructor(
              Stream.of(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
    } catch (NoSuchMethodException e) {
      throw new IllegalArgumentException(type.getName() + " has no canonical constructor.", e);
    }
    if (!constructor.trySetAccessible()) {
      throw new IllegalArgumentException(
          "The constructor of %s is not accessible. Open its package, or use createSelector with %s::new as the combiner."
              .formatted(type.getName(), type.getSimpleName()));
    }
    return constructor;
  }

  private static <R> R construct(Constructor<R> constructor, List<String> names, List<?> values) {
    try {
      return constructor.newInstance(values.toArray());
    } catch (InvocationTargetException e) {
      // A canonical constructor cannot declare a checked exception.
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException thrown
          ? thrown
          : new IllegalStateException(e.getCause());
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Could not call " + constructor, e);
    } catch (IllegalArgumentException e) {
      throw mismatch(constructor, names, values, e);
    }
  }

  /**
   * It names the classes, which also lets a tracked run see that a proxy did not fit, and retry.
   */
  private static ClassCastException mismatch(
      Constructor<?> constructor, List<String> names, List<?> values, Exception cause) {
    List<String> given =
        values.stream().map(value -> value == null ? "null" : value.getClass().getName()).toList();
    ClassCastException failure =
        new ClassCastException(
            "The selectors %s returned %s, which do not fit %s. Make each return its component's type."
                .formatted(names, given, constructor));
    failure.initCause(cause);
    return failure;
  }
}
