package dev.pathmemo.tracker.recording;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The kind of each class that one run has met. There are few, and most repeat the last. */
public final class RunKinds {
  /** Marks the classes of stand-ins. */
  public static final Kind STAND_IN = (value, declared, recording) -> null;

  /** Decides for one function. */
  public interface Chooser {
    Kind kindOf(Class<?> type);

    /** As {@link Conduct#mayHaveUnseenHelpers}. */
    boolean mayHaveUnseenHelpers(boolean withAgent);
  }

  public final Chooser chooser;
  private Class<?>[] types = new Class<?>[8];
  private Kind[] kinds = new Kind[8];
  private int count;
  private Class<?> lastType = String.class;
  private Kind lastKind = Kind.VALUE;
  private long startedAt = Long.MAX_VALUE;
  private @Nullable IdentityHashMap<Kind, Boolean> verdicts;

  /** Counts weavings, so that a run can tell which came after its function had started. */
  private static final AtomicLong WEAVINGS = new AtomicLong();

  public RunKinds(Chooser chooser) {
    this.chooser = chooser;
  }

  /** Returns the number of a weaving that has just been completed. */
  public static long nextWeaving() {
    return WEAVINGS.incrementAndGet();
  }

  Kind of(Class<?> type) {
    return type == lastType ? lastKind : search(type);
  }

  private Kind search(Class<?> type) {
    if (type == String.class) {
      return Kind.VALUE;
    }
    int index = indexOf(type);
    if (index < 0) {
      Kind kind = chooser.kindOf(type);
      if (count == types.length) {
        types = Arrays.copyOf(types, count * 2);
        kinds = Arrays.copyOf(kinds, count * 2);
      }
      index = count++;
      types[index] = type;
      kinds[index] = kind;
    }
    lastType = type;
    lastKind = kinds[index];
    return lastKind;
  }

  /** Whether each class would be given the kind that it has had in this run. */
  public boolean wouldBeChosenAgain() {
    return IntStream.range(0, count).allMatch(i -> kinds[i].isLike(chooser.kindOf(types[i])));
  }

  boolean hasMet(Class<?> type) {
    return indexOf(type) >= 0;
  }

  private int indexOf(Class<?> type) {
    for (int i = 0; i < count; i++) {
      if (types[i] == type) {
        return i;
      }
    }
    return -1;
  }

  void functionStarts() {
    startedAt = WEAVINGS.get();
  }

  /** Whether the function was already running when that weaving took place. */
  public boolean startedBefore(long weaving) {
    return weaving > startedAt;
  }

  /** Answers a costly question about a kind once for the run. */
  public boolean decideOnce(Kind kind, BooleanSupplier question) {
    if (verdicts == null) {
      verdicts = new IdentityHashMap<>();
    }
    return verdicts.computeIfAbsent(kind, unused -> question.getAsBoolean());
  }
}
