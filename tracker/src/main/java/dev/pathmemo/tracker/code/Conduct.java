package dev.pathmemo.tracker.code;

import dev.pathmemo.tracker.code.Use.What;
import dev.pathmemo.tracker.library.Libraries;
import dev.pathmemo.tracker.reflect.Access;
import dev.pathmemo.tracker.reflect.Diagnostics;
import dev.pathmemo.tracker.reflect.Fields;
import dev.pathmemo.tracker.standin.StandIn;
import dev.pathmemo.tracker.weaving.AgentStatus;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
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
  private final Map<What, List<Use>> uses = new EnumMap<>(What.class);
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

    reach.uses.forEach(use -> uses.computeIfAbsent(use.what(), what -> new ArrayList<>()).add(use));
    all(What.IDENTITY)
        .map(Use::constant)
        .filter(Objects::nonNull)
        .forEach(constant -> valueOf(constant).ifPresent(Sentinels::add));
    // A service's fields are known, unless a callee has made it.
    this.makesOpenCalls =
        all(What.OPEN_CALL)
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
    Use keys = has(What.EQUALITY) || has(What.VALUE_LOOKUP) ? Reach.keysOf(original) : null;
    return keys == null || has(keys.what()) ? this : with(keys);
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
    return has(What.ANYTHING) || (has(What.IDENTITY_KEYS) && has(What.VALUE_LOOKUP));
  }

  /** The reason for {@link #doesAnything}, with a fix. */
  public String whyAnything() {
    return has(What.ANYTHING)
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
    return has(What.IDENTITY) || has(What.EQUALITY);
  }

  public boolean prints() {
    return has(What.PRINT);
  }

  public boolean reflects() {
    return has(What.REFLECTION);
  }

  /** Any lookup of an object counts, since the set or map may be one that goes by {@code ==}. */
  public boolean mayTellCopiesApart() {
    return reach.hasSelector
        || makesOpenCalls
        // A class of which the function has an object of its own is a service, whose code was read.
        || all(What.OVERRIDABLE_CALL).anyMatch(use -> !reach.receivesAny(use.type()))
        || compares()
        || has(What.OWN_KEYS)
        || has(What.IDENTITY_KEYS)
        || has(What.ANYTHING)
        || has(What.UNKNOWN_CALL);
  }

  public boolean equates() {
    return has(What.EQUALITY);
  }

  /**
   * Whether another thread may work for the function in a way that no hook in the JDK would report.
   */
  public boolean mayHaveUnseenHelpers(boolean withAgent) {
    return withAgent
        ? (has(What.PUBLICATION) || has(What.DEPOSIT)) && has(What.WAIT)
        : callsUnknownCode
            || has(What.HAND_OFF)
            || has(What.PUBLICATION)
            || has(What.REFLECTION)
            || (has(What.WAIT) && has(What.STORE));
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

  /** Whether a class's {@code equals} may say no to an object that agrees in all its fields. */
  public static boolean tellsTwinsApart(Class<?> type) {
    return Twins.mayDiffer(type);
  }

  public Treatment of(Class<?> type) {
    return treatments.computeIfAbsent(type, this::decide);
  }

  /**
   * Whether the code cannot tell an object from a stand-in of that class, other than by equality.
   */
  public boolean cannotTell(Class<?> type, Class<?> standIn) {
    return imitations.computeIfAbsent(List.of(type, standIn), unused -> !canTell(type, standIn));
  }

  private boolean canTell(Class<?> type, Class<?> standIn) {
    Treatment treatment = of(type);
    Stream<Use> tests =
        has(What.DYNAMIC_CLASS_TEST)
            ? Stream.concat(all(What.CLASS_TEST), all(What.CLASS_LITERAL))
            : all(What.CLASS_TEST);
    return treatment.identityReason != null
        // A serializer calls accessors too, and then looks into what their hooks hand it.
        || all(What.REFLECTION).anyMatch(use -> Types.mayHold(use.type(), type))
        || !treatment.comparedWith.isEmpty()
        || all(What.CLASS_TEST).anyMatch(use -> HandedOut.mayFail(use, type))
        || all(What.GET_CLASS)
            .anyMatch(use -> use.type().isAssignableFrom(type) || HandedOut.mayShowClass(use, type))
        || tests
            .filter(use -> use.type().isAssignableFrom(type) && use.other() != StandIn.class)
            .anyMatch(
                use -> use.other().isAssignableFrom(type) != use.other().isAssignableFrom(standIn));
  }

  /** Whether the code tests objects for classes that it may have from anywhere. */
  public boolean testsForAnyClass() {
    return has(What.DYNAMIC_CLASS_TEST);
  }

  private Treatment decide(Class<?> type) {
    Predicate<Use> compared =
        use -> use.type().isAssignableFrom(type) && use.other().isAssignableFrom(type);
    Treatment treatment =
        new Treatment(
            null,
            all(What.IDENTITY)
                .filter(compared)
                .map(Use::constant)
                .filter(Objects::nonNull)
                .distinct()
                .toList(),
            placeOf(What.EQUALITY, use -> Types.mayHold(use.type(), type)),
            placeOf(What.REFLECTION, use -> mayBeWithin(use.type(), type)),
            placeOf(
                What.PRINT,
                use ->
                    use.type().isArray()
                        ? mayBeWithin(use.type(), type)
                        : Types.mayHold(use.type(), type)));
    String comparedIn =
        placeOf(
            What.IDENTITY,
            compared
                .and(use -> use.constant() == null)
                .or(use -> HandedOut.mayBeCompared(use, type)));
    String soughtIn =
        has(What.OWN_KEYS) || has(What.IDENTITY_KEYS)
            ? placeOf(What.EQUALITY, use -> mayBeWithin(use.type(), type))
            : null;
    String reason;
    if (comparedIn != null) {
      reason = "it may be compared with == in " + comparedIn + ". Compare ids, or use equals";
    } else if (soughtIn != null) {
      reason =
          "it may be looked up, in "
              + soughtIn
              + ", in a collection with an equality of its own. Look up its id";
    } else if (treatment.reflected() && (compares() || has(What.SHARING))) {
      // What reflection fetches is on no path, so a comparison with it could not be repeated.
      reason = treatment.whyReflected();
    } else {
      return treatment;
    }
    return new Treatment(
        reason,
        treatment.comparedWith,
        treatment.equatedIn,
        treatment.reflectedIn,
        treatment.printedIn);
  }

  private @Nullable String placeOf(What what, Predicate<Use> test) {
    return all(what)
        .filter(test)
        .map(use -> reach.places.getOrDefault(use, "the function"))
        .min(Comparator.naturalOrder())
        .orElse(null);
  }

  /** What lies inside a part of the state is covered by that part's identity. */
  private boolean mayBeWithin(Class<?> given, Class<?> type) {
    return given.isAssignableFrom(type) || (Types.mayHold(given, type) && isStored(type));
  }

  /** Whether it, or what it holds, may have been put into something that the function built. */
  private boolean isStored(Class<?> type) {
    return Libraries.container(type) != null
        || Libraries.wrapper(type) != null
        || all(What.STORE).anyMatch(use -> use.type().isAssignableFrom(type));
  }

  private boolean mayBeBehindClosedField(Class<?> type) {
    return !reach.closedTypes.isEmpty()
        && reach.closedTypes.stream().anyMatch(closed -> Types.mayHold(closed, type));
  }

  private boolean has(What what) {
    return uses.containsKey(what);
  }

  private Stream<Use> all(What what) {
    return uses.getOrDefault(what, List.of()).stream();
  }
}
