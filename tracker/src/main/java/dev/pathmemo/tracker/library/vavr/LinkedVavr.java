package dev.pathmemo.tracker.library.vavr;

import dev.pathmemo.tracker.library.api.Container;
import dev.pathmemo.tracker.library.api.Library;
import dev.pathmemo.tracker.library.api.Wrapper;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.LinkedHashSet;
import io.vavr.collection.List;
import io.vavr.collection.PriorityQueue;
import io.vavr.collection.Queue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The way into the code that links against Vavr. Public, since a {@link VavrBridge} copies it. */
public final class LinkedVavr implements Library {
  @Override
  public boolean owns(Class<?> type) {
    return true;
  }

  @Override
  public @Nullable Container container(Class<?> type) {
    return VavrContainer.find(type);
  }

  @Override
  public @Nullable Wrapper wrapper(Class<?> type) {
    return VavrWrappers.find(type);
  }

  /** These may share a tail with another. */
  @Override
  public boolean mayRetainSource(Class<?> type) {
    return Stream.of(
            List.class, Queue.class, PriorityQueue.class, LinkedHashMap.class, LinkedHashSet.class)
        .anyMatch(linked -> linked.isAssignableFrom(type));
  }
}
