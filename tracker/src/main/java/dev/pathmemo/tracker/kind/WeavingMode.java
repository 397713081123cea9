package dev.pathmemo.tracker.kind;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The values of the system property {@code pathmemo.weaving}. */
public enum WeavingMode {
  /** Weave only what no proxy can imitate. */
  AUTO,
  /** Weave rather than proxy. */
  ALWAYS,
  /** Load no agent. Classes woven at build time are still tracked. */
  NEVER;

  private static volatile @Nullable WeavingMode current;

  /** The mode of this JVM, read once. */
  public static WeavingMode current() {
    WeavingMode mode = current;
    if (mode == null) {
      String value = System.getProperty("pathmemo.weaving", "auto");
      // Not by valueOf, which a shrinker may break.
      mode =
          switch (value.strip().toLowerCase(Locale.ROOT)) {
            case "auto" -> AUTO;
            case "always" -> ALWAYS;
            case "never" -> NEVER;
            default ->
                throw new IllegalArgumentException(
                    "The system property pathmemo.weaving is \""
                        + value
                        + "\". Set it to auto, always or never.");
          };
      current = mode;
    }
    return mode;
  }
}
