package dev.pathmemo.tracker.recording;

import dev.pathmemo.tracker.code.Summary;
import dev.pathmemo.tracker.usage.Layout;
import org.jspecify.annotations.Nullable;

/** How the objects of one class are tracked. */
public interface Kind {
  /** Plain values, which need no node. */
  Kind VALUE = (value, declared, recording) -> null;

  /**
   * Makes the node for an object that a run reaches for the first time.
   *
   * @param declared the type that the function expects, or null if the object lies inside something
   *     that is handed over as it is
   * @return null if comparing the object with {@code Values.same} is all there is to do
   */
  @Nullable Node track(Object value, @Nullable Class<?> declared, Recording recording);

  /** Their layout, if these objects report their own reads and are handed over as they are. */
  default @Nullable Layout layoutWithoutNode(Recording recording) {
    return null;
  }

  /**
   * The fields that cache objects, as a mask. A hook may report a read of one without its value.
   */
  default long caches() {
    return 0;
  }

  /** What one of the {@link #caches} holds now. */
  default @Nullable Object cached(Object owner, int field) {
    return null;
  }

  /** The kind to use for a class in a function that does these things. */
  default Kind fittedTo(Summary summary, Class<?> type) {
    return this;
  }

  /** The kind to use for a function that cannot be given this kind's stand-ins. */
  default Kind withoutStandIns() {
    return this;
  }

  /** Why objects of this kind are compared by identity and what would help, if they are. */
  default @Nullable String identityReason() {
    return null;
  }

  /** Whether both kinds track alike. */
  default boolean isLike(Kind other) {
    return this == other || (this instanceof IdentityKind && other instanceof IdentityKind);
  }

  /** As {@link #identityReason}, for a kind of which only some objects count by identity. */
  default @Nullable String possibleIdentityReason() {
    return identityReason();
  }
}
