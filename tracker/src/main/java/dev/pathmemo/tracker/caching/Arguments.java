package dev.pathmemo.tracker.caching;

import dev.pathmemo.tracker.recording.ArgumentList;
import org.jspecify.annotations.Nullable;

/** The input of a function of up to eight arguments. */
public final class Arguments implements ArgumentList {
  private final @Nullable Object[] values;

  /** Does not copy the array. */
  public Arguments(@Nullable Object... values) {
    this.values = values;
  }

  @Override
  public @Nullable Object[] values() {
    return values;
  }

  /** Returns an argument as the type that the caller knows it has. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals", "NullAway"})
  public <T extends @Nullable Object> T get(int index) {
    return (T) values[index];
  }

  @Override
  public Arguments with(@Nullable Object[] others) {
    return new Arguments(others);
  }
}
