package dev.pathmemo.selectors.store;

import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** An update from outside, with all that listeners have made on hearing of it, in any store. */
public final class Lineage {
  private static final int MOST_STATES = 250_000;

  private final AtomicInteger descendants = new AtomicInteger();

  /** It is thrown for each further update, and reported for the first. */
  private volatile @Nullable IllegalStateException refusal;

  private volatile boolean isReported;

  /** That of an update which this thread is about to make. */
  public static Lineage ofNextUpdate() {
    Deliverer teller = Deliverer.current();
    Lineage inherited = teller == null ? null : teller.lineage;
    if (inherited == null) {
      return new Lineage();
    }
    if (inherited.descendants.get() < MOST_STATES) {
      inherited.descendants.incrementAndGet();
      return inherited;
    }
    IllegalStateException known = inherited.refusal;
    if (known == null) {
      known =
          refuse(
              "feeds itself: "
                  + MOST_STATES
                  + " states have come of one update. Have it update only when something is left to change");
      inherited.refusal = known;
    }
    throw known;
  }

  /** Names whoever is calling {@code update}. */
  static IllegalStateException refuse(String reasonAndFix) {
    Deliverer teller = Deliverer.current();
    String place =
        StackWalker.getInstance()
            .walk(
                frames ->
                    frames
                        .dropWhile(frame -> !frame.getMethodName().equals("update"))
                        .skip(1)
                        .findFirst())
            .map(frame -> " at " + frame.getFileName() + ":" + frame.getLineNumber())
            .orElse("");
    String who = teller == null ? "The writer" : "The listener " + teller.receiver;
    return new IllegalStateException(
        "This update is refused. " + who + place + " " + reasonAndFix + ".");
  }

  /** Whether an error is anything but a refusal that has been reported before. */
  @SuppressWarnings("ReferenceEquality")
  boolean isNews(Throwable error) {
    boolean isRepeated = error == refusal && isReported;
    isReported = error == refusal || isReported;
    return !isRepeated;
  }
}
