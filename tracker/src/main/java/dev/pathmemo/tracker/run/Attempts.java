package dev.pathmemo.tracker.run;

import dev.pathmemo.tracker.code.Summary;
import dev.pathmemo.tracker.kind.Kinds;
import dev.pathmemo.tracker.kind.PlainCollectionKind;
import dev.pathmemo.tracker.recording.CurrentRun;
import dev.pathmemo.tracker.recording.IdentityKind;
import dev.pathmemo.tracker.recording.Kind;
import dev.pathmemo.tracker.recording.Node;
import dev.pathmemo.tracker.recording.Recording;
import dev.pathmemo.tracker.recording.RunKinds;
import dev.pathmemo.tracker.reflect.ExactValues;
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
 * The attempts at one call. How each class is tracked is decided before each, from the function's
 * {@link Summary}. A further attempt is needed only if the run brings new code to light, or lets a
 * stand-in go where no code is read. Each leaves out more stand-ins, so the attempts end.
 */
public final class Attempts implements RunKinds.Chooser {
  private static final int MOST_CAUSES = 16;

  final Knowledge knowledge;
  private Summary summary;
  private Summary atStart;
  private Map<Class<?>, Kind> learned = Map.of();

  public Attempts(Knowledge knowledge) {
    this.knowledge = knowledge;
    this.summary = knowledge.summary();
    this.atStart = summary;
  }

  @Override
  public Kind kindOf(Class<?> type) {
    if (!learned.isEmpty()) {
      return choose(type);
    }
    Kind kind = knowledge.choicesUnder(summary).get(type);
    if (kind == null) {
      // That may widen the summary.
      kind = choose(type);
      knowledge.choicesUnder(summary).put(type, kind);
    }
    return kind;
  }

  /** Takes in the code of a class whose objects the function gets beside its input. */
  public void meet(Class<?> type) {
    learnOf(type);
    atStart = summary;
  }

  /** Ends a row's run. The function has seen its element, and may have read none of the input. */
  public void noteRow(Recording recording, @Nullable Object element) {
    if (element != null
        && !Values.isValue(element)
        && (summary.equates() || summary.makesOpenCalls())) {
      recording.expose(element);
    }
    recording.inputs().forEach(Node::dependOnClass);
  }

  private Kind choose(Class<?> type) {
    Kind usual = Kinds.of(type);
    if (usual == RunKinds.STAND_IN) {
      return usual;
    }
    learnOf(type);
    if (summary.lacksAgent()
        && (AgentStatus.isConnected() || (isCoarser(usual, type) && Kinds.getAgent()))) {
      learn(CurrentRun.unrecorded(summary::refreshed));
    }
    return usual == Kind.VALUE ? usual : fit(usual, type);
  }

  private void learnOf(Class<?> type) {
    Class<?> met = Originals.classToMeet(type);
    if (met != null && !summary.hasMet(met)) {
      learn(CurrentRun.unrecorded(() -> summary.meeting(List.of(met))));
    }
  }

  @Override
  public boolean mayCountByClass(Class<?> type) {
    // A library may have matched it by ==, and so never have called its equals.
    return !summary.equates() || !summary.of(type).equated();
  }

  @Override
  public @Nullable ExactValues exactValues() {
    return summary.exactValues();
  }

  /** Why a class counts by identity for this function, if it does. */
  public @Nullable String identityReason(Class<?> type) {
    String reason = fit(Kinds.of(type), type).possibleIdentityReason();
    return reason == null ? UnseenUses.identityReason(summary, type) : reason;
  }

  /** Whether the function may tell an object that it has built from a copy. */
  boolean mayTellFromCopy(Class<?> type) {
    return summary.mayCompareOwn(type);
  }

  /** Remembers what was learned, now that it has proved to help. */
  public void succeeded() {
    if (!learned.isEmpty()) {
      knowledge.add(learned);
    }
  }

  /** Whether an attempt that has only read fields would stand as it is. */
  public boolean hasNothingToJudge() {
    return summary == atStart
        && !summary.comparesOrPrints()
        && !summary.makesOpenCalls()
        && !summary.makesAssumptions();
  }

  /** Judges an attempt that threw. */
  public boolean mustRepeat(Recording recording, Throwable thrown) {
    // A second attempt at each level of a recursion would take for ever.
    return !(thrown instanceof VirtualMachineError) && mustRepeat(recording, isFailedCast(thrown));
  }

  /**
   * Judges an attempt, and if it stands adds the dependencies that no hook or stand-in could see.
   *
   * @param leaks whether stand-ins may have gone to code that casts them
   */
  public boolean mustRepeat(Recording recording, boolean leaks) {
    if (summary.mayBeOutdated()) {
      learn(CurrentRun.unrecorded(summary::refreshed));
    }
    Originals originals = new Originals(recording);
    learn(originals.search(summary));
    boolean outdated = summary != atStart && !recording.kinds().wouldBeChosenAgain();
    atStart = summary;

    int before = learned.size();
    recording.standIns().abandoned().forEach(this::leaveOut);
    if (leaks || originals.areInSight()) {
      for (Node node : recording.nodesOfStandIns()) {
        if ((leaks && node.failsCasts()) || mayHaveMetOriginal(node, originals, recording)) {
          leaveOut(node);
        }
      }
    }
    if (outdated || learned.size() > before) {
      return true;
    }
    UnseenUses.addTo(recording, summary, originals);
    return false;
  }

  /** No original equals a proxy, but nothing inside a sole input can equal that input. */
  private boolean mayHaveMetOriginal(Node node, Originals originals, Recording recording) {
    Class<?> type = node.original().getClass();
    return node.isProxy()
        && originals.mayInclude(type)
        && summary.of(type).equated()
        && !recording.inputs().equals(List.of(node));
  }

  private Kind fit(Kind usual, Class<?> type) {
    Summary.Treatment treatment = summary.of(type);
    String reason = type == Optional.class ? null : treatment.identityReason();
    if (reason != null && !treatment.onlyIfPlain()) {
      return new IdentityKind(reason);
    }
    Kind kind = learned.getOrDefault(type, knowledge.kinds.get(type));
    kind = kind == null ? usual.fittedTo(summary, type) : kind;
    return reason == null ? kind : new PlainCollectionKind(kind, reason);
  }

  /** Whether the summary makes a class's tracking less precise. Asking may attach the agent. */
  private boolean isCoarser(Kind usual, Class<?> type) {
    if (usual == Kind.VALUE || usual.identityReason() != null) {
      return false;
    }
    Kind fitted = fit(usual, type);
    return fitted.getClass() != usual.getClass()
        || (fitted != usual && fitted == usual.withoutStandIns());
  }

  private void learn(Summary wider) {
    if (wider != summary) {
      summary = wider;
      knowledge.keep(wider);
    }
  }

  /** A library may have cast a stand-in to a class of its own. */
  private static boolean isFailedCast(Throwable thrown) {
    return Stream.iterate(thrown, Objects::nonNull, Throwable::getCause)
        .limit(MOST_CAUSES)
        .anyMatch(
            cause -> cause instanceof ClassCastException || cause instanceof ArrayStoreException);
  }

  private void leaveOut(Node node) {
    Class<?> type = node.original().getClass();
    if (!learned.containsKey(type)) {
      learned = new HashMap<>(learned);
      learned.put(type, Kinds.of(type).withoutStandIns());
    }
  }
}
