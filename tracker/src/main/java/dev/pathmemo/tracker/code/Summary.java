package dev.pathmemo.tracker.code;

import dev.pathmemo.tracker.classfile.Redefinitions;
import dev.pathmemo.tracker.code.Typed.Origin;
import dev.pathmemo.tracker.code.Use.Kind;
import dev.pathmemo.tracker.library.Libraries;
import dev.pathmemo.tracker.library.Row;
import dev.pathmemo.tracker.reflect.Access;
import dev.pathmemo.tracker.reflect.Diagnostics;
import dev.pathmemo.tracker.reflect.ExactValues;
import dev.pathmemo.tracker.weaving.AgentStatus;
import java.lang.ref.WeakReference;
import java.lang.reflect.Field;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a function's code may do with the state out of sight of hooks and stand-ins. It is
 * immutable: what a run learns gives another.
 */
public final class Summary {
  /** What a run may find in the state, beside classes. */
  public enum Fact {
    /** A set or map whose rule for keys is not known to be {@code equals} or a comparator. */
    OWN_KEYS,
    /** An original that could not be searched to its end, and so may hold objects of any class. */
    UNSEEN_CLASSES
  }

  /**
   * What the code may do with the objects of one class.
   *
   * @param identityReason why they count by identity, or null if they need not
   * @param onlyIfPlain whether that reason holds only for collections of plain values
   * @param sentinels the constants that they may be compared with by {@code ==}
   * @param equatedAt where {@code equals} or {@code hashCode} may be called on them, if anywhere
   * @param printedAt where their text or hash code may be asked for, if anywhere
   */
  public record Treatment(
      @Nullable String identityReason,
      boolean onlyIfPlain,
      List<Object> sentinels,
      @Nullable String equatedAt,
      @Nullable String printedAt) {
    public boolean equated() {
      return equatedAt != null;
    }
  }

  /** A field or collection that has changed this often is unknown from then on. */
  private static final int MOST_CHANGES = 4;

  private final Object function;
  private final boolean takesElement;
  private final Set<Object> met;
  private final Map<Object, Integer> changes;
  private final int codeVersion;
  private final boolean hadAgent;
  private final Findings findings;
  private final Set<Kind> kinds = EnumSet.noneOf(Kind.class);
  private final @Nullable ExactValues exactValues;
  private final Map<Class<?>, Treatment> treatments = new ConcurrentHashMap<>();

  /** Lets the classes that a first run meets be taken in without starting again. */
  private final AtomicReference<@Nullable WeakReference<Verifier>> unfinished;

  private Summary(
      Object function,
      boolean takesElement,
      Set<Object> met,
      Map<Object, Integer> changes,
      @Nullable Summary earlier) {
    this.function = function;
    this.takesElement = takesElement;
    this.met = met;
    this.changes = changes;
    this.codeVersion = earlier == null ? Redefinitions.count() : earlier.codeVersion;
    this.hadAgent = earlier == null ? AgentStatus.isConnected() : earlier.hadAgent;
    WeakReference<Verifier> held = earlier == null ? null : earlier.unfinished.getAndSet(null);
    this.unfinished = new AtomicReference<>(held);
    this.findings = earlier == null || earlier.dependsOn(met) ? verify(held) : earlier.findings;
    this.findings.uses.values().forEach(use -> kinds.add(use.kind()));
    this.exactValues = ExactValues.of(findings.exactValues);
  }

  /** Reads a function of the state, or of the state and an element that counts by identity. */
  public static Summary of(Object function, boolean takesElement) {
    return new Summary(function, takesElement, Set.of(), Map.of(), null);
  }

  /**
   * The types of the objects in a function's result that it may have neither made nor taken from
   * its arguments, such as constants.
   */
  public static List<Class<?>> sharedInResultOf(Object function, boolean takesElement) {
    try {
      return new Verifier(function, takesElement ? Origin.STATE : null, Set.of(), true)
          .sharedInResult();
    } catch (LinkageError | RuntimeException unreadable) {
      return List.of(Object.class);
    }
  }

  private Findings verify(@Nullable WeakReference<Verifier> held) {
    Set<Object> unsteady = new HashSet<>(changes.keySet());
    unsteady.removeIf(source -> changes.getOrDefault(source, 0) < MOST_CHANGES);
    Origin element = takesElement ? Origin.ORIGINAL : null;
    Verifier verifier = held == null ? null : held.get();
    try {
      verifier = verifier != null ? verifier : new Verifier(function, element, unsteady, true);
      Findings found = verifier.verify(met);
      if (found == null) {
        verifier = new Verifier(function, element, unsteady, false);
        found = verifier.verify(met);
      }
      unfinished.set(new WeakReference<>(verifier));
      return found != null ? found : Findings.ofUnknownCode();
    } catch (LinkageError | RuntimeException unreadable) {
      Diagnostics.unreadable(function.getClass(), unreadable);
      unfinished.set(null);
      return Findings.ofUnknownCode();
    }
  }

  private boolean dependsOn(Set<Object> facts) {
    return facts.stream()
        .filter(fact -> !met.contains(fact))
        .anyMatch(fact -> !(fact instanceof Class<?> type) || mayCall(type));
  }

  private boolean mayCall(Class<?> type) {
    return findings.receiverTypes.entrySet().stream()
        .anyMatch(
            call ->
                call.getKey().isAssignableFrom(type)
                    && (call.getValue() || !Verifier.isModelled(type)));
  }

  /** Whether a class or a {@link Fact} has been taken in. */
  public boolean hasMet(Object fact) {
    return met.contains(fact);
  }

  /** Takes in classes of the state, with the code that they bring, and {@link Fact}s. */
  public Summary meeting(Collection<?> facts) {
    if (met.containsAll(facts)) {
      return this;
    }
    Set<Object> more = new LinkedHashSet<>(met);
    more.addAll(facts);
    return new Summary(function, takesElement, more, changes, this);
  }

  /** Whether {@link #refreshed} has anything to look at. */
  public boolean mayBeOutdated() {
    return lacksAgent() || makesAssumptions() || isOfOldCode();
  }

  /** Whether a class has been redefined since it was made. */
  public boolean isOfOldCode() {
    return codeVersion != Redefinitions.count();
  }

  /** Whether it holds only while some fields or collections stay as they are. */
  public boolean makesAssumptions() {
    return !findings.assumptions.isEmpty();
  }

  /** Reads the function again if what it has may have changed, or if an agent has come. */
  public Summary refreshed() {
    Set<Object> changed = new HashSet<>();
    for (Assumption assumption : findings.assumptions) {
      if (!assumption.holds()) {
        changed.add(assumption.source);
      }
    }
    if (changed.isEmpty() && !isOfOldCode() && !(lacksAgent() && AgentStatus.isConnected())) {
      return this;
    }
    Map<Object, Integer> counts = new HashMap<>(changes);
    changed.forEach(source -> counts.merge(source, 1, Integer::sum));
    return new Summary(function, takesElement, met, counts, null);
  }

  /** Whether it refers to a class of the state that the function does not keep alive anyway. */
  @SuppressWarnings("ReferenceEquality")
  public boolean knowsChildLoaders() {
    ClassLoader own = function.getClass().getClassLoader();
    return hasMetAny(type -> !Access.isJdk(type) && type.getClassLoader() != own);
  }

  /** Whether this may say too much, for lack of an agent. */
  public boolean lacksAgent() {
    return findings.lacksAgent && !hadAgent;
  }

  /** Whether the classes inside an original that the function can see may bring code. */
  public boolean makesOpenCalls() {
    return findings.makesOpenCalls;
  }

  /** Whether a set or a map is asked about a key, if only about a plain one. */
  public boolean looksUp() {
    return findings.looksUp;
  }

  public boolean equates() {
    return kinds.contains(Kind.EQUALITY);
  }

  /** Whether it may look into a collection: by a row, an escape or a method of Object. */
  public boolean mayOpenCollections() {
    return !findings.rows.isEmpty()
        || kinds.contains(Kind.OPEN)
        || kinds.contains(Kind.ESCAPE)
        || comparesOrPrints();
  }

  /**
   * Whether it does nothing with a class of collections but ask for single keys or indexes. An
   * index that is out of range must end the run, since a function that goes on has learnt of the
   * size.
   */
  public boolean onlyPicksFrom(Class<?> type, boolean byIndex) {
    return !(byIndex && findings.catchesBadIndex)
        && about(type).allMatch(use -> use.kind() == Kind.CLASS_TEST);
  }

  /** Whether the end of a run must look at each object that it has reached. */
  public boolean comparesOrPrints() {
    return equates() || kinds.contains(Kind.SENTINEL) || kinds.contains(Kind.PRINT);
  }

  /** The plain values that the code may tell from equal ones, or null if there are none. */
  public @Nullable ExactValues exactValues() {
    return exactValues;
  }

  /** Whether code that may get the state reads a field that is not private. */
  public boolean names(Field field) {
    return findings.namedFields.contains(field);
  }

  /** Whether the function may compare state with this very object, got from outside its input. */
  public boolean mayCompareWith(Object object) {
    return findings.compared.contains(System.identityHashCode(object))
        || mayCompareWithUnknown(object.getClass());
  }

  /** Whether the function may compare state with constants or new objects of a class. */
  public boolean mayCompareWithAny(Class<?> type) {
    return findings.compared.contains(type) || mayCompareWithUnknown(type);
  }

  private boolean mayCompareWithUnknown(Class<?> type) {
    return !findings.comparedUnknown.isEmpty()
        && findings.comparedUnknown.stream().anyMatch(unknown -> unknown.isAssignableFrom(type));
  }

  /** Whether the function may use {@code ==} on objects of a class that it has made. */
  public boolean mayCompareOwn(Class<?> type) {
    return findings.ownCompared.stream().anyMatch(own -> own.isAssignableFrom(type));
  }

  Set<Row> rows() {
    return findings.rows;
  }

  public Treatment of(Class<?> type) {
    return treatments.computeIfAbsent(type, this::treatmentOf);
  }

  private Treatment treatmentOf(Class<?> type) {
    List<Use> byIdentity =
        Stream.concat(
                about(Kind.ESCAPE, type).filter(use -> use.subject().origin == Origin.STATE),
                about(Kind.IDENTITY, type).filter(use -> use.isOther(type)))
            .toList();
    return new Treatment(
        reasonFor(byIdentity.stream()),
        Libraries.container(type) != null
            && byIdentity.stream().allMatch(use -> use.subject().holdsOnlyPlainValues()),
        about(Kind.SENTINEL, type).map(Use::other).filter(type::isInstance).toList(),
        reasonFor(about(Kind.EQUALITY, type)),
        reasonFor(about(Kind.PRINT, type)));
  }

  /** Whether the code cannot tell an object from a stand-in, other than by equality. */
  public boolean cannotTell(Class<?> type, Class<?> standIn) {
    return about(type).noneMatch(use -> use.tellsApart(type, standIn));
  }

  /** Whether what escapes may lead to an object of a class. */
  public boolean letsOutHolderOf(Class<?> type) {
    return findings.uses.values().stream()
        .anyMatch(use -> use.kind() == Kind.ESCAPE && use.subject().mayHold(type));
  }

  /** Whether one of the classes that runs have met passes a test. */
  public boolean hasMetAny(Predicate<Class<?>> test) {
    return met.stream().anyMatch(fact -> fact instanceof Class<?> type && test.test(type));
  }

  private Stream<Use> about(Class<?> type) {
    return findings.uses.values().stream().filter(use -> use.subject().type.isAssignableFrom(type));
  }

  private Stream<Use> about(Kind kind, Class<?> type) {
    return about(type).filter(use -> use.kind() == kind);
  }

  private static @Nullable String reasonFor(Stream<Use> uses) {
    return uses.findFirst().map(Use::reason).orElse(null);
  }
}
