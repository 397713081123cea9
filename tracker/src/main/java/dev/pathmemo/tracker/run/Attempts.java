package dev.pathmemo.tracker.run;

import dev.pathmemo.tracker.graph.Search;
import dev.pathmemo.tracker.kind.Kinds;
import dev.pathmemo.tracker.recording.IdentityKind;
import dev.pathmemo.tracker.recording.Imitation;
import dev.pathmemo.tracker.recording.Imitations;
import dev.pathmemo.tracker.recording.Kind;
import dev.pathmemo.tracker.recording.Node;
import dev.pathmemo.tracker.recording.Recording;
import dev.pathmemo.tracker.reflect.Access;
import dev.pathmemo.tracker.reflect.Fields;
import dev.pathmemo.tracker.reflect.Values;
import dev.pathmemo.tracker.standin.StandIn;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Judges the attempts at one call: whether a stand-in may have made the function behave
 * differently, and which to leave out of the next attempt. Each verdict leaves out more, so the
 * attempts end.
 */
final class Attempts {
  private static final int MOST_CAUSES = 16;
  private static final String FIX = ". Run with -Dpathmemo.weaving=always";

  private final Downgrades known;
  private Map<Class<?>, Kind> learned = Map.of();
  private List<Object> rawInputs = List.of();
  private boolean changed;

  Attempts(Downgrades known) {
    this.known = known;
  }

  Kind kindOf(Class<?> type) {
    Kind kind = learned.get(type);
    return kind == null ? known.kindOf(type) : kind;
  }

  /** Arguments to pass as they are. Not remembered: another call may well read them. */
  List<Object> rawInputs() {
    return rawInputs;
  }

  /** Remembers what was learned, now that it has proved to help. */
  void succeeded() {
    if (!learned.isEmpty()) {
      known.addAll(learned);
    }
  }

  /** Judges an attempt that threw. */
  boolean mustRepeat(Recording recording, Throwable thrown) {
    changed = false;
    noteFailure(recording);
    if (!changed) {
      noteFailedCasts(recording, thrown);
    }
    if (!changed) {
      noteUnread(recording);
      noteMixing(recording);
    }
    if (!changed && mayCarryState(thrown)) {
      downgradeProxies(recording, "an exception could keep a proxy");
    }
    return changed;
  }

  private static boolean mayCarryState(Throwable thrown) {
    return Stream.iterate(thrown, Objects::nonNull, Throwable::getCause)
        .limit(MOST_CAUSES)
        .flatMap(
            cause ->
                Stream.<Class<?>>iterate(
                    cause.getClass(), type -> !Access.isJdk(type), Class::getSuperclass))
        .flatMap(type -> Fields.declaredBy(type).stream())
        .anyMatch(field -> !Values.holdsOnlyValues(field.getType()));
  }

  /** Judges an attempt that returned. */
  boolean mustRepeat(Recording recording, boolean resultIsOpaque) {
    changed = false;
    if (recording.imitations().all().isEmpty()) {
      return false;
    }
    noteFailure(recording);
    if (!changed) {
      noteUnread(recording);
      noteMixing(recording);
    }
    if (resultIsOpaque) {
      downgradeProxies(
          recording, "the result holds a lambda, stream or future, which could keep a proxy");
    }
    return changed;
  }

  private void downgradeProxies(Recording recording, String reason) {
    for (Imitation imitation : recording.imitations().all()) {
      if (imitation.isUnequalToOriginal()) {
        downgrade(imitation, reason);
      }
    }
  }

  private void noteFailure(Recording recording) {
    Imitations.Failure failure = recording.imitations().failure();
    if (failure != null) {
      downgrade(failure.imitation(), failure.reason());
    }
  }

  /** The JVM names the class in a failed cast or array store, unless it has optimised that away. */
  private void noteFailedCasts(Recording recording, Throwable thrown) {
    Throwable cause = thrown;
    for (int i = 0; cause != null && i < MOST_CAUSES; i++, cause = cause.getCause()) {
      String message = cause.getMessage();
      boolean nameless =
          message == null
              && (cause instanceof ClassCastException || cause instanceof ArrayStoreException);
      if (nameless || (message != null && message.contains("athmemo"))) {
        for (Imitation imitation : recording.imitations().all()) {
          if (message == null || message.contains(imitation.standIn().getClass().getName())) {
            Class<?> type = imitation.node().original().getClass();
            learn(type, () -> Kinds.of(type).withoutStandIns());
          }
        }
      }
    }
  }

  /**
   * A proxy that was never read may have gone into {@code ==}, {@code instanceof} or a real {@code
   * equals}.
   */
  private void noteUnread(Recording recording) {
    for (Imitation imitation : recording.imitations().all()) {
      if (imitation.invitesClassTests() && !imitation.node().wasUsed()) {
        if (recording.inputs().contains(imitation.node())) {
          rawInputs = new ArrayList<>(rawInputs);
          rawInputs.add(imitation.node().original());
          changed = true;
        } else {
          downgrade(
              imitation, "one was reached but not read, so a proxy may have been compared unseen");
        }
      }
    }
  }

  /** If the function can see originals of a class beside proxies of it, it may compare the two. */
  private void noteMixing(Recording recording) {
    List<Object> exposed = recording.exposed();
    if (exposed.isEmpty()) {
      return;
    }
    Map<Class<?>, Imitation> proxied = new HashMap<>();
    // Nothing inside a sole input can equal that input.
    Node sole = recording.inputs().size() == 1 ? recording.inputs().get(0) : null;
    for (Imitation imitation : recording.imitations().all()) {
      if (imitation.isUnequalToOriginal() && imitation.node() != sole) {
        proxied.put(imitation.node().original().getClass(), imitation);
      }
    }
    Search search =
        new Search() {
          @Override
          protected boolean enter(Object object) {
            Imitation imitation = proxied.remove(object.getClass());
            if (imitation != null) {
              downgrade(
                  imitation,
                  "the function also sees originals of it, which do not equal their proxies");
            }
            if (proxied.isEmpty()) {
              stop();
            }
            return !(object instanceof StandIn);
          }
        };
    for (int i = 0; i < exposed.size() && !proxied.isEmpty(); i++) {
      search.from(exposed.get(i));
    }
  }

  private void downgrade(Imitation imitation, String reason) {
    Class<?> type = imitation.node().original().getClass();
    learn(
        type,
        () ->
            imitation.isUnequalToOriginal()
                ? new IdentityKind(reason + FIX)
                : Kinds.of(type).withoutStandIns());
  }

  private void learn(Class<?> type, Supplier<Kind> kind) {
    if (!learned.containsKey(type)) {
      if (learned.isEmpty()) {
        learned = new HashMap<>();
      }
      learned.put(type, kind.get());
      changed = true;
    }
  }
}
