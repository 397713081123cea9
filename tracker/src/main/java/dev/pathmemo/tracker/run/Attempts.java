package dev.pathmemo.tracker.run;

import dev.pathmemo.tracker.code.Conduct;
import dev.pathmemo.tracker.kind.Kinds;
import dev.pathmemo.tracker.recording.CurrentRun;
import dev.pathmemo.tracker.recording.IdentityKind;
import dev.pathmemo.tracker.recording.Kind;
import dev.pathmemo.tracker.recording.Node;
import dev.pathmemo.tracker.recording.Recording;
import dev.pathmemo.tracker.recording.RunKinds;
import dev.pathmemo.tracker.reflect.Access;
import dev.pathmemo.tracker.reflect.Fields;
import dev.pathmemo.tracker.reflect.Values;
import dev.pathmemo.tracker.weaving.AgentStatus;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The attempts at one call. Which classes get stand-ins is decided before each, from the function's
 * {@link Conduct}. A further attempt is needed only if the run brings new code to light, or lets a
 * stand-in go where no code can be read. Each leaves out more stand-ins, so the attempts end.
 */
public final class Attempts implements RunKinds.Chooser {
  /** Where stand-ins may have gone that cannot be followed. */
  public enum Escape {
    NOWHERE,
    /** To code that may cast them. */
    TO_CODE,
    /** Into an exception, which cannot be repaired. */
    INTO_EXCEPTION
  }

  private static final int MOST_CAUSES = 16;

  private final Lessons lessons;
  private Conduct conduct;
  private Conduct atStart;
  private Map<Class<?>, Kind> learned = Map.of();

  public Attempts(Lessons lessons) {
    this.lessons = lessons;
    this.conduct = lessons.conduct();
    this.atStart = conduct;
  }

  @Override
  public Kind kindOf(Class<?> type) {
    Kind kind = learned.isEmpty() ? lessons.chosen(conduct, type) : null;
    if (kind == null) {
      kind = choose(type);
      if (learned.isEmpty()) {
        lessons.noteChoice(conduct, type, kind);
      }
    }
    return kind;
  }

  /** Takes in the code of a class whose objects the function gets beside its input. */
  public void meet(Class<?> type) {
    if (!Values.isValueClass(type) && !conduct.hasMet(type)) {
      learn(CurrentRun.unrecorded(() -> conduct.meeting(type)));
      atStart = conduct;
    }
  }

  /** Notes the element of a row, which may well need nothing of the input. */
  public void noteRow(Recording recording, @Nullable Object element) {
    if (element != null
        && !Values.isValue(element)
        && (conduct.compares() || conduct.callsUnknownCode())) {
      recording.expose(element);
    }
    if (!conduct.callsUnknownCode()) {
      recording.inputs().forEach(Node::dependOnClass);
    }
  }

  private Kind choose(Class<?> type) {
    Kind usual = Kinds.of(type);
    if (usual == RunKinds.STAND_IN || (usual == Kind.VALUE && !Enum.class.isAssignableFrom(type))) {
      return usual;
    }
    learn(CurrentRun.unrecorded(() -> conduct.meeting(type)));
    if (conduct.isVague()
        && (AgentStatus.seesHandOffs()
            || ((conduct.needsAgent() || mayBeFitted(usual, type)) && Kinds.getAgent()))) {
      learn(CurrentRun.unrecorded(conduct::refreshed));
    }
    return usual == Kind.VALUE ? usual : fit(usual, type);
  }

  @Override
  public boolean mayHaveUnseenHelpers(boolean withAgent) {
    return conduct.mayHaveUnseenHelpers(withAgent);
  }

  /** Why a class counts by identity for this function, if it does. */
  public @Nullable String identityReason(Class<?> type) {
    String reason = fit(Kinds.of(type), type).possibleIdentityReason();
    return reason == null ? UnseenUses.identityReason(conduct, type) : reason;
  }

  /** Whether the function may tell an object that it has built from a copy. */
  boolean mayTellFromCopy(Class<?> type) {
    return conduct.of(type).identityReason() != null;
  }

  /** Remembers what was learned, now that it has proved to help. */
  public void succeeded() {
    if (!learned.isEmpty()) {
      lessons.add(learned);
    }
  }

  /** Whether an attempt that has only read fields would stand as it is. */
  public boolean hasNothingToJudge() {
    return conduct == atStart && conduct.isPlain();
  }

  /** Judges an attempt that threw. */
  public boolean mustRepeat(Recording recording, Throwable thrown) {
    // A second attempt at each level of a recursion would take for ever.
    return !(thrown instanceof VirtualMachineError)
        && mustRepeat(recording, escapeBy(thrown), false);
  }

  /**
   * Judges an attempt, and if it stands adds the dependencies that no hook or stand-in could see.
   */
  public boolean mustRepeat(Recording recording, Escape escape, boolean plainResult) {
    if (conduct.mayBeOutdated()) {
      learn(CurrentRun.unrecorded(conduct::refreshed));
    }
    UnseenUses unseen = new UnseenUses(recording);
    learn(unseen.searchOrders(unseen.searchOriginals(conduct)));

    boolean outdated = conduct != atStart && !recording.kinds().wouldBeChosenAgain();
    atStart = conduct;
    int before = learned.size();
    recording.standIns().abandoned().forEach(this::leaveOut);
    if (escape != Escape.NOWHERE || unseen.sawOriginals()) {
      for (Node node : recording.nodesOfStandIns()) {
        if (escape == Escape.INTO_EXCEPTION
            || (escape == Escape.TO_CODE && node.failsCasts())
            || unseen.mayHaveMetOriginal(node, conduct)) {
          leaveOut(node);
        }
      }
    }
    if (outdated || learned.size() > before) {
      return true;
    }
    unseen.addDependencies(conduct, plainResult);
    if (conduct.reflects() && !plainResult) {
      recording.keepsObjects = true;
    }
    return false;
  }

  private Kind fit(Kind usual, Class<?> type) {
    String reason =
        conduct.doesAnything() ? conduct.whyAnything() : conduct.of(type).identityReason();
    if (reason != null && type != Optional.class) {
      return new IdentityKind(reason);
    }
    Kind kind = learned.getOrDefault(type, lessons.kinds.get(type));
    return kind == null ? usual.fittedTo(conduct, type) : kind;
  }

  /**
   * Whether the conduct costs the class anything. For a proxy, fitting may itself bring the agent.
   */
  private boolean mayBeFitted(Kind usual, Class<?> type) {
    return usual != Kind.VALUE && usual.identityReason() == null && !fit(usual, type).isLike(usual);
  }

  private void learn(Conduct wider) {
    if (wider != conduct) {
      conduct = wider;
      lessons.keep(wider);
    }
  }

  private Escape escapeBy(Throwable thrown) {
    List<Throwable> causes =
        Stream.iterate(thrown, Objects::nonNull, Throwable::getCause).limit(MOST_CAUSES).toList();
    if (causes.stream().anyMatch(Attempts::mayCarryState)) {
      return Escape.INTO_EXCEPTION;
    }
    return conduct.callsUnknownCode()
            || causes.stream()
                .anyMatch(
                    cause ->
                        cause instanceof ClassCastException || cause instanceof ArrayStoreException)
        ? Escape.TO_CODE
        : Escape.NOWHERE;
  }

  static boolean mayCarryState(Throwable thrown) {
    return Stream.<Class<?>>iterate(
            thrown.getClass(), type -> !Access.isJdk(type), Class::getSuperclass)
        .flatMap(type -> Fields.declaredBy(type).stream())
        .anyMatch(field -> !Values.holdsOnlyValues(field.getType()));
  }

  private void leaveOut(Node node) {
    Class<?> type = node.original().getClass();
    if (!learned.containsKey(type)) {
      learned = new HashMap<>(learned);
      learned.put(type, Kinds.of(type).withoutStandIns());
    }
  }
}
