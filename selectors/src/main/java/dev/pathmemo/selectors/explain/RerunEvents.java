package dev.pathmemo.selectors.explain;

import dev.pathmemo.tracker.caching.Outcome;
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

    static Run start(String name, Enum<?> cause, Outcome.@Nullable Change change) {
      Rerun event = new Rerun();
      event.begin();
      return (input, outcome) -> {
        event.end();
        if (event.shouldCommit()) {
          event.selector = name;
          event.cause = cause.name();
          event.changedPath = change == null ? "" : change.foldedPath();
          event.paths = outcome == null ? "" : foldedPaths(outcome, input);
          event.commit();
        }
      };
    }

    private static String foldedPaths(Outcome<?> outcome, @Nullable Object input) {
      return outcome.reads(input).stream()
          .map(Outcome.Read::foldedPath)
          .collect(Collectors.joining(", "));
    }
  }

  /** An event that has begun. */
  public interface Run {
    /** Takes no outcome if the function has thrown. */
    void end(@Nullable Object input, @Nullable Outcome<?> outcome);
  }

  private RerunEvents() {}

  /** Whether {@link #begin} may be called, since a recording may want an event. */
  public static boolean areWanted() {
    return AVAILABLE && FlightRecorder.isInitialized();
  }

  public static Run begin(String name, Enum<?> cause, Outcome.@Nullable Change change) {
    return Rerun.start(name, cause, change);
  }
}
