package dev.pathmemo.tracker.standin;

import org.jspecify.annotations.Nullable;

/** Receives the calls made on the proxy of an Immutables or AutoValue object. */
public interface Interceptor extends Handle {
  /** Records a read of an attribute that is a primitive or a plain value. */
  void touch(int attribute);

  /** Records a read of an attribute, and returns what the function should get for its value. */
  @Nullable Object read(@Nullable Object value, int attribute);

  /** As {@link #read}, for an attribute whose getter may run user code. */
  @Nullable Object compute(int attribute);

  /** Answers {@code equals}. */
  boolean isEqualTo(@Nullable Object other);

  /** Answers {@code hashCode}. */
  int hash();

  /** Answers {@code toString}. */
  String text();
}
