package dev.pathmemo.tracker.recording;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The stand-ins that one run has handed out, kept to be judged when it ends. */
public final class Imitations {
  /** A stand-in that was asked for something it cannot imitate. */
  public record Failure(Imitation imitation, String reason) {}

  /** Unwinds a function, which is then run again without a proxy. Catching it changes nothing. */
  private static final class RunAbandoned extends Error {
    private static final long serialVersionUID = 1;

    RunAbandoned() {
      super("pathmemo is restarting this function without a proxy", null, false, false);
    }
  }

  private List<Imitation> all = List.of();
  private @Nullable Failure failure;

  public void add(Imitation imitation) {
    if (all.isEmpty()) {
      all = new ArrayList<>();
    }
    all.add(imitation);
  }

  /** Unwinds the function, to run it again without this stand-in. */
  public void abandon(Imitation imitation, String reason) {
    failure = new Failure(imitation, reason);
    throw new RunAbandoned();
  }

  public List<Imitation> all() {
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
