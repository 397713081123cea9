package dev.pathmemo.tracker.recording;

import dev.pathmemo.tracker.standin.StandIn;
import dev.pathmemo.tracker.usage.Usage;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The state of one run of a tracked function. Only its thread uses it, unless a method says so. */
public final class Recording implements AutoCloseable {
  /** Past this many objects, elements and keys, a run depends on its whole input instead. */
  public static final int READ_LIMIT = 1 << 21;

  private static final NodeTable NO_NODES = new NodeTable(0);

  final Thread thread = Thread.currentThread();

  /** The run's thread while reads are recorded in full; null while paused and afterwards. */
  private @Nullable Thread recorder = thread;

  /** The woven object that was handed out or read last. Most reads are of this one. */
  @Nullable WovenNode cursor;

  /** Whether the usage will hold keys other than plain values. */
  boolean keepsObjects;

  private final RunKinds kinds;
  private final Object token = new Object();
  private NodeTable nodes;
  private @Nullable Map<Object, Node> copies;
  private @Nullable Node root;
  private List<Node> inputs = List.of();
  private List<Imitation> imitations = new ArrayList<>();
  private List<Imitation> failedImitations = List.of();
  private @Nullable Deque<Runnable> chores;
  private int reads;
  private boolean paused;
  private volatile boolean everything;
  private volatile boolean closed;

  private final UnseenReads unseen = new UnseenReads();
  private final InnerCalls innerCalls = new InnerCalls();

  private Recording(RunKinds kinds, int expectedNodes) {
    this.kinds = kinds;
    this.nodes = new NodeTable(expectedNodes);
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
    Kind kind = kinds.of(value.getClass());
    if (kind == Kind.VALUE) {
      return null;
    }
    if (kind == RunKinds.STAND_IN) {
      // An outer run's stand-in, inside this run's input, counts as the object it stands for.
      Node node = reach(((StandIn) value).pathmemo$handle().original(), declared);
      if (node != null && declared == null) {
        // The function gets that very stand-in, whose reads this run does not see.
        node.byIdentity = true;
      }
      return node;
    }
    int index = nodes.indexOf(value);
    Node node = nodes.at(index);
    if (node != null) {
      node.paths++;
    } else if (countRead() && (node = kind.track(value, declared, this)) != null) {
      nodes.add(index, node);
    }
    return node;
  }

  /** Counts a read, and returns false if there have been too many to keep. */
  boolean countRead() {
    if (reads < READ_LIMIT) {
      reads++;
      return true;
    }
    if (!everything) {
      dependOnEverything();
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
      dependOnEverything();
      throw e;
    } finally {
      chores = null;
    }
  }

  /** Finds the node of an original, of a stand-in from this run, or of a copy. */
  public @Nullable Node nodeOf(Object object) {
    if (kinds.hasMet(object.getClass())) {
      Node node = nodes.find(object);
      if (node != null || (copies != null && (node = copies.get(object)) != null)) {
        return node;
      }
    }
    return object instanceof StandIn standIn
            && standIn.pathmemo$handle() instanceof Node node
            && node.recording() == this
        ? node
        : null;
  }

  /** Finds the node of an original, from any thread. */
  public @Nullable Node findFromAnyThread(Object object) {
    return nodes.find(object);
  }

  /** Notes that the function got this copy of a wrapper or collection, with stand-ins inside. */
  public void noteCopy(Object copy, Node node) {
    if (copies == null) {
      copies = new IdentityHashMap<>();
    }
    copies.put(copy, node);
  }

  /** Notes a stand-in that was handed out, to be judged when the run ends. */
  public void noteImitation(Imitation imitation) {
    imitations.add(imitation);
  }

  /** Notes a stand-in that was asked for something it cannot imitate. */
  public void noteFailure(Imitation imitation) {
    failedImitations = List.of(imitation);
  }

  /** Notes, from any thread, that the function can see an original and the originals in it. */
  public void expose(Object original) {
    if (!closed) {
      unseen.expose(original);
    }
  }

  /** Makes the run depend on the identity of its input. Any thread may call this. */
  public void dependOnEverything() {
    everything = true;
  }

  boolean dependsOnEverything() {
    return everything;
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
    unseen.applyToNodes();
    if (everything) {
      inputs.forEach(Node::dependOnIdentity);
    }
    return UsageBuilder.build(root);
  }

  @Override
  public void close() {
    ActiveRuns.remove(this);
    closed = true;
    // A stand-in that outlives the run refers to it, and must not keep the whole state alive.
    recorder = null;
    cursor = null;
    root = null;
    copies = null;
    nodes = NO_NODES;
    inputs = List.of();
    imitations = List.of();
    failedImitations = List.of();
    unseen.clear();
    innerCalls.clear();
  }

  /** Identifies this run without keeping anything of it alive. */
  public Object token() {
    return token;
  }

  public RunKinds kinds() {
    return kinds;
  }

  /** The nodes of the input, or of each of several arguments. */
  public List<Node> inputs() {
    return inputs;
  }

  public List<Imitation> imitations() {
    return imitations;
  }

  public List<Imitation> failedImitations() {
    return failedImitations;
  }

  public UnseenReads unseen() {
    return unseen;
  }

  public InnerCalls innerCalls() {
    return innerCalls;
  }

  public int nodeCount() {
    return nodes.size();
  }

  public boolean keepsObjects() {
    return keepsObjects;
  }
}
