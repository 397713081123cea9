package dev.pathmemo.tracker.recording;

import dev.pathmemo.tracker.usage.Layout;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Several arguments, as a run sees them: one object with a property for each. */
public interface ArgumentList {
  /** The layout for each number of arguments. */
  List<Layout> LAYOUTS =
      IntStream.rangeClosed(0, 8)
          .mapToObj(count -> IntStream.range(0, count).mapToObj(i -> "arg" + i).toList())
          .map(names -> new Layout(names, (owner, i) -> ((ArgumentList) owner).values()[i]))
          .toList();

  /** The array itself, which must not be changed. */
  @Nullable Object[] values();

  ArgumentList with(@Nullable Object[] others);
}
