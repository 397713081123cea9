package dev.pathmemo.tracker.reflect;

import java.util.concurrent.atomic.AtomicBoolean;

/** The tracker's log. */
public final class Diagnostics {
  private static final ClassCache<AtomicBoolean> WARNED =
      new ClassCache<>(type -> new AtomicBoolean());

  private Diagnostics() {}

  /** Warns, once for each, that a class which should have been tracked per property is not. */
  public static void comparedByIdentity(Class<?> type, String reasonAndFix) {
    if (WARNED.get(type).getAndSet(true)) {
      return;
    }
    System.getLogger("dev.pathmemo")
        .log(
            System.Logger.Level.WARNING,
            type.getName()
                + " is compared by identity, so selectors that read it rerun more often: "
                + reasonAndFix
                + ".");
  }
}
