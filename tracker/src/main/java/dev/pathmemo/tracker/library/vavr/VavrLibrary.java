package dev.pathmemo.tracker.library.vavr;

import dev.pathmemo.tracker.library.api.Container;
import dev.pathmemo.tracker.library.api.Holder;
import dev.pathmemo.tracker.library.api.Library;
import dev.pathmemo.tracker.library.api.Wrapper;
import dev.pathmemo.tracker.reflect.Access;
import dev.pathmemo.tracker.reflect.ClassCache;
import dev.pathmemo.tracker.reflect.Diagnostics;
import org.jspecify.annotations.Nullable;

/** Hands Vavr's classes to the code that links against it, which is loaded only then. */
public final class VavrLibrary implements Library {
  private static final Library UNLINKED = type -> true;

  /** By each copy of Vavr's root type. A bridge is held by that class alone, and goes with it. */
  private static final ClassCache<Library> LINKED = new ClassCache<>(VavrLibrary::link);

  @Override
  public boolean owns(Class<?> type) {
    return type.getName().startsWith("io.vavr.");
  }

  @Override
  public @Nullable Container container(Class<?> type) {
    return linkedTo(type).container(type);
  }

  @Override
  public @Nullable Wrapper wrapper(Class<?> type) {
    return linkedTo(type).wrapper(type);
  }

  @Override
  public boolean isImmutable(Class<?> type) {
    return container(type) != null;
  }

  @Override
  public @Nullable Holder holder(Class<?> type) {
    return container(type) instanceof Holder holder ? holder : LazyHolder.find(type);
  }

  @Override
  public boolean mayRetainSource(Class<?> type) {
    return linkedTo(type).mayRetainSource(type);
  }

  private static Library linkedTo(Class<?> type) {
    try {
      return LINKED.get(Class.forName("io.vavr.Value", false, type.getClassLoader()));
    } catch (ClassNotFoundException anAddOnWithoutVavr) {
      return UNLINKED;
    }
  }

  private static Library link(Class<?> root) {
    if (Access.load(root.getName(), VavrLibrary.class) == root) {
      VavrLibrary.class.getModule().addReads(root.getModule());
      return new LinkedVavr();
    }
    try {
      return VavrBridge.to(root.getClassLoader());
    } catch (ReflectiveOperationException | LinkageError e) {
      Diagnostics.comparedByIdentity(
          root,
          "pathmemo's class loader cannot see this Vavr, and no bridge to it could be made ("
              + e
              + "). Load Vavr and pathmemo-tracker with the same class loader");
      return UNLINKED;
    }
  }
}
