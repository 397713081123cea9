package dev.pathmemo.tracker.code;

import dev.pathmemo.tracker.code.Use.What;
import dev.pathmemo.tracker.library.Libraries;
import dev.pathmemo.tracker.reflect.Access;
import dev.pathmemo.tracker.reflect.Diagnostics;
import dev.pathmemo.tracker.reflect.Fields;
import dev.pathmemo.tracker.weaving.AgentStatus;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * What a function's code may do with the state out of sight of hooks and stand-ins. It is
 * immutable: what a run learns gives another.
 */
public final class Conduct {
  /**
   * What the code may do with the objects of one class.
   *
   * @param identityReason why they count by identity, or null if they need not
   * @param comparedWith the static fields whose values they may be compared with by {@code ==}
   * @param equatedIn where {@code equals} or {@code hashCode} may be called on them, if anywhere
   * @param reflectedIn where their fields may be read by reflection, if anywhere
   * @param printedIn where their text or hash code may be asked for, if anywhere
   */
  public record Treatment(
      @Nullable String identityReason,
      List<Field> comparedWith,
      @Nullable String equatedIn,
      @Nullable String reflectedIn,
      @Nullable String printedIn) {
    public boolean equated() {
      return equatedIn != null;
    }

    public boolean reflected() {
      return reflectedIn != null;
    }

    public String whyReflected() {
      return "it may be read by reflection, as a serializer does, in "
          + reflectedIn
          + ". Do that in an inner selector that gets only the part it needs";
    }
  }

  private static final int MOST_MAKERS = 4;

  private final Object function;
  private final List<Class<?>> makers;

  /** What runs have found in the state: classes, and uses. */
  private final List<Object> learned;

  private final Reach reach;
  private final Uses uses;
  private final boolean callsUnknownCode;
  private final boolean makesOpenCalls;
  private final boolean plain;
  private final Map<Class<?>, Treatment> treatments = new ConcurrentHashMap<>();
  private final Map<List<Class<?>>, Boolean> imitations = new ConcurrentHashMap<>();

  private Conduct(Object function, List<Class<?>> makers, List<Object> learned, Reach reach) {
    this.function = function;
    this.makers = makers;
    this.learned = learned;
    this.reach = reach;
    this.callsUnknownCode = reach.callsUnknownCode();

    this.uses = new Uses(reach);
    uses.all(What.IDENTITY)
        .map(Use::constant)
        .filter(Objects::nonNull)
        .forEach(constant -> valueOf(constant).ifPresent(Sentinels::add));
    // A service's fields are known, unless a callee has made it.
    this.makesOpenCalls =
        uses.all(What.OPEN_CALL)
            .map(Use::type)
            .anyMatch(
                holder ->
                    holder == Object.class
                        || reach.created.stream().anyMatch(holder::isAssignableFrom));
    this.plain =
        !(callsUnknownCode || compares() || prints() || reflects()) && reach.awaited.isEmpty();
  }

  /**
   * Reads a function.
   *
   * @param makers as from {@link #makersOf}
   */
  public static Conduct of(Object function, List<Class<?>> makers) {
    return read(function, makers, List.of());
  }

  /**
   * Where a function that the JDK composed was probably written, to be asked as it is handed in.
   */
  public static List<Class<?>> makersOf(Object function) {
    if (AgentStatus.seesHandOffs()
        || Provenance.of(function.getClass()) == Provenance.APPLICATION) {
      return List.of();
    }
    return StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
        .walk(
            frames ->
                frames
                    .<Class<?>>map(StackWalker.StackFrame::getDeclaringClass)
                    .dropWhile(type -> Provenance.of(type) != Provenance.APPLICATION)
                    .takeWhile(type -> Provenance.of(type) == Provenance.APPLICATION)
                    .distinct()
                    .limit(MOST_MAKERS)
                    .toList());
  }

  private static Conduct read(Object function, List<Class<?>> makers, List<Object> learned) {
    Reach reach = new Reach();
    try {
      learned.forEach(fact -> learn(reach, fact));
      new Surroundings(reach, function, makers).explore();
    } catch (LinkageError | RuntimeException unreadable) {
      Diagnostics.unreadable(function.getClass(), unreadable);
      reach.uses.add(Use.of(What.ANYTHING));
    }
    return new Conduct(function, makers, learned, reach);
  }

  private static void learn(Reach reach, Object fact) {
    if (fact instanceof Use use) {
      reach.uses.add(use);
    } else {
      Class<?> type = (Class<?>) fact;
      Class<?> host = Lambdas.hostOf(type);
      reach.receive(type);
      // What a library's function in the state holds is different for each state.
      reach.incomplete |=
          host != null
              && Provenance.of(host) != Provenance.APPLICATION
              && !Fields.declaredBy(type).isEmpty();
    }
  }

  /** Takes in the code that objects of a class of the state bring with them. */
  public Conduct meeting(Class<?> type) {
    return hasMet(type) ? this : with(type);
  }

  /** Whether meeting the class would add nothing. */
  public boolean hasMet(Class<?> type) {
    // A collection in the state is asked again when it is compared, whatever its code does.
    return reach.receives(type)
        || doesAnything()
        || !Reach.hasCode(type)
        || Libraries.container(type) != null;
  }

  /** Takes in an original that the function can see, which matters if it is a set or a map. */
  public Conduct seeing(Object original) {
    Use keys =
        uses.has(What.EQUALITY) || uses.has(What.VALUE_LOOKUP) ? Reach.keysOf(original) : null;
    return keys == null || uses.has(keys.what()) ? this : with(keys);
  }

  /** Takes in a part of the state, which matters if it sorts by a comparator: that is not read. */
  public Conduct seeingOrderOf(Object original) {
    Object order = equates() && !uses.has(What.OWN_KEYS) ? Libraries.orderOf(original) : null;
    return order == null || isNatural(order.getClass()) ? this : with(Use.of(What.OWN_KEYS));
  }

  /** A library's comparator that wraps another has it in a field. */
  private static boolean isNatural(Class<?> comparator) {
    return !Reach.hasCode(comparator)
        && Fields.declaredBy(comparator).stream()
            .allMatch(field -> Modifier.isTransient(field.getModifiers()));
  }

  /** Whether the code does nothing that a run's end must look into. */
  public boolean isPlain() {
    return plain;
  }

  /** Whether {@link #refreshed} has anything to look at. */
  public boolean mayBeOutdated() {
    return reach.vague || !reach.awaited.isEmpty();
  }

  /** Takes in the static fields that have got their values since, and an agent that has come. */
  public Conduct refreshed() {
    boolean outdated = reach.vague && AgentStatus.seesHandOffs();
    for (Field field : reach.awaited) {
      Object value = Statics.valueOf(field);
      outdated |= value != null && value != Statics.NOT_YET;
    }
    return outdated ? read(function, makers, learned) : this;
  }

  private Conduct with(Object fact) {
    List<Object> more = new ArrayList<>(learned);
    more.add(fact);
    Reach wider = new Reach(reach);
    try {
      learn(wider, fact);
      wider.follow();
    } catch (LinkageError | RuntimeException unreadable) {
      return read(function, makers, more);
    }
    boolean leadsToObjects =
        wider.fields.stream()
            .filter(field -> !reach.fields.contains(field))
            .anyMatch(
                field ->
                    Modifier.isStatic(field.getModifiers()) || reach.unreadFields.contains(field));
    return leadsToObjects
            || wider.handsOff() != reach.handsOff()
            || !wider.takenFromCallees().equals(reach.takenFromCallees())
        ? read(function, makers, more)
        : new Conduct(function, makers, more, wider);
  }

  /** Whether it refers to a class of the state that the function does not keep alive anyway. */
  @SuppressWarnings("ReferenceEquality")
  public boolean knowsChildLoaders() {
    return learned.stream()
        .anyMatch(
            fact ->
                fact instanceof Class<?> type
                    && !Access.isJdk(type)
                    && type.getClassLoader() != function.getClass().getClassLoader());
  }

  /** Whether this may say too much, for lack of an agent. */
  public boolean isVague() {
    return reach.vague;
  }

  /** Whether this may say too little, or gives up, for lack of an agent. */
  public boolean needsAgent() {
    return reach.vague && (reach.incomplete || doesAnything());
  }

  /** Whether the function must have its input as it is, and depends on all of it. */
  public boolean doesAnything() {
    return uses.has(What.ANYTHING)
        || uses.has(What.HIDDEN_CODE)
        || (uses.has(What.IDENTITY_KEYS) && uses.has(What.VALUE_LOOKUP));
  }

  /** The reason for {@link #doesAnything}, with a fix. */
  public String whyAnything() {
    if (uses.has(What.HIDDEN_CODE)) {
      return "the function takes code out of a cache, a ThreadLocal or the like, where it cannot be read. Keep it in a final field or a map";
    }
    return uses.has(What.ANYTHING)
        ? "not all the code that gets the state can be read: a class has no file, or there are thousands of methods."
            + " Call that code from an inner selector that gets only the part it needs, or add an agent"
        : "the function looks up a string or a number, and can see a collection that tells equal keys apart by identity";
  }

  /** Whether the function calls code that was not found. */
  public boolean callsUnknownCode() {
    return callsUnknownCode;
  }

  /**
   * Whether the classes inside an original that the function can see may bring code that matters.
   */
  public boolean makesOpenCalls() {
    return makesOpenCalls;
  }

  /** Whether the code uses {@code ==} or {@code equals} on anything but plain values. */
  public boolean compares() {
    return uses.compare();
  }

  public boolean prints() {
    return uses.has(What.PRINT);
  }

  public boolean reflects() {
    return uses.has(What.REFLECTION);
  }

  /** Any lookup of an object counts, since the set or map may be one that goes by {@code ==}. */
  public boolean mayTellCopiesApart() {
    return reach.hasSelector
        || makesOpenCalls
        // A class of which the function has an object of its own is a service, whose code was read.
        || uses.all(What.OVERRIDABLE_CALL).anyMatch(use -> !reach.receivesAny(use.type()))
        || compares()
        || uses.has(What.OWN_KEYS)
        || uses.has(What.IDENTITY_KEYS)
        || uses.has(What.ANYTHING)
        || uses.has(What.HIDDEN_CODE)
        || uses.has(What.UNKNOWN_CALL);
  }

  public boolean equates() {
    return uses.has(What.EQUALITY);
  }

  /**
   * Whether another thread may work for the function in a way that no hook in the JDK would report.
   */
  public boolean mayHaveUnseenHelpers(boolean withAgent) {
    return withAgent
        ? (uses.has(What.PUBLICATION) || uses.has(What.DEPOSIT)) && uses.has(What.WAIT)
        : callsUnknownCode
            || uses.has(What.HAND_OFF)
            || uses.has(What.PUBLICATION)
            || uses.has(What.REFLECTION)
            || (uses.has(What.WAIT) && uses.has(What.STORE));
  }

  /** Whether the function may have this very object from elsewhere than its input. */
  public boolean mayHold(Object object) {
    int[] constants = reach.constants;
    return constants == null
        || reach.incomplete
        || mayBeBehindClosedField(object.getClass())
        || Arrays.binarySearch(constants, System.identityHashCode(object)) >= 0;
  }

  /** Whether the function may have objects of a class from elsewhere than its input. */
  public boolean mayHaveOwn(Class<?> type) {
    return reach.constants == null
        || (reach.incomplete && of(type).equated())
        || mayBeBehindClosedField(type)
        || reach.constantClasses.contains(type)
        || reach.created.contains(type);
  }

  /** The value of a field in {@link Treatment#comparedWith}, or empty if it cannot be had. */
  public static Optional<Object> valueOf(Field constant) {
    Object value = Statics.valueOf(constant);
    // A field that was never read, or is null, is the same as no object: any token will do.
    return value == Statics.CLOSED
        ? Optional.empty()
        : Optional.of(value == null ? constant : value);
  }

  public Treatment of(Class<?> type) {
    return treatments.computeIfAbsent(type, uses::treatmentOf);
  }

  /**
   * Whether the code cannot tell an object from a stand-in of that class, other than by equality.
   */
  public boolean cannotTell(Class<?> type, Class<?> standIn) {
    return imitations.computeIfAbsent(
        List.of(type, standIn), unused -> !uses.canTell(of(type), type, standIn));
  }

  /** Whether the code tests objects for classes that it may have from anywhere. */
  public boolean testsForAnyClass() {
    return uses.has(What.DYNAMIC_CLASS_TEST);
  }

  private boolean mayBeBehindClosedField(Class<?> type) {
    return !reach.closedTypes.isEmpty()
        && reach.closedTypes.stream().anyMatch(closed -> Types.mayHold(closed, type));
  }
}
