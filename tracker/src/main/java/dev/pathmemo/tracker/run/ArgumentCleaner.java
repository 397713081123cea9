package dev.pathmemo.tracker.run;

import dev.pathmemo.tracker.graph.Cleaner;
import dev.pathmemo.tracker.graph.Holders;
import dev.pathmemo.tracker.recording.Node;
import dev.pathmemo.tracker.recording.Recording;
import dev.pathmemo.tracker.standin.StandIn;
import dev.pathmemo.tracker.usage.Usage;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Copies an argument that a function has built, with originals in place of its stand-ins. The code
 * that gets it has not been judged against those, and would cache what came of them. Where no
 * faithful copy can be made, the function is started again without them.
 */
public final class ArgumentCleaner extends Cleaner {
  private final Recording run;
  private final List<Node> met = new ArrayList<>();

  /** Such as lazy values, which may have let go of the state by the time that the call ends. */
  private final List<Object> changeable = new ArrayList<>();

  private boolean metUnowned;
  private boolean showsToCaller;

  public ArgumentCleaner(Recording run) {
    this.run = run;
  }

  /** Returns the argument itself if it holds no stand-in. */
  public Object cleanArgument(Object argument) {
    Object cleaned = clean(argument);
    if (cleaned == FAILED || showsToCaller || metOpaque()) {
      run.standIns().abandon(metUnowned || metOpaque() ? run.nodesOfStandIns() : met);
    }
    if (!changeable.isEmpty()) {
      InnerUsage.addTo(run, changeable.toArray(), Usage.IDENTITY);
      changeable.clear();
    }
    return cleaned == null || cleaned == FAILED ? argument : cleaned;
  }

  @Override
  protected @Nullable Object originalOf(Object object) {
    if (run.hasReached(object) || run.innerCalls().returned(object)) {
      return object;
    }
    Node node = run.nodeOf(object);
    if (node != null && node.standIn() == object) {
      met.add(node);
    } else if (node != null || object instanceof StandIn) {
      // A wrapper's copy or a part of a view, which does not say whose stand-ins it holds.
      metUnowned = true;
    } else if (Holders.mayChange(object.getClass())) {
      changeable.add(object);
    }
    return node != null
        ? node.original()
        : object instanceof StandIn ? StandIn.unwrap(object) : null;
  }

  /**
   * The function still has the argument. It may be iterating over what was changed in place, or
   * compare it with a copy that comes back.
   */
  @Override
  protected void replaced(Object object, Object replacement) {
    showsToCaller |=
        replacement == object
            || ((Attempts) run.kinds().chooser).mayTellFromCopy(object.getClass());
  }
}
