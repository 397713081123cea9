package dev.pathmemo.tracker.library.api;

import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** Reads, compares and views the collections of one class. */
public abstract class Container {
  /** What the collection is, which decides the questions it answers. */
  public enum Form {
    LIST,
    SET,
    MAP
  }

  private final Form form;
  private final Object family;

  /** Classes of one {@code family} behave alike, like those that a factory picks by size. */
  protected Container(Form form, Object family) {
    this.form = form;
    this.family = family;
  }

  public final Form form() {
    return form;
  }

  protected final Object family() {
    return family;
  }

  public final boolean isSameFamily(Container other) {
    return form == other.form && family.equals(other.family);
  }

  /**
   * Whether the elements and {@link #order} say all about it. Not so if it delegates, or if its
   * class is unknown.
   */
  public abstract boolean isTransparent();

  public abstract int size(Object collection);

  public abstract boolean isEmpty(Object collection);

  /** The elements, or the values of a map, in iteration order. */
  public abstract Iterator<?> elements(Object collection);

  /** The keys of a map, in iteration order. */
  public abstract Iterator<?> keys(Object map);

  /** A copy of a list's elements. */
  public abstract @Nullable Object[] toArray(Object list);

  /** The element of a list at an index. */
  public abstract @Nullable Object at(Object list, int index);

  /** Whether it has the element, or for a map the key. */
  public abstract boolean contains(Object collection, @Nullable Object key);

  /** The value of a map for a key, or null. */
  public abstract @Nullable Object lookUp(Object map, @Nullable Object key);

  /** The comparator of a sorted collection, the enum class of an enum set, or null. */
  public abstract @Nullable Object order(Object collection);

  /** Whether it refuses a search for null, where that differs between those of one class. */
  public boolean refusesNull(Object collection) {
    return false;
  }

  /** The class of the usual view, or null if there is none. */
  public abstract @Nullable Class<?> viewClass();

  /**
   * Returns a {@code StandIn} that answers through these reads, or null if none fits a variable of
   * that type.
   */
  public abstract @Nullable Object view(CollectionReads reads, Class<?> declared);

  /**
   * The class of the stand-in for code that names more of this one's types than the usual view has,
   * or null if there is none.
   */
  public @Nullable Class<?> lookalikeClass() {
    return null;
  }

  /** Returns such a stand-in, or null if there is none. */
  public @Nullable Object lookalike(CollectionReads reads) {
    return null;
  }

  /** Whether it has a {@link #picker}. */
  public boolean hasPicker() {
    return false;
  }

  /**
   * Returns an object of this very class that is good for single keys or indexes alone, or null.
   */
  public @Nullable Object picker(CollectionReads reads) {
    return null;
  }

  /** Whether {@link #findGaps} may succeed. */
  public boolean sharesStructure() {
    return false;
  }

  /**
   * Compares two collections of this class, in time that follows their difference.
   *
   * @param asValues whether a map stands for its values, and not for what it iterates
   * @return false, with no gap reported, if that cannot be done
   */
  public boolean findGaps(Object before, Object after, boolean asValues, Gaps gaps) {
    return false;
  }

  /** Walks the entries of two maps of this class in step. */
  public abstract Scan scanEntries(Object first, Object second);

  public abstract @Nullable Object keyOf(Object entry);

  public abstract @Nullable Object valueOf(Object entry);

  /** Walks the elements of two collections of this class in step. */
  public Scan scan(Object first, Object second) {
    return Scan.of(elements(first), elements(second));
  }
}
