package dev.pathmemo.tracker.caching;

import dev.pathmemo.tracker.graph.BoundedSearch;
import dev.pathmemo.tracker.graph.Equivalence;
import dev.pathmemo.tracker.graph.Holders;
import dev.pathmemo.tracker.graph.SingleUse;
import dev.pathmemo.tracker.library.Libraries;
import dev.pathmemo.tracker.library.api.Container;
import dev.pathmemo.tracker.reflect.Fields;
import dev.pathmemo.tracker.reflect.Values;
import dev.pathmemo.tracker.standin.StandIn;
import java.util.Arrays;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a cache needs to know about single objects. */
public final class Inputs {
  /** Keeps a miss cheap, however much the result refers to. */
  private static final int SEARCH_LIMIT = 64;

  private static final int SINGLE_USE_LIMIT = 8;

  private Inputs() {}

  /** Whether it is null or a plain value, such as a string, which counts by {@code equals}. */
  public static boolean isValue(@Nullable Object object) {
    return Values.isValue(object);
  }

  /** Identity for objects, and {@code equals} for plain values. */
  public static boolean same(@Nullable Object first, @Nullable Object second) {
    return Values.same(first, second);
  }

  /** A hash that agrees with {@link #same}. */
  public static int hashOfSame(@Nullable Object object) {
    return Values.hashOfSame(object);
  }

  /** Whether two objects are value objects or collections that can differ only in their parts. */
  public static boolean haveSameShape(Object first, Object second) {
    Class<?> type = first.getClass();
    if (type != second.getClass()) {
      return false;
    }
    Container container = Libraries.container(type);
    if (container != null) {
      return container.isTransparent()
          && container.order(first) == container.order(second)
          && container.refusesNull(first) == container.refusesNull(second);
    }
    Fields fields = Fields.of(type);
    return fields == null ? type == Optional.class : fields.belongToValueObject();
  }

  /** Returns an object's fields or elements; or null if they are hidden, or more than a limit. */
  public static @Nullable Object @Nullable [] partsOf(Object object, int limit) {
    Class<?> type = object.getClass();
    Container container = Libraries.container(type);
    Fields fields = container != null || type.isHidden() ? null : Fields.of(type);
    try {
      if (container != null && container.size(object) > limit) {
        return null;
      }
      @Nullable Object[] parts =
          fields != null ? fields.getters().getAll(object) : Holders.of(type).parts(object);
      return parts == null || parts.length > limit ? null : parts;
    } catch (ConcurrentModificationException | IndexOutOfBoundsException e) {
      // A result may refer to a service whose collections other threads are changing.
      return null;
    }
  }

  /** Whether objects of the class can refer to nothing but plain values. */
  public static boolean holdOnlyValues(Class<?> type) {
    return Holders.holdOnlyValues(type);
  }

  /** Whether objects of the class are used up by their first reader, as a stream is. */
  public static boolean isSingleUse(Class<?> type) {
    return SingleUse.is(type);
  }

  /** Whether two results of one function agree, also where they do not define {@code equals}. */
  public static boolean areEquivalent(@Nullable Object first, @Nullable Object second) {
    return Equivalence.holds(first, second);
  }

  /** Returns the original if this is a stand-in, and adds no dependency. */
  public static @Nullable Object unwrap(@Nullable Object object) {
    return StandIn.unwrap(object);
  }

  /**
   * Hashes an <em>id</em>, an object made of plain values, to an odd number. Anything else gives 0.
   */
  public static int hashOfId(@Nullable Object object) {
    Fields fields = object == null || isValue(object) ? null : Fields.of(object.getClass());
    if (object == null || fields == null || !fields.areFlat()) {
      return 0;
    }
    int hash = 1;
    for (int i = 0; i < fields.getters().count(); i++) {
      hash = hash * 8191 + Objects.hashCode(fields.getters().get(object, i));
    }
    return hash * 2 + 1;
  }

  /**
   * Whether a very short search of a result finds a stream or the like. It leaves out what can
   * change, such as a client with its socket, which is there to be shared.
   */
  public static boolean isSeenToBeSingleUse(@Nullable Object result) {
    return result != null
        && !isValue(result)
        && !Holders.holdOnlyValues(result.getClass())
        && SingleUse.isSeenIn(
            List.of(result),
            SINGLE_USE_LIMIT,
            part -> Holders.mayChange(part.getClass()) && !SingleUse.is(part.getClass()));
  }

  /**
   * Whether a short search of a result finds one of these objects. They mostly lie near the top.
   */
  public static boolean isSeenToHold(Object result, Object[] objects) {
    return new BoundedSearch(SEARCH_LIMIT, SEARCH_LIMIT)
        .finds(
            List.of(result),
            part -> Arrays.stream(objects).anyMatch(wanted -> wanted == part),
            part -> false);
  }
}
