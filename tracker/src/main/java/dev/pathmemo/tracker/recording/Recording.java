package dev.pathmemo.tracker.recording;

import dev.pathmemo.tracker.reflect.ExactValues;
import dev.pathmemo.tracker.standin.StandIn;
import dev.pathmemo.tracker.usage.ExactUsage;
import dev.pathmemo.tracker.usage.Usage;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The state of one run of a tracked function. Only its thread uses it, unless a method says so. */
public final class Recording implements AutoCloseable {
  /** Past this many objects, elements and keys, a run depends on its whole input instead. */
  static final int READ_LIMIT = 1 << 21;

  private enum Phase {
    RECORDING,
    PAUSED,
    /** A run inside this one is in progress. The stand-ins that it gets hold of give originals. */
    CALLING,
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

  final EqualsCalls equalsCalls = new EqualsCalls();

  ObjectTable table;

  /** Whether the outcome will hold parts of the state that no search of the result finds. */
  public boolean keepsObjects;

  private final RunKinds kinds;

  private @Nullable IdentityHashMap<Object, Node> copies;
  private @Nullable Node root;
  private List<Node> inputs = List.of();

  private @Nullable Deque<Runnable> steps;

  int reads;

  private final SpareTable spare;

  private @Nullable String wholeInputReason;
  private @Nullable ExactValues exactForCallees;

  private final StandIns standIns = new StandIns();
  private List<Object> exposed = List.of();
  private final InnerCalls innerCalls = new InnerCalls();

  /** Starts a run on this thread. It must be closed. */
  public Recording(RunKinds kinds, SpareTable spare, Object function, @Nullable Object input) {
    this.function = function;
    this.input = input;
    this.kinds = kinds;
    this.spare = spare;
    this.table = spare.take();
    table.dormant.lendTo(this);
    if (outer != null && outer.phase == Phase.RECORDING) {
      outer.phase = Phase.CALLING;
    }
    CurrentRun.set(this);
  }

  /** Returns what the function gets for its input. */
  public @Nullable Object enter(@Nullable Object input) {
    Object presented = input;
    if (input instanceof ArgumentList arguments) {
      presented = enterAll(arguments);
    } else if (input != null && (root = Reaching.node(this, input, Object.class)) != null) {
      inputs = List.of(root);
      presented = root.present(input, Object.class, this);
    }
    kinds.functionStarts();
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
      if (tuple.child(i) != Slots.UNREAD) {
        inputs.add(nodeAt(tuple.child(i)));
      }
    }
    return arguments.with(presented);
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
    ProxiedNode dormant = table.dormantAt(slot);
    if (dormant != null) {
      standIns.noteOne();
      return declared == Object.class ? dormant.proxy : nodeAt(slot).present(value, declared, this);
    }
    table.moveCursor(slot);
    // Not the value itself: a list that computes its elements makes a new one each time.
    return table.objectAt(slot);
  }

  /** Returns the node of an object in the table, which a woven one is given at first need. */
  public Node nodeAt(int number) {
    Node node = table.nodeAt(number);
    return node == null ? Reaching.makeNode(this, number) : node;
  }

  /**
   * Depends on the identity of an original that has no node, and returns false for anything else.
   */
  public boolean keepWithoutNode(Object object) {
    int number = kinds.codeOf(object.getClass()) == 0 ? 0 : table.find(object);
    if (number == 0 || table.nodeAt(number) != null) {
      return false;
    }
    table.dependOnIdentity(number);
    return true;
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
            && node.joins(this)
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
      copies = new IdentityHashMap<>(2);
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
    } else if (!isPaused() && node.joins(this)) {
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
    pause();
    try {
      return action.get();
    } finally {
      phase = before;
    }
  }

  public void pause() {
    phase = Phase.PAUSED;
    // A hook does not ask for the phase while its object is at the cursor.
    table.cursor = 0;
  }

  public void resume() {
    phase = Phase.RECORDING;
  }

  /** Whether the function has done nothing but read. */
  public boolean isUneventful() {
    return wholeInputReason == null
        && exposed.isEmpty()
        && !keepsObjects
        && standIns.abandoned().isEmpty()
        && innerCalls.areNone();
  }

  public void functionEnded() {
    phase = Phase.CLEANING;
    equalsCalls.settle(this);
    WovenReads.exposeCaches(this);
  }

  /** Returns what the run used of its input. */
  public Usage finish() {
    if (dependsOnEverything()) {
      inputs.forEach(Node::dependOnIdentity);
    }
    Usage usage = UsageBuilder.build(this, root);
    ExactValues exact = ExactValues.union(kinds.chooser.exactValues(), exactForCallees);
    return ExactUsage.of(usage, exact);
  }

  /**
   * Notes the plain values that a selector or a map which it has called may tell from equal ones.
   */
  public void noteExact(@Nullable ExactValues values) {
    exactForCallees = ExactValues.union(exactForCallees, values);
  }

  /** Forgets an uneventful run of the function, so that the next may {@link #enter}. */
  public void startOver() {
    table.prepareForNextRun();
    // The proxies that have just gone dormant may be the table's first.
    table.dormant.lendTo(this);
    root = null;
    inputs = List.of();
    copies = null;
    reads = 0;
  }

  @Override
  public void close() {
    // This also ends any run inside that a stack overflow kept from closing.
    CurrentRun.set(outer);
    if (outer != null && outer.phase == Phase.CALLING) {
      outer.phase = Phase.RECORDING;
    }
    phase = Phase.CLOSED;
    ObjectTable used = table;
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
    if (used != EMPTY) {
      used.dormant.lendTo(null);
      spare.giveBack(used);
    }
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

  /** It wakes the dormant proxies that the run has used. */
  public List<Node> nodesOfStandIns() {
    if (standIns.areNone()) {
      return List.of();
    }
    for (int number = 1; number <= table.highestNumber(); number++) {
      if (table.dormantAt(number) != null) {
        Node unused = nodeAt(number);
      }
    }
    return table.nodes().filter(node -> node.standIn() != null).toList();
  }

  /** The originals of the collections that the run tracks. */
  public List<Object> collections() {
    return table.nodes().filter(CollectionNode.class::isInstance).map(Node::original).toList();
  }

  /** The originals that the function could see. */
  public List<Object> exposed() {
    return exposed;
  }

  public InnerCalls innerCalls() {
    return innerCalls;
  }

  /**
   * The object with a number up to {@link #highestNumber}, or null if the run has reached none
   * such.
   */
  public @Nullable Object objectAt(int number) {
    return table.isReached(number) ? table.objectAt(number) : null;
  }

  /** Whether the function has read into the object with that number, or used it otherwise. */
  public boolean wasUsed(int number) {
    return table.masks[number] != 0 || nodeAt(number).wasUsed();
  }

  public int highestNumber() {
    return table.highestNumber();
  }
}
