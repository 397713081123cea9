package dev.pathmemo.tracker.recording;

import dev.pathmemo.tracker.reflect.Access;
import dev.pathmemo.tracker.reflect.Members;
import java.lang.reflect.Modifier;
import java.util.List;

/** What one run has done with stand-ins, to be judged when it ends. */
public final class StandIns {

  /**
   * Unwinds a function, which is then run again without some stand-ins. Catching it changes
   * nothing.
   */
  private static final class RunAbandoned extends Error {
    private static final long serialVersionUID = 1;

    RunAbandoned() {
      super("pathmemo is restarting this function without a proxy or view", null, false, false);
    }
  }

  /** Set while code runs that must get originals from the hooks. */
  public boolean withheld;

  private boolean any;
  private List<Node> abandoned = List.of();

  /** Whether a stand-in has every supertype of a class that other code could name. */
  public static boolean passesEveryCast(Class<?> type, Class<?> standIn) {
    if (Modifier.isPublic(type.getModifiers()) && !type.isAssignableFrom(standIn)) {
      return false;
    }
    // Only the JDK's hidden classes are sure to be named by nobody.
    return type.isAssignableFrom(standIn)
        || (Access.isJdk(type)
            && Members.parentsOf(type).stream()
                .allMatch(parent -> passesEveryCast(parent, standIn)));
  }

  public void noteOne() {
    any = true;
  }

  /** Unwinds the function, to run it again without these stand-ins, if there are any. */
  public void abandon(List<Node> nodes) {
    if (!nodes.isEmpty()) {
      abandoned = nodes;
      throw new RunAbandoned();
    }
  }

  public boolean areNone() {
    return !any;
  }

  /** The stand-ins over which the run was abandoned. */
  public List<Node> abandoned() {
    return abandoned;
  }

  void clear() {
    abandoned = List.of();
  }
}
