package dev.pathmemo.tracker.graph;

import dev.pathmemo.tracker.library.api.Holder;
import dev.pathmemo.tracker.reflect.Values;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Walks everything an object refers to, depth first and without recursion. */
public abstract class Search {
  /** An object this small is cheaper to look into again than to hash. */
  private static final int FEW_PARTS = 8;

  private static final int MANY_PARTS = 64;

  private static final class Frame {
    final @Nullable Frame parent;
    final Object object;
    final @Nullable Object[] parts;
    int next;
    long start;
    boolean remembered;

    Frame(@Nullable Frame parent, Object object, @Nullable Object[] parts) {
      this.parent = parent;
      this.object = object;
      this.parts = parts;
    }
  }

  private @Nullable Set<Object> visited;
  private @Nullable Class<?> opaque;
  private @Nullable Class<?> lastType;
  private Holder lastHolder = Holders.INERT;
  private boolean revisited;
  private boolean stopped;

  /** How many parts have been met, now and when an object was last left out. */
  private long count;

  private long lastLeftOut;

  /** Searches from an object, with a function as {@link #enter}. Returns {@link #metOpaque}. */
  public static boolean meetsOpaque(@Nullable Object start, Predicate<Object> enter) {
    Search search =
        new Search() {
          @Override
          protected boolean enter(Object object) {
            return enter.test(object);
          }
        };
    search.from(start);
    return search.metOpaque();
  }

  /** Sees an object other than a plain value, and says whether to look inside it. */
  protected abstract boolean enter(Object object);

  /** Sees an entered object again, after its parts. */
  protected void leave(Object object, @Nullable Object[] parts) {}

  /** Hears of an object that leads to many parts, all of which have been entered. */
  protected void searchedWhole(Object object, long parts) {}

  /** Ends the search. */
  protected final void stop() {
    stopped = true;
  }

  /** Whether something was met that may hold references that cannot be followed. */
  public final boolean metOpaque() {
    return opaque != null;
  }

  /** Names such an object, for an explanation. */
  public final String opaqueName() {
    return opaque == null || opaque.isHidden() ? "a lambda" : "a " + opaque.getName();
  }

  /** Whether some object was met twice, as happens in a cycle. */
  final boolean metTwice() {
    return revisited;
  }

  public final void from(@Nullable Object start) {
    Frame frame = open(null, start);
    while (frame != null && !stopped) {
      Frame child = null;
      @Nullable Object[] parts = frame.parts;
      int i = frame.next;
      while (child == null && i < parts.length && !stopped) {
        Object part = parts[i++];
        if (!(part instanceof String)) {
          child = open(frame, part);
        }
      }
      frame.next = i;
      if (child == null) {
        leave(frame.object, parts);
        if (count - frame.start >= MANY_PARTS && lastLeftOut <= frame.start) {
          searchedWhole(frame.object, count - frame.start);
        }
        frame = frame.parent;
      } else {
        frame = child;
      }
    }
  }

  private @Nullable Frame open(@Nullable Frame parent, @Nullable Object object) {
    if (object == null || (object.getClass() != lastType && Values.isValue(object))) {
      return null;
    }
    if (!enter(object)) {
      lastLeftOut = count;
      return null;
    }
    if (object.getClass() != lastType) {
      lastHolder = Holders.of(object.getClass());
      lastType = object.getClass();
    }
    // Hashing a new object is slow, and one that holds only values leads nowhere.
    if (lastHolder == Holders.INERT) {
      return null;
    }
    // Remembering an object only once it leads to another still cuts every cycle.
    if (parent != null && !parent.remembered) {
      parent.remembered = true;
      if (visited == null) {
        visited = Collections.newSetFromMap(new IdentityHashMap<>());
      }
      visited.add(parent.object);
    }
    if (visited != null && visited.contains(object)) {
      revisited = true;
      return null;
    }
    @Nullable Object[] parts = lastHolder.parts(object);
    if (parts == null) {
      opaque = object.getClass();
      lastLeftOut = count;
      return null;
    }
    Frame frame = new Frame(parent, object, parts);
    frame.start = count;
    count += parts.length;
    if (visited != null && parts.length > FEW_PARTS) {
      frame.remembered = visited.add(object);
    }
    return parts.length == 0 ? null : frame;
  }
}
