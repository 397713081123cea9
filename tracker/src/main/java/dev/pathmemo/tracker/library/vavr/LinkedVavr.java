package dev.pathmemo.tracker.library.vavr;

import dev.pathmemo.tracker.library.api.Container;
import dev.pathmemo.tracker.library.api.Library;
import dev.pathmemo.tracker.library.api.Wrapper;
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
}
