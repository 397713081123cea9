package dev.pathmemo.incremental.structure;

import org.jspecify.annotations.Nullable;

/**
 * A row that was made again with the same content, on its way through the stages. Functions get the
 * current instance, so none can tell. Only the result has the earlier one.
 */
public final class Kept {
  private final @Nullable Object current;
  private final @Nullable Object shown;

  public Kept(@Nullable Object current, @Nullable Object shown) {
    this.current = current;
    this.shown = shown;
  }

  /** What a function gets for any row. */
  public static @Nullable Object current(@Nullable Object row) {
    return row instanceof Kept kept ? kept.current : row;
  }

  /** What the result has for any row. */
  public static @Nullable Object shown(@Nullable Object row) {
    return row instanceof Kept kept ? kept.shown : row;
  }
}
