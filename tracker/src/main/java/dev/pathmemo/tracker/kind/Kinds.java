package dev.pathmemo.tracker.kind;

import dev.pathmemo.tracker.code.Summary;
import dev.pathmemo.tracker.recording.CurrentRun;
import dev.pathmemo.tracker.recording.IdentityKind;
import dev.pathmemo.tracker.recording.Kind;
import dev.pathmemo.tracker.recording.RunKinds;
import dev.pathmemo.tracker.reflect.ClassCache;
import dev.pathmemo.tracker.reflect.Diagnostics;
import dev.pathmemo.tracker.reflect.Headroom;
import dev.pathmemo.tracker.reflect.Values;
import dev.pathmemo.tracker.standin.StandIn;
import dev.pathmemo.tracker.weaving.AgentStatus;
import dev.pathmemo.tracker.weaving.Program;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Decides the kind of each class. The first candidate that accepts the class wins. */
public final class Kinds {
  private static final Kind OPAQUE =
      new IdentityKind(
          "reads of this class cannot be seen. Keep the same instance while it is unchanged, or use a record, a List, a Set or a Map");

  private static final List<Function<Class<?>, @Nullable Kind>> CANDIDATES =
      List.of(
          type -> Values.isValueClass(type) ? Kind.VALUE : null,
          type -> StandIn.class.isAssignableFrom(type) ? RunKinds.STAND_IN : null,
          CollectionKind::find,
          WrapperKind::find,
          ProxyKind::find,
          WovenKind::find);

  private static final ClassCache<Kind> OF_CLASS =
      new ClassCache<>(type -> CurrentRun.unrecorded(() -> decide(type)));

  private Kinds() {}

  public static Kind of(Class<?> type) {
    return OF_CLASS.get(type);
  }

  /** Gets an agent for precision's sake, if this JVM may have one. Returns whether it has. */
  public static boolean getAgent() {
    return (Program.isWovenInTheBuild() && !AgentStatus.wasGiven())
        ? AgentStatus.isConnected()
        : Weavings.connect();
  }

  /** Whether a function may get stand-ins of a class. */
  static boolean mayImitate(Class<?> type, Class<?> standIn, Summary summary) {
    // A woven object inside what escapes may be tracked on another path, and give out stand-ins.
    return summary.cannotTell(type, standIn)
        && !(summary.letsOutHolderOf(type)
            && (Weavings.mayConnect() || summary.hasMetAny(WovenKind::isPrewoven)));
  }

  private static Kind decide(Class<?> type) {
    Headroom.check();
    try {
      for (Function<Class<?>, @Nullable Kind> candidate : CANDIDATES) {
        Kind kind = candidate.apply(type);
        if (kind != null) {
          return kind;
        }
      }
      return OPAQUE;
    } catch (LinkageError | TypeNotPresentException e) {
      return warn(type, "it refers to a class that cannot be loaded (" + e + ")");
    }
  }

  /** Falls back to identity for a class that should have been tracked, and logs why. */
  static Kind warn(Class<?> type, String reasonAndFix) {
    Diagnostics.comparedByIdentity(type, reasonAndFix);
    return new IdentityKind(reasonAndFix);
  }
}
