package dev.pathmemo.tracker.reflect;

/** The tracker's log. */
public final class Diagnostics {
  private Diagnostics() {}

  /** Warns that a class which should have been tracked per property is not. */
  public static void comparedByIdentity(Class<?> type, String reasonAndFix) {
    System.getLogger("dev.pathmemo")
        .log(
            System.Logger.Level.WARNING,
            type.getName()
                + " is compared by identity, so selectors that read it rerun more often: "
                + reasonAndFix
                + ".");
  }
}
