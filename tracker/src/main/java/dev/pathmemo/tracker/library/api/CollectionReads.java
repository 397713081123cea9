package dev.pathmemo.tracker.library.api;

import dev.pathmemo.tracker.standin.Handle;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What a view may ask of its collection. Each answer is recorded for the run. On another thread it
 * comes from the original, and the run depends on the collection's identity. A pass over the
 * elements must ask for the size too.
 */
public interface CollectionReads extends Handle {
  Container container();

  /**
   * Whether reads can be recorded now, on this thread. If not, the collection counts as a whole.
   */
  boolean isRecording();

  int size();

  boolean isEmpty();

  /** Announces a pass over all the elements. */
  void expectPass();

  /** Hands the function each element in a range of a JDK list. */
  void forEachOfJdkList(int from, int end, Consumer<? super @Nullable Object> action);

  /**
   * Takes all the elements, while reads are being recorded, and puts in their places what the
   * function gets.
   *
   * @return whether any needed a stand-in
   */
  boolean presentAll(@Nullable Object[] all);

  /** Reads a list at an index. */
  @Nullable Object get(int index);

  /** Records that the function gets this element, or map value, from this position. */
  @Nullable Object element(int position, @Nullable Object element);

  /** Records that the function gets this key of a map from this position. */
  @Nullable Object key(int position, @Nullable Object key);

  boolean contains(@Nullable Object key);

  /** Reads a map at a key. An absent key gives null. */
  @Nullable Object lookUp(@Nullable Object key);

  /** Returns the original, and depends on all that it holds. */
  Object content();

  /**
   * Depends on all that decides how look-ups in the collection itself come out: its class, its
   * size, its comparator, and the identity of a map's keys or a set's elements.
   */
  void dependOnStructure();

  /** Depends on its class, its size and its comparator. */
  void dependOnOrder();

  /** Lets the function have the original of a map's key or a set's element. */
  void releaseKey(int position, @Nullable Object key);

  /** Lets the function have the original of a map's entry. */
  void releaseEntry(int position, Map.Entry<?, ?> entry);

  /** Notes that the function gets this real collection of stand-ins in place of the view. */
  void noteCopy(Object copy);
}
