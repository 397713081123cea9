package dev.pathmemo.tracker.recording;

import dev.pathmemo.tracker.reflect.ExactValues;
import dev.pathmemo.tracker.usage.Layout;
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

    /** Whether an object that the function has not read into can show nothing but its class. */
    boolean mayCountByClass(Class<?> type);

    /** As {@link Summary#exactValues}. */
    @Nullable ExactValues exactValues();
  }

  private static final Class<?>[] NO_TYPES = {};
  private static final Layout[] NO_LAYOUTS = {};

  public final Chooser chooser;
  private Class<?>[] types = new Class<?>[4];
  private Kind[] kinds = new Kind[4];
  private int count;

  /** The classes whose objects may do without nodes. A class's code is its place here, plus 1. */
  private Class<?>[] woven = NO_TYPES;

  private Layout[] layouts = NO_LAYOUTS;
  private Class<?>[] proxied = NO_TYPES;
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

  /** Returns 0 unless it is a woven class that has been given a code. */
  int codeOf(Class<?> type) {
    return codeIn(woven, type);
  }

  /** Gives a code to a woven class whose objects need no nodes, or returns 0 if none is left. */
  int newCode(Class<?> type, Layout layout) {
    woven = with(woven, type);
    int code = codeOf(type);
    if (code != 0) {
      layouts = code <= layouts.length ? layouts : Arrays.copyOf(layouts, code + 3);
      layouts[code - 1] = layout;
    }
    return code;
  }

  Layout layoutOf(int code) {
    return layouts[code - 1];
  }

  /** Returns 0 unless the run has made a proxy for the class. */
  int codeOfProxied(Class<?> type) {
    int code = codeIn(proxied, type);
    return code == 0 ? 0 : code | ObjectTable.PROXIED;
  }

  void noteProxied(Class<?> type) {
    if (codeIn(proxied, type) == 0) {
      proxied = with(proxied, type);
    }
  }

  private static int codeIn(Class<?>[] coded, Class<?> type) {
    // The first is tried apart, as entering a compiled loop costs more than the test.
    if (coded.length > 0 && coded[0] == type) {
      return 1;
    }
    for (int i = 1; i < coded.length; i++) {
      if (coded[i] == type) {
        return i + 1;
      }
    }
    return 0;
  }

  private static Class<?>[] with(Class<?>[] coded, Class<?> type) {
    if (coded.length + 1 == ObjectTable.PROXIED) {
      return coded;
    }
    Class<?>[] more = Arrays.copyOf(coded, coded.length + 1);
    more[coded.length] = type;
    return more;
  }

  boolean anyHasCaches() {
    for (int i = 0; i < count; i++) {
      if (kinds[i].caches() != 0) {
        return true;
      }
    }
    return false;
  }

  boolean isKnownValue(Class<?> type) {
    int index = indexOf(type);
    return index >= 0 && kinds[index] == Kind.VALUE;
  }

  public boolean hasMet(Class<?> type) {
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
