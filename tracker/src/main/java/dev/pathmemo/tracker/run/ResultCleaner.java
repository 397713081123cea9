package dev.pathmemo.tracker.run;

import dev.pathmemo.tracker.graph.Cleaner;
import dev.pathmemo.tracker.graph.Search;
import dev.pathmemo.tracker.graph.SingleUse;
import dev.pathmemo.tracker.library.Libraries;
import dev.pathmemo.tracker.recording.CollectionNode;
import dev.pathmemo.tracker.recording.CurrentRun;
import dev.pathmemo.tracker.recording.Futures;
import dev.pathmemo.tracker.recording.Node;
import dev.pathmemo.tracker.recording.Recording;
import dev.pathmemo.tracker.reflect.ClassCache;
import dev.pathmemo.tracker.reflect.Values;
import dev.pathmemo.tracker.standin.StandIn;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Makes a run depend on the identity of each part of its input that leaves it, and unwraps them.
 */
public final class ResultCleaner extends Cleaner {
  /** What an object that the run has built means for the life of the result. */
  private enum Role {
    DATA,
    FUTURE,
    SINGLE_USE,
    /** It is not searched for state, but may be seen to hold a single-use object. */
    CLOSED
  }

  /** How many objects are searched for a single-use one, of all that closed objects lead to. */
  private static final int BEHIND_LAMBDAS = 256;

  private static final ClassCache<Role> ROLES = new ClassCache<>(ResultCleaner::roleOf);

  private final Recording recording;
  private final @Nullable Object element;
  private final KnownParts.Tally known;

  /** The class last judged below. A result has many objects of few classes. */
  private @Nullable Class<?> lastBuilt;

  private boolean holdsParts;
  private boolean holdsInput;
  private boolean holdsSingleUse;
  private final List<Object> futures = new ArrayList<>();
  private final List<Object> closed = new ArrayList<>();

  public ResultCleaner(Recording recording) {
    this(recording, null);
  }

  /** Takes an original that the function got beside its input, which need not be searched. */
  public ResultCleaner(Recording recording, @Nullable Object element) {
    this.recording = recording;
    this.element = element;
    this.known = ((Attempts) recording.kinds().chooser).knowledge.knownParts.new Tally();
  }

  /** Returns the original behind a stand-in or a wrapper's copy, and any other value as it is. */
  public static @Nullable Object unwrap(@Nullable Object value) {
    if (value instanceof StandIn) {
      return StandIn.unwrap(value);
    }
    if (value instanceof Optional<?> optional && optional.isPresent()) {
      Object content = unwrap(optional.get());
      return content == optional.get() ? value : Optional.ofNullable(content);
    }
    Recording recording = value == null ? null : CurrentRun.get();
    Node node = recording == null || value == null ? null : recording.nodeOf(value);
    return node == null || node.original() == value ? value : node.release();
  }

  /** Returns the function's result with originals in it, or {@link #FAILED}. */
  public @Nullable Object cleanResult(@Nullable Object result) {
    Object cleaned = Values.isValue(result) ? result : clean(result);
    if (!holdsSingleUse && futures.isEmpty()) {
      known.keep();
    }
    // What lies below an original that the function could see has no node, so no search finds it.
    holdsParts |= !Values.isValue(result) && !recording.exposed().isEmpty();
    if (metOpaque()) {
      recording.dependOnEverything(
          "the result holds "
              + opaqueName()
              + ", which cannot be searched. Return plain data, such as records and lists");
    }
    // The function had originals from these, and may have compared them with its own input.
    for (Object inner : recording.innerCalls().resultsWithState()) {
      recording.expose(inner);
      if (recording.innerCalls().mayHoldInput()
          && Search.meetsOpaque(inner, object -> note(object) == null)) {
        holdsInput = true;
      }
    }
    return cleaned;
  }

  /** The futures in the result that are no part of the state, and those of inner calls. */
  public @Nullable Futures futures() {
    if (holdsSingleUse
        || (!closed.isEmpty()
            && SingleUse.isSeenIn(closed, BEHIND_LAMBDAS, recording::hasReached))) {
      return Futures.SINGLE_USE;
    }
    return Futures.union(
        futures.isEmpty() ? null : Futures.of(futures), recording.innerCalls().futures());
  }

  /** Whether the result or the usage may refer to the whole input. */
  public boolean holdsInput() {
    return holdsInput || metOpaque();
  }

  public boolean holdsParts() {
    return holdsParts || recording.keepsObjects || recording.innerCalls().keepsObjects();
  }

  @Override
  protected @Nullable Object originalOf(Object object) {

    Object original = note(object);
    if (original == null && (object == element || recording.innerCalls().returned(object))) {
      return object;
    }
    if (original != null || object.getClass() == lastBuilt) {
      return original;
    }
    if (known.include(object)) {
      return object;
    }
    switch (ROLES.get(object.getClass())) {
      case DATA -> lastBuilt = known.haveClassOf(object) ? null : object.getClass();
      case FUTURE -> futures.add(object);
      case SINGLE_USE -> holdsSingleUse = true;
      case CLOSED -> closed.add(object);
    }
    if (Libraries.mayRetainSource(object.getClass())) {
      holdsParts = true;
      holdsInput |= recording.inputs().stream().anyMatch(CollectionNode.class::isInstance);
    }
    return null;
  }

  @Override
  protected void searchedWhole(Object object, long parts) {
    known.add(object, parts);
  }

  private static Role roleOf(Class<?> type) {
    if (SingleUse.is(type)) {
      return Role.SINGLE_USE;
    }
    if (Future.class.isAssignableFrom(type) || CompletionStage.class.isAssignableFrom(type)) {
      return Role.FUTURE;
    }
    return type.isHidden() || type == AtomicReference.class ? Role.CLOSED : Role.DATA;
  }

  private @Nullable Object note(Object object) {
    if (recording.keepWithoutNode(object)) {
      holdsParts = true;
      return object;
    }
    Node node = recording.nodeOf(object);
    if (node != null) {
      node.dependOnIdentity();
      holdsParts = true;
      holdsInput |= recording.inputs().contains(node);
      return node.original();
    }
    if (object instanceof StandIn) {
      // A part of a map, or the stand-in of a run around this one.
      holdsInput = true;
      return StandIn.release(object);
    }
    return null;
  }
}
