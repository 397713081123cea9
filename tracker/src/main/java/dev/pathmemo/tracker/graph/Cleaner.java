package dev.pathmemo.tracker.graph;

import dev.pathmemo.tracker.library.api.Holder;
import dev.pathmemo.tracker.reflect.Values;
import dev.pathmemo.tracker.standin.StandIn;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Searches an object for parts of the state, and puts originals where it finds stand-ins. */
public abstract class Cleaner extends Search {
  /** What {@link #clean} returns when a stand-in sits somewhere that cannot be changed. */
  public static final Object FAILED = new Object();

  private final UnaryOperator<@Nullable Object> swap = this::replacementOf;
  private @Nullable IdentityHashMap<Object, Object> copies;
  private boolean metStandIn;
  private boolean failed;

  /** Sees an object, and returns its original if it is state, or null to have it searched. */
  protected abstract @Nullable Object originalOf(Object object);

  /** Hears that an object has been copied, or changed in place if the two are one. */
  protected void replaced(Object object, Object replacement) {}

  /** Returns the object, changed in place where possible, or a copy, or {@link #FAILED}. */
  public final @Nullable Object clean(@Nullable Object object) {
    from(object);
    if (!metStandIn) {
      return object;
    }
    Object cleaned = replacementOf(object);
    // In a cycle, an object that was finished early may still refer to one that was copied later.
    return failed || (copies != null && metTwice() && holdsStandIn(cleaned)) ? FAILED : cleaned;
  }

  @Override
  protected final boolean enter(Object object) {
    Object original = originalOf(object);
    if (original == null) {
      return true;
    }
    if (original != object) {
      metStandIn = true;
      if (!(object instanceof StandIn)) {
        noteCopy(object, original);
      }
    }
    return false;
  }

  @Override
  protected final void leave(Object object, @Nullable Object[] parts) {
    if (!metStandIn || failed || !needsChange(parts) || replacementOf(object) != object) {
      return;
    }
    Holder holder = Holders.of(object.getClass());
    // A list that computes its elements would give the holder others than those that were searched.
    boolean isStable =
        Arrays.equals(parts, holder.parts(object), (a, b) -> Values.same(a, b) ? 0 : 1);
    Object replacement = isStable ? holder.replace(object, swap) : null;
    if (replacement == null) {
      failed = true;
      return;
    }
    if (replacement != object) {
      noteCopy(object, replacement);
    }
    replaced(object, replacement);
  }

  private boolean needsChange(@Nullable Object[] parts) {
    for (Object part : parts) {
      if (replacementOf(part) != part) {
        return true;
      }
    }
    return false;
  }

  private void noteCopy(Object object, Object replacement) {
    if (copies == null) {
      copies = new IdentityHashMap<>();
    }
    copies.put(object, replacement);
  }

  private @Nullable Object replacementOf(@Nullable Object part) {
    if (Values.isValue(part)) {
      return part;
    }
    if (part instanceof StandIn) {
      return StandIn.unwrap(part);
    }
    return copies == null ? part : copies.getOrDefault(part, part);
  }

  private boolean holdsStandIn(@Nullable Object cleaned) {
    var search =
        new Search() {
          boolean found;

          @Override
          protected boolean enter(Object object) {
            Object original = originalOf(object);
            found |= original != null && original != object;
            return original == null;
          }
        };
    search.from(cleaned);
    return search.found;
  }
}
