package dev.pathmemo.tracker.library.guava;

import dev.pathmemo.tracker.library.jdk.JdkContainer;
import dev.pathmemo.tracker.proxy.Generated;
import dev.pathmemo.tracker.proxy.SubclassViews;
import dev.pathmemo.tracker.reflect.Access;
import dev.pathmemo.tracker.reflect.ClassCache;
import dev.pathmemo.tracker.standin.StandIn;
import java.lang.invoke.MethodHandles;
import java.util.Optional;
import java.util.Set;

/**
 * Adds views for variables of type {@code ImmutableList}, {@code ImmutableSet} and {@code
 * ImmutableMap}, which is how Immutables and AutoValue declare their fields.
 */
final class GuavaContainer extends JdkContainer {
  private static final Set<String> ANSWERED =
      Set.of(
          "get",
          "size",
          "isEmpty",
          "contains",
          "containsKey",
          "indexOf",
          "lastIndexOf",
          "forEach",
          "spliterator",
          "hashCode",
          "toString");

  /** Inherited, these would call factory methods that a class with its own version leaves out. */
  private static final Set<String> FORWARDED = Set.of("keySet", "values", "entrySet");

  private static final ClassCache<Optional<Generated<StandIn>>> VIEWS =
      new ClassCache<>(GuavaContainer::generate);

  private final Class<?> base;

  GuavaContainer(JdkContainer plain, Class<?> base) {
    super(plain);
    this.base = base;
  }

  @Override
  protected Optional<Generated<StandIn>> lookalikes() {
    return viewClass() == null ? super.lookalikes() : VIEWS.get(base);
  }

  /** Their constructors are private to Guava's package, which a named module keeps closed. */
  private static Optional<Generated<StandIn>> generate(Class<?> base) {
    MethodHandles.Lookup lookup = Access.lookupLinking(base, StandIn.class);
    if (lookup == null) {
      return Optional.empty();
    }
    try {
      return Optional.of(
          SubclassViews.inPackageOf(lookup, ANSWERED, Set.of("isPartialView"), FORWARDED));
    } catch (ReflectiveOperationException | LinkageError | RuntimeException anotherVersion) {
      return Optional.empty();
    }
  }
}
