package dev.pathmemo.tracker.library.guava;

import dev.pathmemo.tracker.library.api.Container;
import dev.pathmemo.tracker.library.api.Holder;
import dev.pathmemo.tracker.library.api.Library;
import dev.pathmemo.tracker.library.jdk.JdkContainer;
import dev.pathmemo.tracker.library.jdk.JdkHolder;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells Guava's immutable collections apart. They are read through the JDK's interfaces. */
public final class GuavaLibrary implements Library {
  /** Many libraries hold a copy of Guava below a package of their own. */
  private static final String PACKAGE = ".com.google.common.";

  @Override
  public boolean owns(Class<?> type) {
    return ("." + type.getName()).contains(PACKAGE);
  }

  @Override
  public @Nullable Container container(Class<?> type) {
    boolean isBiMap = base(type, "BiMap") != null && !type.getName().contains("Singleton");
    Class<?> family = base(type, "SortedSet", "SortedMap", "List", "Set", "Map");
    JdkContainer plain =
        isBiMap || family == null
            ? null
            : JdkContainer.of(
                type, family, !type.getName().contains("$") || List.class.isAssignableFrom(type));
    return plain == null || family == null ? null : new GuavaContainer(plain, family);
  }

  @Override
  public String nameInTable(Class<?> type) {
    return type.getName().substring(type.getName().indexOf(PACKAGE.substring(1)));
  }

  @Override
  public boolean isImmutable(Class<?> type) {
    return container(type) != null;
  }

  @Override
  public @Nullable Holder holder(Class<?> type) {
    if (base(type, "MapEntry") != null) {
      return JdkHolder::partsOf;
    }
    Container container = container(type);
    // ImmutableMap.copyOf would lose a comparator.
    boolean plain = !type.getName().contains("Sorted") && !type.getName().contains("Enum");
    return container != null && container.isTransparent()
        ? new GuavaHolder(plain ? base(type, "List", "Set", "Map") : null)
        : null;
  }

  /** Returns the nearest superclass that is one of these immutable collections, or null. */
  private static @Nullable Class<?> base(@Nullable Class<?> type, String... names) {
    return type == null
            || Stream.of(names)
                .anyMatch(
                    name -> ("." + type.getName()).endsWith(PACKAGE + "collect.Immutable" + name))
        ? type
        : base(type.getSuperclass(), names);
  }
}
