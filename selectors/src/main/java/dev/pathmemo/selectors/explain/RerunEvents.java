package dev.pathmemo.selectors.explain;

import dev.pathmemo.tracker.caching.Outcome;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import jdk.jfr.Category;
import jdk.jfr.Description;
import jdk.jfr.Event;
import jdk.jfr.FlightRecorder;
import jdk.jfr.Label;
import jdk.jfr.Name;
import org.jspecify.annotations.Nullable;

/** Reports runs to Java Flight Recorder. Until that is started, none of its classes is loaded. */
public final class RerunEvents {
  private static final boolean AVAILABLE = ModuleLayer.boot().findModule("jdk.jfr").isPresent();

  /** Keys and indexes are folded away, since a key is a value of the state. */
  @Name("dev.pathmemo.Rerun")
  @Label("Selector Rerun")
  @Category("pathmemo")
  @Description("A selector ran its function")
  static final class Rerun extends Event {
    @Label("Selector")
    String selector = "";

    @Label("Cause")
    String cause = "";

    @Label("Changed Path")
    String changedPath = "";

    @Label("Paths Read")
    String paths = "";

    static <R extends @Nullable Object> Outcome<R> around(
        String name,
        Enum<?> cause,
        String changedPath,
        @Nullable Object input,
        Supplier<Outcome<R>> run) {
      Rerun event = new Rerun();
      Outcome<R> outcome = null;
      event.begin();
      try {
        outcome = run.get();
        return outcome;
      } finally {
        event.end();
        if (event.shouldCommit()) {
          event.selector = name;
          event.cause = cause.name();
          event.changedPath = changedPath;
          event.paths = outcome == null ? "" : foldedPaths(outcome, input);
          event.commit();
        }
      }
    }

    private static String foldedPaths(Outcome<?> outcome, @Nullable Object input) {
      return outcome.reads(input).stream()
          .map(Outcome.Read::foldedPath)
          .collect(Collectors.joining(", "));
    }
  }

  private RerunEvents() {}

  /** Whether {@link #around} may be called, since a recording may want an event. */
  public static boolean areWanted() {
    return AVAILABLE && FlightRecorder.isInitialized();
  }

  /** Runs a computation, and records an event for it. */
  public static <R extends @Nullable Object> Outcome<R> around(
      String name,
      Enum<?> cause,
      String changedPath,
      @Nullable Object input,
      Supplier<Outcome<R>> run) {
    return Rerun.around(name, cause, changedPath, input, run);
  }
}
