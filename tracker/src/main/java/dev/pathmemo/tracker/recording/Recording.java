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
  public static final int READ_LIMIT = 1 << 21;

  private static final ObjectTable EMPTY = new ObjectTable(0);

  final Thread thread = Thread.currentThread();

  /** The run's thread while reads are recorded in full; null while paused and afterwards. */
  private @Nullable Thread recorder = thread;

  /** The place of this run among all that have begun, from 1. */
  long number;

  ObjectTable table;

  /** Whether the usage will hold keys other than plain values. */
  boolean keepsObjects;

  private final RunKinds kinds;

  private @Nullable IdentityHashMap<Object, Node> copies;
  private @Nullable Node root;
  private List<Node> inputs = List.of();

  private @Nullable Deque<Runnable> chores;

  private int reads;

  /** The class last found to be woven and to need no nodes. */
  private @Nullable Class<?> nodelessType;

  private boolean paused;
  private volatile @Nullable String wholeInputReason;
  private volatile boolean closed;

  private final Imitations imitations = new Imitations();
  private final UnseenReads unseen = new UnseenReads();
  private final InnerCalls innerCalls = new InnerCalls();

  private Recording(RunKinds kinds, int expectedNodes) {
    this.kinds = kinds;
    this.table = new ObjectTable(expectedNodes);
  }

  /** Starts a run on this thread. It must be closed. */
  public static Recording begin(RunKinds kinds, int expectedNodes) {
    Recording recording = new Recording(kinds, expectedNodes);
    ActiveRuns.add(recording);
    return recording;
  }

  /**
   * Returns what the function gets for its input.
   *
   * @param raw the arguments that must not be replaced by stand-ins
   */
  public @Nullable Object enter(@Nullable Object input, List<Object> raw) {
    for (Object argument : raw) {
      Node node = reach(argument, null);
      if (node != null) {
        node.byIdentity = true;
        node.present(argument, null, this);
      }
    }
    Object presented = input;
    if (input instanceof Arguments arguments) {
      presented = enterAll(arguments);
    } else if (input != null && (root = reach(input, Object.class)) != null) {
      inputs = List.of(root);
      presented = root.present(input, Object.class, this);
    }
    kinds.functionStarts();
    return presented;
  }

  private Arguments enterAll(Arguments arguments) {
    PropertyNode tuple =
        new PropertyNode(arguments, arguments.layout()) {
          @Override
          public Object present(Object value, @Nullable Class<?> declared, Recording recording) {
            return value;
          }
        };
    root = tuple;
    inputs = new ArrayList<>();
    @Nullable Object[] presented = new Object[arguments.count()];
    for (int i = 0; i < presented.length; i++) {
      presented[i] = tuple.follow(i, arguments.get(i), this);
      Node node = tuple.child(i);
      if (node != null) {
        inputs.add(node);
      }
    }
    return new Arguments(presented);
  }

  /** Counts one more path to an object and returns its node, or null if it needs none. */
  @Nullable Node reach(Object value, @Nullable Class<?> declared) {
    int slot = reachSlot(value, declared);
    return slot == Slots.PLAIN ? null : nodeAt(slot);
  }

  /** Counts one more path to an object and returns its number, or {@link Slots#PLAIN}. */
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
  int reachRun(@Nullable Object[] list, int from, int end, int[] slots) {
    Object first = from < end ? list[from] : null;
    if (first == null || first.getClass() != nodelessType) {
      return from;
    }
    int stop =
        table.addRun(list, from, Math.min(end, from + READ_LIMIT - reads), first.getClass(), slots);
    reads += stop - from;
    return stop;
  }

  private int reachByKind(Object value, @Nullable Class<?> declared) {
    Kind kind = kinds.of(value.getClass());
    if (kind == Kind.VALUE) {
      return Slots.PLAIN;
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
      return Slots.PLAIN;
    }
    if (kind.needsNoNode(this)) {
      nodelessType = value.getClass();
      return table.add(found, value);
    }
    Node node = kind.track(value, declared, this);
    if (node == null) {
      return Slots.PLAIN;
    }
    int number = table.add(found, value);
    table.setNode(number, node);
    return number;
  }

  /** An outer run's stand-in, inside this run's input, counts as the object it stands for. */
  private int reachOuterStandIn(StandIn standIn, @Nullable Class<?> declared) {
    Node node = reach(standIn.pathmemo$handle().original(), declared);
    if (node == null) {
      return Slots.PLAIN;
    }
    // Where the function gets that very stand-in, this run does not see its reads.
    if (declared == null) {
      node.byIdentity = true;
    }
    return node.number;
  }

  /** Returns what the function gets for the object in a slot. */
  @Nullable Object present(int slot, @Nullable Object value, @Nullable Class<?> declared) {
    if (slot == Slots.PLAIN || value == null) {
      return value;
    }
    Node node = table.nodeAt(slot);
    if (node != null) {
      return node.present(value, declared, this);
    }
    table.cursor = slot;
    return value;
  }

  /** Returns the node of an object in the table, which a woven one is given at first need. */
  Node nodeAt(int number) {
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

  /** Runs a chore now, or after the present one, so that nested containers need no recursion. */
  public void soon(Runnable chore) {
    if (chores != null) {
      chores.push(chore);
      return;
    }
    Deque<Runnable> pending = new ArrayDeque<>();
    chores = pending;
    try {
      for (Runnable next = chore; next != null; next = pending.poll()) {
        next.run();
      }
    } catch (RuntimeException | Error e) {
      dependOnEverything("a collection threw while it was being read");
      throw e;
    } finally {
      chores = null;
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

  /** Whether the run has reached this original. Any thread may ask. */
  public boolean hasReached(Object object) {
    return table.contains(object);
  }

  /** Notes that the function got this copy of a wrapper or collection, with stand-ins inside. */
  public void noteCopy(Object copy, Node node) {
    if (copies == null) {
      copies = new IdentityHashMap<>();
    }
    copies.put(copy, node);
  }

  /** Notes, from any thread, that the function can see an original and the originals in it. */
  public void expose(Object original) {
    if (!closed) {
      unseen.expose(original);
    }
  }

  /** Makes the run depend on the identity of its input. Any thread may call this. */
  public void dependOnEverything(String reasonAndFix) {
    wholeInputReason = reasonAndFix;
  }

  public @Nullable String wholeInputReason() {
    return wholeInputReason;
  }

  boolean dependsOnEverything() {
    return wholeInputReason != null;
  }

  /** Whether this is the run's thread, and the run is neither paused nor closed. */
  boolean isOwnThread() {
    return thread == Thread.currentThread() && !paused && !closed;
  }

  public boolean isRecordingHere() {
    return recorder == Thread.currentThread();
  }

  public boolean isPausedHere() {
    return thread == Thread.currentThread() && paused;
  }

  public boolean isClosed() {
    return closed;
  }

  /** Computes something whose reads the run must not see. */
  <T extends @Nullable Object> T paused(Supplier<T> action) {
    Thread before = recorder;
    boolean wasPaused = paused;
    recorder = null;
    paused = true;
    try {
      return action.get();
    } finally {
      recorder = before;
      paused = wasPaused;
    }
  }

  /** Marks the function's end. Until the run is closed, further reads make no new stand-ins. */
  public void functionEnded() {
    recorder = null;
  }

  /** Returns what the run used of its input. */
  public Usage finish() {
    unseen.applyTo(this);

    if (dependsOnEverything()) {
      inputs.forEach(Node::dependOnIdentity);
    }
    return UsageBuilder.build(this, root);
  }

  @Override
  public void close() {
    ActiveRuns.remove(this);
    closed = true;
    // A stand-in that outlives the run refers to it, and must not keep the whole state alive.
    recorder = null;

    root = null;
    copies = null;
    table = EMPTY;
    inputs = List.of();
    imitations.clear();
    unseen.clear();
    innerCalls.clear();
  }

  /** Identifies this run without keeping anything of it alive. */
  public long number() {
    return number;
  }

  public RunKinds kinds() {
    return kinds;
  }

  /** The nodes of the input, or of each of several arguments. */
  public List<Node> inputs() {
    return inputs;
  }

  public Imitations imitations() {
    return imitations;
  }

  public UnseenReads unseen() {
    return unseen;
  }

  public InnerCalls innerCalls() {
    return innerCalls;
  }

  public int nodeCount() {
    return table.size();
  }

  public boolean keepsObjects() {
    return keepsObjects;
  }
}
