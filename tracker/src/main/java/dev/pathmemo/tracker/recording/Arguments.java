package dev.pathmemo.tracker.recording;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The input of a function of several arguments. */
public final class Arguments {
  private static final int MOST = 8;

  private static final List<Layout> LAYOUTS =
      IntStream.rangeClosed(0, MOST)
          .mapToObj(
              count ->
                  new Layout(
                      IntStream.range(0, count).mapToObj(i -> "arg" + i).toList(),
                      (owner, i) -> ((Arguments) owner).values[i]))
          .toList();

  private final @Nullable Object[] values;

  /** Takes up to eight values, without copying the array. */
  public Arguments(@Nullable Object... values) {
    this.values = values;
  }

  public int count() {
    return values.length;
  }

  /** Returns an argument as the type that the caller knows it has. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals", "NullAway"})
  public <T extends @Nullable Object> T get(int index) {
    return (T) values[index];
  }

  /** Returns these arguments with one replaced, which makes no copy if it is the same. */
  public Arguments with(int index, @Nullable Object value) {
    if (values[index] == value) {
      return this;
    }
    @Nullable Object[] copy = values.clone();
    copy[index] = value;
    return new Arguments(copy);
  }

  Layout layout() {
    return LAYOUTS.get(values.length);
  }
}
