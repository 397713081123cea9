package dev.pathmemo.selectors;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Why a selector last ran, and what it depends on. It holds text only, and so keeps no state alive.
 *
 * <p>Paths start at the function's input, which is called {@code input} where a path does not start
 * with a property. Several inputs or arguments are called {@code arg0}, {@code arg1} and so on. The
 * wording of paths and reasons is for people, and may improve.
 */
public final class Explanation {
  /** Why the function ran. More causes may be added. */
  public enum Cause {
    /** It has not run yet. */
    NOT_RUN,
    /** Nothing had been cached yet. */
    FIRST_CALL,
    /** The selector had been cleared. */
    CLEARED,
    /** Something that it had read changed; see {@link Explanation#change()}. */
    CHANGE,
    /** No entry had these value arguments. */
    NEW_ARGUMENTS,
    /** The entry for these value arguments had been evicted. A larger size would have kept it. */
    EVICTED
  }

  /**
   * The first difference found between the cached input and the new one.
   *
   * @param path such as {@code tasks[3].done}
   * @param before a plain value as text, or an object's class in angle brackets
   * @param after likewise
   */
  public record Change(String path, String before, String after) {
    @Override
    public String toString() {
      return before.equals(after) ? path + " was replaced" : path + ": " + before + " -> " + after;
    }
  }

  /**
   * A place where the selector depends on an object's identity, and so reruns for an equal copy.
   *
   * @param path such as {@code tasks[*].owner}
   * @param type the name of the object's class
   * @param reason why, and what would help
   */
  public record Fallback(String path, String type, String reason) {
    @Override
    public String toString() {
      return path + " (" + type + "): " + reason;
    }
  }

  /**
   * What one operator of a view did when the view last ran.
   *
   * @param operator such as {@code filter}
   * @param rows how many its function ran for. For {@code sortedByState} and {@code window}: how
   *     many it sorted or showed, once the state had chosen another order or page
   */
  public record Stage(String operator, long rows) {
    @Override
    public String toString() {
      return operator + " for " + rows + (rows == 1 ? " row" : " rows");
    }
  }

  private final String selector;
  private final Cause cause;
  private final @Nullable Change change;
  private final List<String> paths;
  private final List<Fallback> fallbacks;
  private final List<Stage> stages;

  Explanation(
      String selector,
      Cause cause,
      @Nullable Change change,
      List<String> paths,
      List<Fallback> fallbacks,
      List<Stage> stages) {
    this.selector = selector;
    this.cause = cause;
    this.change = change;
    this.paths = List.copyOf(paths);
    this.fallbacks = List.copyOf(fallbacks);
    this.stages = stages;
  }

  /** The selector's name. */
  public String selector() {
    return selector;
  }

  /** Why the function last ran. */
  public Cause cause() {
    return cause;
  }

  /** What had changed, if the cause is {@link Cause#CHANGE}. */
  public Optional<Change> change() {
    return Optional.ofNullable(change);
  }

  /** The cause or the change in a few words, such as {@code tasks[3].done: false -> true}. */
  public String reason() {
    return switch (cause) {
      case NOT_RUN -> "has not run";
      case FIRST_CALL -> "first call";
      case CLEARED -> "first call after clear()";
      case CHANGE -> String.valueOf(change);
      case NEW_ARGUMENTS -> "no entry for these arguments";
      case EVICTED -> "the entry for these arguments was evicted; raise the size";
    };
  }

  /** What the most recently used result depends on, folded: {@code tasks[*].title}. */
  public List<String> paths() {
    return paths;
  }

  /** The places among the paths that count by identity. */
  public List<Fallback> fallbacks() {
    return fallbacks;
  }

  /** For an incremental view: the operators that had anything to do when it last ran, in order. */
  public List<Stage> stages() {
    return stages;
  }

  @Override
  public String toString() {
    StringBuilder text =
        new StringBuilder(selector)
            .append(cause == Cause.NOT_RUN ? " " : " last ran for: ")
            .append(reason());
    stages.forEach(stage -> text.append("\n  ran: ").append(stage));
    if (!paths.isEmpty()) {
      text.append("\n  depends on: ").append(String.join(", ", paths));
    }
    fallbacks.forEach(fallback -> text.append("\n  by identity: ").append(fallback));
    return text.toString();
  }
}
