package dev.pathmemo.disk;

import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The settings of one function. Immutable: each {@code with} method returns a new value. */
public final class DiskFunctionOptions {
  private static final DiskFunctionOptions DEFAULTS =
      new DiskFunctionOptions("default", null, null, false);

  final String id;
  final @Nullable String version;
  final @Nullable Duration maxAge;
  final boolean force;

  private DiskFunctionOptions(
      String id, @Nullable String version, @Nullable Duration maxAge, boolean force) {
    this.id = id;
    this.version = version;
    this.maxAge = maxAge;
    this.force = force;
  }

  /** The id "default", no version, no maximum age and no force. */
  public static DiskFunctionOptions defaults() {
    return DEFAULTS;
  }

  /**
   * Puts the function in a group, which has its own folder and which {@link
   * DiskCache#invalidateId(String)} deletes as one.
   *
   * @throws IllegalArgumentException if the id is blank
   */
  public DiskFunctionOptions withId(String id) {
    return new DiskFunctionOptions(requireText(id, "id"), version, maxAge, force);
  }

  /**
   * Names the function's code and captures yourself, so that entries outlive edits. The cache then
   * looks at neither: change the version whenever the results would change. The empty text is a
   * version too.
   */
  public DiskFunctionOptions withVersion(String version) {
    return new DiskFunctionOptions(id, Objects.requireNonNull(version, "version"), maxAge, force);
  }

  /**
   * Makes an entry a miss once it is older than this, to the millisecond. Hits do not renew it.
   *
   * @throws IllegalArgumentException if the age is not positive
   */
  public DiskFunctionOptions withMaxAge(Duration maxAge) {
    if (Objects.requireNonNull(maxAge, "maxAge").isNegative() || maxAge.isZero()) {
      throw new IllegalArgumentException(
          "The maximum age is "
              + maxAge
              + ". Pass a positive one, or use withForce to always rerun.");
    }
    return new DiskFunctionOptions(id, version, maxAge, force);
  }

  /** Makes every call ignore what is stored, run the function and overwrite the entry. */
  public DiskFunctionOptions withForce(boolean enabled) {
    return new DiskFunctionOptions(id, version, maxAge, enabled);
  }

  static String requireText(String text, String what) {
    if (Objects.requireNonNull(text, what).isBlank()) {
      throw new IllegalArgumentException(
          "The " + what + " \"" + text + "\" is blank. Give a word or two.");
    }
    return text;
  }
}
