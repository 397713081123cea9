package dev.pathmemo.tracker.recording;

import dev.pathmemo.tracker.standin.StandIn;
import dev.pathmemo.tracker.usage.Layout;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Enters the objects that a run comes to in its {@link ObjectTable}, with a node only where one is
 * needed.
 */
final class Reaching {
  /** Short enough that its elements are still in the cache when the function reads them. */
  private static final int LONGEST_BATCH = 256;

  private Reaching() {}

  /** Counts one more path to an object and returns its node, or null if it needs none. */
  static @Nullable Node node(Recording run, Object value, @Nullable Class<?> declared) {
    int slot = slot(run, value, declared);
    return slot == Slots.WHOLE ? null : run.nodeAt(slot);
  }

  /** Counts one more path to an object and returns its number, or {@link Slots#WHOLE}. */
  static int slot(Recording run, Object value, @Nullable Class<?> declared) {
    int number = withoutNode(run, value);
    number = number == 0 && declared == Object.class ? dormant(run, value) : number;
    return number != 0 ? number : byKind(run, value, declared);
  }

  private static int dormant(Recording run, Object value) {
    int code = run.kinds().codeOfProxied(value.getClass());
    int number = code == 0 || run.reads >= Recording.READ_LIMIT ? 0 : run.table.number(value);
    if (run.table.dormant.at(number) == null || run.table.isReached(number)) {
      return 0;
    }
    run.reads++;
    run.table.reach(number, code);
    return number;
  }

  /**
   * Reaches the elements from an index on that are of one class and need no nodes. Returns where it
   * stopped.
   */
  static int batch(Recording run, @Nullable Object[] list, int from, int end, int[] slots) {
    Object first = list[from];
    if (first == null) {
      return from;
    }
    Class<?> type = first.getClass();
    int woven = run.kinds().codeOf(type);
    int code = woven != 0 ? woven : run.kinds().codeOfProxied(type);
    int limit =
        code == 0
            ? from
            : Math.min(end, from + Math.min(LONGEST_BATCH, Recording.READ_LIMIT - run.reads));
    int stop = run.table.reachAll(list, from, limit, type, code, slots);
    run.reads += stop - from;
    return stop;
  }

  /** Returns 0, and does nothing, unless the object is new here and known to need no node. */
  static int withoutNode(Recording run, Object value) {
    int code = run.kinds().codeOf(value.getClass());
    int number = code == 0 || run.reads >= Recording.READ_LIMIT ? 0 : run.table.number(value);
    if (number == 0 || run.table.isReached(number)) {
      return 0;
    }
    run.reads++;
    run.table.reach(number, code);
    return number;
  }

  private static int byKind(Recording run, Object value, @Nullable Class<?> declared) {
    Kind kind = run.kinds().of(value.getClass());
    if (kind == Kind.VALUE) {
      return Slots.WHOLE;
    }
    if (kind == RunKinds.STAND_IN) {
      return outerStandIn(run, (StandIn) value, declared);
    }
    int number = run.reads < Recording.READ_LIMIT ? run.table.number(value) : run.table.find(value);
    if (run.table.isReached(number)) {
      run.nodeAt(number).paths++;
      return number;
    }
    if (!run.countRead()) {
      return Slots.WHOLE;
    }
    Layout layout = kind.layoutWithoutNode(run);
    int code = layout == null ? 0 : run.kinds().newCode(value.getClass(), layout);
    if (code != 0) {
      run.table.reach(number, code);
      return number;
    }
    Node node = kind.track(value, declared, run);
    if (node == null) {
      return Slots.WHOLE;
    }
    if (node instanceof ProxiedNode) {
      run.kinds().noteProxied(value.getClass());
    }
    run.table.dormant.remove(number);
    run.table.setNode(number, node);
    return number;
  }

  /** An outer run's stand-in, inside this run's input, counts as the object it stands for. */
  private static int outerStandIn(Recording run, StandIn standIn, @Nullable Class<?> declared) {
    Node node = node(run, standIn.pathmemo$handle().original(), declared);
    if (node == null) {
      return Slots.WHOLE;
    }
    // Where the function gets that very stand-in, this run does not see its reads.
    if (declared == null) {
      node.byIdentity = true;
    }
    return node.number;
  }

  /** Makes the node of an object that has done without one so far. */
  static Node makeNode(Recording run, int number) {
    Object object = run.table.objectAt(number);
    ProxiedNode dormant = run.table.dormantAt(number);
    Node node =
        dormant != null
            ? dormant
            : Objects.requireNonNull(run.kinds().of(object.getClass()).track(object, null, run));
    if (dormant != null) {
      dormant.wake(run);
      run.table.dormant.remove(number);
    }
    node.byIdentity |= run.table.countsByIdentity(number);
    if (node instanceof WovenNode woven) {
      for (int child = run.table.lastChildOf(number);
          child != 0;
          child = run.table.childBefore(child)) {
        woven.setChild(run.table.fieldOf(child), child);
      }
    }
    run.table.setNode(number, node);
    return node;
  }
}
