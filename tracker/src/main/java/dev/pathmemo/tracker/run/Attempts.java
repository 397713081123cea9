package dev.pathmemo.tracker.run;

import dev.pathmemo.tracker.graph.Search;
import dev.pathmemo.tracker.kind.Kinds;
import dev.pathmemo.tracker.recording.IdentityKind;
import dev.pathmemo.tracker.recording.Kind;
import dev.pathmemo.tracker.recording.Node;
import dev.pathmemo.tracker.recording.Recording;
import dev.pathmemo.tracker.recording.StandIns;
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
public final class Attempts {
  private static final int MOST_CAUSES = 16;
  private static final String FIX = ". Run with -Dpathmemo.weaving=always";

  /** The classes for which earlier calls have shown that the function cannot be given stand-ins. */
  private final Map<Class<?>, Kind> known;

  private Map<Class<?>, Kind> learned = Map.of();
  private List<Object> rawInputs = List.of();
  private boolean changed;

  public Attempts(Map<Class<?>, Kind> known) {
    this.known = known;
  }

  public Kind kindOf(Class<?> type) {
    Kind kind = learned.getOrDefault(type, known.get(type));
    return kind == null ? Kinds.of(type) : kind;
  }

  /** Arguments to pass as they are. Not remembered: another call may well read them. */
  public List<Object> rawInputs() {
    return rawInputs;
  }

  /** Remembers what was learned, now that it has proved to help. */
  public void succeeded() {
    learned.forEach(known::put);
  }

  /** Judges an attempt that threw. */
  public boolean mustRepeat(Recording recording, Throwable thrown) {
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
      leaveOutProxies(recording, "an exception could keep a proxy");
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
  public boolean mustRepeat(Recording recording, boolean resultIsOpaque) {
    changed = false;
    if (recording.standIns().all().isEmpty()) {
      return false;
    }
    noteFailure(recording);
    if (!changed) {
      noteUnread(recording);
      noteMixing(recording);
    }
    if (resultIsOpaque) {
      leaveOutProxies(
          recording, "the result holds a lambda, stream or future, which could keep a proxy");
    }
    return changed;
  }

  private void leaveOutProxies(Recording recording, String reason) {
    for (Node node : recording.standIns().all()) {
      if (node.isProxy()) {
        leaveOut(node, reason);
      }
    }
  }

  private void noteFailure(Recording recording) {
    StandIns.Failure failure = recording.standIns().failure();
    if (failure != null) {
      leaveOut(failure.node(), failure.reason());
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
        for (Node node : recording.standIns().all()) {
          if (message == null
              || message.contains(Objects.requireNonNull(node.standIn()).getClass().getName())) {
            Class<?> type = node.original().getClass();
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
    for (Node node : recording.standIns().all()) {
      if (node.invitesClassTests() && !node.wasUsed()) {
        if (recording.inputs().contains(node)) {
          rawInputs = new ArrayList<>(rawInputs);
          rawInputs.add(node.original());
          changed = true;
        } else {
          leaveOut(node, "one was reached but not read, so a proxy may have been compared unseen");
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
    Map<Class<?>, Node> proxied = new HashMap<>();
    // Nothing inside a sole input can equal that input.
    Node sole = recording.inputs().size() == 1 ? recording.inputs().get(0) : null;
    for (Node node : recording.standIns().all()) {
      if (node.isProxy() && node != sole) {
        proxied.put(node.original().getClass(), node);
      }
    }
    Search search =
        new Search() {
          @Override
          protected boolean enter(Object object) {
            Node node = proxied.remove(object.getClass());
            if (node != null) {
              leaveOut(
                  node, "the function also sees originals of it, which do not equal their proxies");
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

  private void leaveOut(Node node, String reason) {
    Class<?> type = node.original().getClass();
    learn(
        type,
        () -> node.isProxy() ? new IdentityKind(reason + FIX) : Kinds.of(type).withoutStandIns());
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
