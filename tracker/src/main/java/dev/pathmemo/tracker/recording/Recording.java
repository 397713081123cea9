package dev.pathmemo.tracker.recording;

import dev.pathmemo.tracker.standin.StandIn;
import dev.pathmemo.tracker.usage.Usage;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The state of one run of a tracked function. Only its thread uses it, unless a method says so. */
public final class Recording implements AutoCloseable {
  /** Past this many objects, elements and keys, a run depends on its whole input instead. */
  static final int READ_LIMIT = 1 << 21;

  private enum Phase {
    RECORDING,
    PAUSED,
    /** The function has ended. Reads still count, but make no new stand-ins. */
    CLEANING,
    CLOSED
  }

  private static final ObjectTable EMPTY = new ObjectTable(0);

  final Thread thread = Thread.currentThread();

  private Phase phase = Phase.RECORDING;

  /** The run around this one on its thread. */
  @Nullable Recording outer = CurrentRun.get();

  final int depth = outer == null ? 1 : outer.depth + 1;

  /** The function and its input, to tell a cycle of calls by. */
  @Nullable Object function;

  @Nullable Object input;

  final Helpers helpers;

  ObjectTable table;

  /** Whether the outcome will hold parts of the state that no search of the result finds. */
  public boolean keepsObjects;

  private final RunKinds kinds;

  private @Nullable IdentityHashMap<Object, Node> copies;
  private @Nullable Node root;
  private List<Node> inputs = List.of();

  private @Nullable Deque<Runnable> steps;

  private int reads;

  /** The class last found to be woven and to need no nodes. */
  private @Nullable Class<?> nodelessType;

  private @Nullable String wholeInputReason;

  private final StandIns standIns = new StandIns();
  private List<Object> exposed = List.of();
  private final InnerCalls innerCalls = new InnerCalls();

  /** Starts a run on this thread. It must be closed. */
  public Recording(RunKinds kinds, int expectedObjects, Object function, @Nullable Object input) {
    this.function = function;
    this.input = input;
    this.kinds = kinds;
    this.helpers = new Helpers(kinds.chooser);
    this.table = new ObjectTable(expectedObjects);
    CurrentRun.set(this);
  }

  /** Returns what the function gets for its input. */
  public @Nullable Object enter(@Nullable Object input) {
    Object presented = input;
    if (input instanceof ArgumentList arguments) {
      presented = enterAll(arguments);
    } else if (input != null && (root = reach(input, Object.class)) != null) {
      inputs = List.of(root);
      presented = root.present(input, Object.class, this);
    }
    kinds.functionStarts();
    helpers.functionStarts();
    return presented;
  }

  private ArgumentList enterAll(ArgumentList arguments) {
    @Nullable Object[] presented = arguments.values().clone();
    PropertyNode tuple =
        new PropertyNode(arguments, ArgumentList.LAYOUTS.get(presented.length)) {
          @Override
          public Object present(Object value, @Nullable Class<?> declared, Recording recording) {
            return value;
          }
        };
    root = tuple;
    inputs = new ArrayList<>();
    for (int i = 0; i < presented.length; i++) {
      presented[i] = tuple.follow(i, presented[i], this);
      Node node = tuple.child(i);
      if (node != null) {
        inputs.add(node);
      }
    }
    return arguments.with(presented);
  }

  /** Counts one more path to an object and returns its node, or null if it needs none. */
  @Nullable Node reach(Object value, @Nullable Class<?> declared) {
    int slot = reachSlot(value, declared);
    return slot == Slots.WHOLE ? null : nodeAt(slot);
  }

  /** Counts one more path to an object and returns its number, or {@link Slots#WHOLE}. */
  int reachSlot(Object value, @Nullable Class<?> declared) {
    if (value.getClass() == nodelessType) {
      int found = table.find(value);
      if (found < 0 && countRead()) {
        return table.add(found, value);
      }
    }
    return reachByKind(value, declared);
  }

  /**
   * Reaches the elements of a list from an index on that need no nodes. Returns where it stopped.
   */
  int reachBatch(@Nullable Object[] list, int from, int end, int[] slots) {
    Object first = from < end ? list[from] : null;
    if (first == null || first.getClass() != nodelessType) {
      return from;
    }
    int stop =
        table.addBatch(
            list, from, Math.min(end, from + READ_LIMIT - reads), first.getClass(), slots);
    reads += stop - from;
    return stop;
  }

  private int reachByKind(Object value, @Nullable Class<?> declared) {
    Kind kind = kinds.of(value.getClass());
    if (kind == Kind.VALUE) {
      return Slots.WHOLE;
    }
    if (kind == RunKinds.STAND_IN) {
      return reachOuterStandIn((StandIn) value, declared);
    }
    int found = table.find(value);
    if (found > 0) {
      nodeAt(found).paths++;
      return found;
    }
    if (!countRead()) {
      return Slots.WHOLE;
    }
    if (kind.needsNoNode(this)) {
      nodelessType = value.getClass();
      helpers.noteWoven(nodelessType);
      return table.add(found, value);
    }
    Node node = kind.track(value, declared, this);
    if (node == null) {
      return Slots.WHOLE;
    }
    if (node instanceof WovenNode) {
      helpers.noteWoven(value.getClass());
    }
    int number = table.add(found, value);
    table.setNode(number, node);
    return number;
  }

  /** An outer run's stand-in, inside this run's input, counts as the object it stands for. */
  private int reachOuterStandIn(StandIn standIn, @Nullable Class<?> declared) {
    Node node = reach(standIn.pathmemo$handle().original(), declared);
    if (node == null) {
      return Slots.WHOLE;
    }
    // Where the function gets that very stand-in, this run does not see its reads.
    if (declared == null) {
      node.byIdentity = true;
    }
    return node.number;
  }

  /** Returns what the function gets for the object in a slot. */
  @Nullable Object present(int slot, @Nullable Object value, @Nullable Class<?> declared) {
    if (slot == Slots.WHOLE || value == null) {
      return value;
    }
    Node node = table.nodeAt(slot);
    if (node != null) {
      return node.present(value, declared, this);
    }
    table.cursor = slot;
    // Not the value itself: a list that computes its elements makes a new one each time.
    return table.objectAt(slot);
  }

  /** Returns the node of an object in the table, which a woven one is given at first need. */
  public Node nodeAt(int number) {
    Node node = table.nodeAt(number);
    if (node == null) {
      Object object = table.objectAt(number);
      node = Objects.requireNonNull(kinds.of(object.getClass()).track(object, null, this));
      table.setNode(number, node);
    }
    return node;
  }

  /** Counts a read, and returns false if there have been too many to keep. */
  boolean countRead() {
    if (reads < READ_LIMIT) {
      reads++;
      return true;
    }
    if (!dependsOnEverything()) {
      dependOnEverything(
          "the function made more than "
              + READ_LIMIT
              + " reads. Pass large parts through Tracking.whole");
      inputs.forEach(input -> expose(input.original));
    }
    return false;
  }

  /** Runs a step now, or after the present one, so that nested containers need no recursion. */
  public void runWithoutRecursion(Runnable step) {
    if (steps != null) {
      steps.push(step);
      return;
    }
    Deque<Runnable> pending = new ArrayDeque<>();
    steps = pending;
    try {
      for (Runnable next = step; next != null; next = pending.poll()) {
        next.run();
      }
    } catch (RuntimeException | Error e) {
      dependOnEverything("a collection threw while it was being read");
      throw e;
    } finally {
      steps = null;
    }
  }

  /** Finds the node of an original, of a stand-in from this run, or of a copy. */
  public @Nullable Node nodeOf(Object object) {
    if (kinds.hasMet(object.getClass())) {
      int number = table.find(object);
      if (number > 0) {
        return nodeAt(number);
      }
      if (copies != null && copies.containsKey(object)) {
        return copies.get(object);
      }
    }
    return object instanceof StandIn standIn
            && standIn.pathmemo$handle() instanceof Node node
            && node.recording() == this
        ? node
        : null;
  }

  /** Whether the run has reached this original. */
  public boolean hasReached(Object object) {
    return table.find(object) > 0;
  }

  /** Notes that the function got this copy of a wrapper or collection, with stand-ins inside. */
  public void noteCopy(Object copy, Node node) {
    if (copies == null) {
      copies = new IdentityHashMap<>();
    }
    copies.put(copy, node);
  }

  /** Notes that the function can see an original and the originals in it. */
  public void expose(Object original) {
    if (exposed.isEmpty()) {
      exposed = new ArrayList<>();
    } else if (exposed.get(exposed.size() - 1) == original) {
      return;
    }
    exposed.add(original);
  }

  /** Lets the caller have the original behind a stand-in. Any thread may call this. */
  void release(Node node) {
    if (phase == Phase.CLOSED) {
      return;
    }
    if (thread != Thread.currentThread()) {
      node.byIdentity = true;
      helpers.noteHelper();
    } else if (!isPaused()) {
      node.byIdentity = true;
      expose(node.original);
    }
  }

  /** Makes the run depend on the identity of its input. */
  public void dependOnEverything(String reasonAndFix) {
    wholeInputReason = reasonAndFix;
  }

  public @Nullable String wholeInputReason() {
    return wholeInputReason;
  }

  boolean dependsOnEverything() {
    return wholeInputReason != null;
  }

  public boolean isRecordingHere() {
    return phase == Phase.RECORDING && thread == Thread.currentThread();
  }

  public boolean isPaused() {
    return phase == Phase.PAUSED;
  }

  /** Computes something whose reads the run must not see. */
  <T extends @Nullable Object> T paused(Supplier<T> action) {
    Phase before = phase;
    phase = Phase.PAUSED;
    try {
      return action.get();
    } finally {
      phase = before;
    }
  }

  public void pause() {
    phase = Phase.PAUSED;
  }

  public void resume() {
    phase = Phase.RECORDING;
  }

  /** Whether the function has done nothing but read. */
  boolean isUneventful() {
    return wholeInputReason == null
        && exposed.isEmpty()
        && !keepsObjects
        && standIns.abandoned() == null
        && innerCalls.areNone()
        && !helpers.areKnown()
        && helpers.whyReadsMayBeLost() == null;
  }

  public void functionEnded() {
    phase = Phase.CLEANING;
    String reason = helpers.whyReadsMayBeLost();
    if (reason != null) {
      dependOnEverything(reason);
      inputs.forEach(input -> expose(input.original));
    } else if (helpers.areKnown()) {
      standIns.all().stream()
          .filter(node -> node.byIdentity)
          .forEach(node -> expose(node.original));
    }
  }

  /** Returns what the run used of its input. */
  public Usage finish() {

    if (dependsOnEverything()) {
      inputs.forEach(Node::dependOnIdentity);
    }
    return UsageBuilder.build(this, root);
  }

  @Override
  public void close() {
    // This also ends any run inside that a stack overflow kept from closing.
    CurrentRun.set(outer);
    phase = Phase.CLOSED;
    // A stand-in that outlives the run refers to it, and must not keep the whole state alive.

    root = null;
    copies = null;
    table = EMPTY;
    inputs = List.of();
    standIns.clear();
    exposed = List.of();
    outer = null;
    function = null;
    input = null;
    innerCalls.clear();
  }

  public boolean isOf(Object candidate) {
    return function == candidate;
  }

  public RunKinds kinds() {
    return kinds;
  }

  /** The nodes of the input, or of each of several arguments. */
  public List<Node> inputs() {
    return inputs;
  }

  public StandIns standIns() {
    return standIns;
  }

  /** The originals that the function could see. */
  public List<Object> exposed() {
    return exposed;
  }

  public InnerCalls innerCalls() {
    return innerCalls;
  }

  /** The object with a number from 1 to {@link #objectCount}. */
  public Object objectAt(int number) {
    return table.objectAt(number);
  }

  /** Whether the function has read into the object with that number, or used it otherwise. */
  public boolean wasUsed(int number) {
    return table.masks[number] != 0 || nodeAt(number).wasUsed();
  }

  public int objectCount() {
    return table.size();
  }
}
