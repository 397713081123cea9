package dev.pathmemo.tracker.recording;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The nodes of the stand-ins that one run has handed out, kept to be judged when it ends. */
public final class StandIns {
  /** A stand-in that was asked for something it cannot imitate. */
  public record Failure(Node node, String reason) {}

  /** Unwinds a function, which is then run again without a proxy. Catching it changes nothing. */
  private static final class RunAbandoned extends Error {
    private static final long serialVersionUID = 1;

    RunAbandoned() {
      super("pathmemo is restarting this function without a proxy", null, false, false);
    }
  }

  private List<Node> all = List.of();
  private @Nullable Failure failure;

  public void add(Node node) {
    if (all.isEmpty()) {
      all = new ArrayList<>();
    }
    all.add(node);
  }

  /** Unwinds the function, to run it again without this stand-in. */
  public void abandon(Node node, String reason) {
    failure = new Failure(node, reason);
    throw new RunAbandoned();
  }

  public List<Node> all() {
    return all;
  }

  /** Why the run was abandoned, if it was. */
  public @Nullable Failure failure() {
    return failure;
  }

  void clear() {
    all = List.of();
    failure = null;
  }
}
