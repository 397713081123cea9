package dev.pathmemo.reselect;

import static java.util.Objects.requireNonNull;

/** The settings of a selector. Immutable: each {@code with} method returns a new value. */
public final class CreateSelectorOptions {
  private static final CreateSelectorOptions DEFAULTS =
      new CreateSelectorOptions(
          WeakMapMemoizer.DEFAULTS, WeakMapMemoizer.DEFAULTS, DevModeChecks.defaults());

  final Memoizer memoize;
  final Memoizer argsMemoize;
  final DevModeChecks devModeChecks;

  private CreateSelectorOptions(
      Memoizer memoize, Memoizer argsMemoize, DevModeChecks devModeChecks) {
    this.memoize = requireNonNull(memoize, "memoize");
    this.argsMemoize = requireNonNull(argsMemoize, "argsMemoize");
    this.devModeChecks = requireNonNull(devModeChecks, "devModeChecks");
  }

  /** {@link Reselect#weakMapMemoize()} for both caches, and the global development checks. */
  public static CreateSelectorOptions defaults() {
    return DEFAULTS;
  }

  /** Sets the memoizer of the inner cache, which is keyed on the results of the input selectors. */
  public CreateSelectorOptions withMemoize(Memoizer memoize) {
    return new CreateSelectorOptions(memoize, argsMemoize, devModeChecks);
  }

  /** Sets the memoizer of the outer cache, which is keyed on the selector's arguments. */
  public CreateSelectorOptions withArgsMemoize(Memoizer argsMemoize) {
    return new CreateSelectorOptions(memoize, argsMemoize, devModeChecks);
  }

  /** Sets the selector's own development checks. */
  public CreateSelectorOptions withDevModeChecks(DevModeChecks devModeChecks) {
    return new CreateSelectorOptions(memoize, argsMemoize, devModeChecks);
  }

  @Override
  public String toString() {
    return "CreateSelectorOptions[memoize=%s, argsMemoize=%s, devModeChecks=%s]"
        .formatted(memoize, argsMemoize, devModeChecks);
  }
}
