package dev.pathmemo.selectors;

import dev.pathmemo.tracker.caching.Nesting;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** The settings of a selector. Immutable: each {@code with} method returns a new value. */
public final class SelectorOptions {
  private static final SelectorOptions DEFAULTS = new SelectorOptions(null, 1, true, null, false);

  final @Nullable String name;
  final int size;
  final boolean identityTier;
  private final @Nullable BiPredicate<@Nullable Object, @Nullable Object> resultEquality;
  private final boolean verification;

  private SelectorOptions(
      @Nullable String name,
      int size,
      boolean identityTier,
      @Nullable BiPredicate<@Nullable Object, @Nullable Object> resultEquality,
      boolean verification) {
    this.name = name;
    this.size = size;
    this.identityTier = identityTier;
    this.resultEquality = resultEquality;
    this.verification = verification;
  }

  /** No name, size 1, the identity tier on, no result equality and no verification. */
  public static SelectorOptions defaults() {
    return DEFAULTS;
  }

  /**
   * Names the selector in messages. Without a name it goes by the place where it was made.
   *
   * @throws IllegalArgumentException if the name is blank
   */
  public SelectorOptions withName(String name) {
    if (Objects.requireNonNull(name, "name").isBlank()) {
      throw new IllegalArgumentException(
          "The name \"" + name + "\" is blank. Give a word or two, or no name at all.");
    }
    return new SelectorOptions(name, size, identityTier, resultEquality, verification);
  }

  /**
   * Sets how many results the path tier keeps, each with the last input that matched it. The least
   * recently used goes first.
   *
   * @throws IllegalArgumentException if the size is less than 1
   */
  public SelectorOptions withSize(int size) {
    if (size < 1) {
      throw new IllegalArgumentException(
          "The size is " + size + ", but a selector keeps at least one result. Pass 1 or more.");
    }
    return new SelectorOptions(name, size, identityTier, resultEquality, verification);
  }

  /**
   * Switches the identity tier on or off. It remembers the result for every input that is still
   * alive, which pays where earlier states come back, as with undo. {@code memoizeWithArgs} never
   * has one.
   */
  public SelectorOptions withIdentityTier(boolean enabled) {
    return new SelectorOptions(name, size, enabled, resultEquality, verification);
  }

  /**
   * After a rerun, returns a cached result in place of the new one if the two are equal, so that
   * whatever depends on its instance can stay as it is. For {@code mapEach} it applies to each row.
   *
   * @param equality takes the old result, then the new; for example {@code Objects::equals}
   * @param <R> the selector's result type, or a supertype of it
   */
  @SuppressWarnings("unchecked")
  public <R extends @Nullable Object> SelectorOptions withResultEquality(
      BiPredicate<R, R> equality) {
    Objects.requireNonNull(equality, "equality");
    return new SelectorOptions(
        name,
        size,
        identityTier,
        (BiPredicate<@Nullable Object, @Nullable Object>) equality,
        verification);
  }

  /**
   * Switches verify mode on or off. In it, every call also runs the plain function, and throws a
   * {@link VerificationError} if the results differ. It is meant for tests. The system property
   * {@code pathmemo.verify=true} switches it on for all selectors made while it is set.
   */
  public SelectorOptions withVerification(boolean enabled) {
    return new SelectorOptions(name, size, identityTier, resultEquality, enabled);
  }

  /** The result equality, if any, with its reads hidden from the run around the selector. */
  @Nullable BiPredicate<@Nullable Object, @Nullable Object> equality() {
    BiPredicate<@Nullable Object, @Nullable Object> equality = resultEquality;
    return equality == null
        ? null
        : (old, fresh) -> Nesting.unrecorded(() -> equality.test(old, fresh));
  }

  /** Whether a selector that is made now should verify its hits. */
  boolean verifies() {
    String value = System.getProperty("pathmemo.verify", "false");
    if (!value.equalsIgnoreCase("true") && !value.equalsIgnoreCase("false") && !value.isEmpty()) {
      throw new IllegalArgumentException(
          "The system property pathmemo.verify is \"" + value + "\". Set it to true or false.");
    }
    return verification || !value.equalsIgnoreCase("false");
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SelectorOptions that && parts().equals(that.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  @Override
  public String toString() {
    return "SelectorOptions[name=%s, size=%s, identityTier=%s, resultEquality=%s, verification=%s]"
        .formatted(parts().toArray());
  }

  private List<@Nullable Object> parts() {
    return Arrays.asList(name, size, identityTier, resultEquality, verification);
  }
}
