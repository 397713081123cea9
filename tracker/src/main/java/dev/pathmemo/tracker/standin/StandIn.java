package dev.pathmemo.tracker.standin;

import org.jspecify.annotations.Nullable;

/** A proxy or view that a tracked function receives in place of a part of its input. */
public interface StandIn {
  /** Returns this stand-in's handle. The odd name cannot clash with a property of the state. */
  @SuppressWarnings("IdentifierName")
  Handle pathmemo$handle();

  /** Returns the original if {@code value} is a stand-in, and otherwise {@code value}. */
  static @Nullable Object unwrap(@Nullable Object value) {
    return value instanceof StandIn standIn ? standIn.pathmemo$handle().original() : value;
  }

  /** As {@link #unwrap}, for a value that goes to code whose reads cannot be seen. */
  static @Nullable Object release(@Nullable Object value) {
    return value instanceof StandIn standIn ? standIn.pathmemo$handle().release() : value;
  }
}
