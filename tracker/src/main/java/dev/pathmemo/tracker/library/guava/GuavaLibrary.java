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
  private static final String IMMUTABLE = "com.google.common.collect.Immutable";
  private static final String SINGLETON = "com.google.common.collect.SingletonImmutableBiMap";

  @Override
  public boolean owns(Class<?> type) {
    return !nameInTable(type).isEmpty();
  }

  @Override
  public @Nullable Container container(Class<?> type) {
    boolean isBiMap = base(type, "BiMap") != null && !nameInTable(type).equals(SINGLETON);
    Class<?> family = base(type, "SortedSet", "SortedMap", "List", "Set", "Map");
    JdkContainer plain =
        isBiMap || family == null
            ? null
            : JdkContainer.of(
                type,
                family,
                type.getEnclosingClass() == null || List.class.isAssignableFrom(type));
    return plain == null || family == null ? null : new GuavaContainer(plain, family);
  }

  @Override
  public String nameInTable(Class<?> type) {
    return Library.nameFrom("com.google.common", type);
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
    boolean plain = base(type, "SortedSet", "SortedMap", "EnumSet", "EnumMap") == null;
    return container != null && container.isTransparent()
        ? new GuavaHolder(plain ? base(type, "List", "Set", "Map") : null)
        : null;
  }

  /** Returns the nearest superclass that is one of these immutable collections, or null. */
  private @Nullable Class<?> base(@Nullable Class<?> type, String... names) {
    return type == null
            || Stream.of(names).map(IMMUTABLE::concat).anyMatch(nameInTable(type)::equals)
        ? type
        : base(type.getSuperclass(), names);
  }
}
