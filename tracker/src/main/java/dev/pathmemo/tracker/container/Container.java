package dev.pathmemo.tracker.container;

import dev.pathmemo.tracker.reflect.ClassCache;
import dev.pathmemo.tracker.reflect.Libraries;
import java.util.Iterator;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the collections of one class. */
public abstract class Container {
  /** What the collection is, which decides the questions it answers. */
  public enum Form {
    LIST,
    SET,
    MAP
  }

  // The subclasses are named only inside the lambda, which runs after this class is initialised.
  @SuppressWarnings("ClassInitializationDeadlock")
  private static final ClassCache<Optional<Container>> OF_CLASS =
      new ClassCache<>(
          type ->
              Optional.ofNullable(
                  Libraries.isVavr(type) ? VavrContainer.find(type) : JdkContainer.find(type)));

  private final Form form;
  private final Object family;

  Container(Form form, Object family) {
    this.form = form;
    this.family = family;
  }

  /** Returns the reader for a class, or null unless it is a collection whose behaviour we know. */
  public static @Nullable Container of(Class<?> type) {
    return OF_CLASS.get(type).orElse(null);
  }

  public final Form form() {
    return form;
  }

  /** Whether both read the same type, which may pick another class for another size. */
  public final boolean isSameFamily(Container other) {
    return form == other.form && family == other.family;
  }

  /** Whether the elements and {@link #order} say all about it. Not so for a wrapper. */
  public abstract boolean isTransparent();

  public abstract int size(Object collection);

  public abstract boolean isEmpty(Object collection);

  /** The elements, or the values of a map, in iteration order. */
  public abstract Iterator<?> elements(Object collection);

  /** The keys of a map, in iteration order. */
  public abstract Iterator<?> keys(Object map);

  /** The element of a list at an index. */
  public abstract @Nullable Object at(Object list, int index);

  /** Whether it has the element, or for a map the key. */
  public abstract boolean contains(Object collection, @Nullable Object key);

  /** The value of a map for a key, or null. */
  public abstract @Nullable Object lookUp(Object map, @Nullable Object key);

  /** The comparator of a sorted collection, the enum class of an enum set, or null. */
  public abstract @Nullable Object order(Object collection);

  /** Walks the elements of two collections of this class in step. */
  public Scan scan(Object first, Object second) {
    return Scan.of(elements(first), elements(second));
  }
}
