package dev.pathmemo.tracker.library.vavr;

import dev.pathmemo.tracker.library.api.Container;
import dev.pathmemo.tracker.library.api.Holder;
import dev.pathmemo.tracker.library.api.Library;
import dev.pathmemo.tracker.library.api.Wrapper;
import dev.pathmemo.tracker.reflect.Access;
import org.jspecify.annotations.Nullable;

/** Hands Vavr's classes to the code that links against it, which is loaded only then. */
public final class VavrLibrary implements Library {
  @Override
  public boolean owns(Class<?> type) {
    return type.getName().startsWith("io.vavr.");
  }

  @Override
  public @Nullable Container container(Class<?> type) {
    return links(type) ? VavrContainer.find(type) : null;
  }

  @Override
  public @Nullable Wrapper wrapper(Class<?> type) {
    return links(type) ? VavrWrappers.find(type) : null;
  }

  @Override
  public @Nullable Holder holder(Class<?> type) {
    return container(type) instanceof Holder holder ? holder : null;
  }

  @Override
  public boolean mayRetainSource(Class<?> type) {
    return type.getName().matches("io.vavr.collection.*(List|Queue|Linked).*");
  }

  /** Whether the class belongs to the Vavr that our own code would link against. */
  private static boolean links(Class<?> type) {
    VavrLibrary.class.getModule().addReads(type.getModule());
    return Access.resolves(VavrLibrary.class, type);
  }
}
