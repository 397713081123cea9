package dev.pathmemo.reselect;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * How often to look for two mistakes that defeat memoization. A check only logs a warning, to the
 * {@link System.Logger} {@code dev.pathmemo.reselect}. Immutable: each {@code with} method returns
 * a new value.
 *
 * <p>A selector's own setting comes first, then the {@linkplain Reselect#setGlobalDevModeChecks
 * global one}. With neither, a check runs once if assertions are on ({@code java -ea}, as in most
 * test runners), and otherwise never.
 */
public final class DevModeChecks {
  private static final DevModeChecks DEFAULTS = new DevModeChecks(null, null);

  final @Nullable DevModeCheckFrequency inputStabilityCheck;
  final @Nullable DevModeCheckFrequency identityFunctionCheck;

  private DevModeChecks(
      @Nullable DevModeCheckFrequency inputStabilityCheck,
      @Nullable DevModeCheckFrequency identityFunctionCheck) {
    this.inputStabilityCheck = inputStabilityCheck;
    this.identityFunctionCheck = identityFunctionCheck;
  }

  /** Sets neither check. */
  public static DevModeChecks defaults() {
    return DEFAULTS;
  }

  /**
   * Runs the input selectors a second time, and warns if the inner cache would miss on their
   * results. It does not apply where that cache is {@link Reselect#trackingMemoize()}, which looks
   * inside new objects.
   */
  public DevModeChecks withInputStabilityCheck(DevModeCheckFrequency frequency) {
    return new DevModeChecks(requireNonNull(frequency, "frequency"), identityFunctionCheck);
  }

  /**
   * Warns if the combiner returns its only input, unless that is a plain value such as a number.
   */
  public DevModeChecks withIdentityFunctionCheck(DevModeCheckFrequency frequency) {
    return new DevModeChecks(inputStabilityCheck, requireNonNull(frequency, "frequency"));
  }

  @Override
  public String toString() {
    return "DevModeChecks[inputStabilityCheck=%s, identityFunctionCheck=%s]"
        .formatted(inputStabilityCheck, identityFunctionCheck);
  }
}
