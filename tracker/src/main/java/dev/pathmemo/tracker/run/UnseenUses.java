package dev.pathmemo.tracker.run;

import dev.pathmemo.tracker.code.Conduct;
import dev.pathmemo.tracker.code.OwnRules;
import dev.pathmemo.tracker.graph.Search;
import dev.pathmemo.tracker.library.Libraries;
import dev.pathmemo.tracker.recording.CurrentRun;
import dev.pathmemo.tracker.recording.Node;
import dev.pathmemo.tracker.recording.Recording;
import dev.pathmemo.tracker.reflect.Fields;
import dev.pathmemo.tracker.standin.StandIn;
import dev.pathmemo.tracker.usage.OtherThanUsage;
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Adds to a finished run what its code may have learnt from the identity of objects, or by
 * reflection.
 *
 * <p>{@code Objects.equals} and most collections try {@code ==} before {@code equals}, so that no
 * hook hears of an object that is compared with itself. That can happen only if the function also
 * had it from elsewhere: from a constant, or from inside an original that it could see.
 */
final class UnseenUses {
  /** Past this many, any object is taken to be among the originals. */
  private static final int MOST_ORIGINALS = 10_000;

  private final Recording recording;

  /** The classes of the originals that the function could see and compare. */
  private Set<Class<?>> visible = Set.of();

  private boolean tooMany;

  UnseenUses(Recording recording) {
    this.recording = recording;
  }

  static @Nullable String identityReason(Conduct conduct, Class<?> type) {
    if (conduct.of(type).reflected()) {
      return conduct.of(type).whyReflected();
    }
    if (conduct.of(type).printedIn() != null && showsIdentity(type, conduct.of(type).equated())) {
      return "its text or hash code shows its identity, and may be asked for in "
          + conduct.of(type).printedIn()
          + ". Define toString and hashCode, or use a record";
    }
    return conduct.of(type).equated() && !hasOwnEquality(type)
        ? "it has no equals that goes by its fields alone, and may be compared or hashed in "
            + conduct.of(type).equatedIn()
            + ". Define equals and hashCode, or use a record"
        : null;
  }

  /** Returns the conduct with the comparators that may have been asked about a part. */
  Conduct searchOrders(Conduct known) {
    Conduct conduct = known;
    for (Object collection : known.equates() ? recording.collections() : List.of()) {
      conduct = conduct.seeingOrderOf(collection);
    }
    return conduct;
  }

  /**
   * Looks at the originals that the function could see, and returns the conduct with what they
   * tell.
   */
  Conduct searchOriginals(Conduct known) {
    if (recording.exposed().isEmpty() && !known.reflects()) {
      return known;
    }
    boolean compares = known.equates() || known.callsUnknownCode();
    boolean meets = known.makesOpenCalls() || known.reflects();
    visible = new HashSet<>();
    var search =
        new Search() {
          Conduct conduct = known;
          int count;

          @Override
          protected boolean enter(Object object) {
            if (object instanceof StandIn) {
              return false;
            }
            conduct = conduct.seeing(object).seeingOrderOf(object);
            if (meets) {
              meet(object.getClass());
            }
            if (!compares) {
              return meets && ++count < MOST_ORIGINALS;
            }
            visible.add(object.getClass());
            if (recording.hasReached(object) && conduct.of(object.getClass()).equated()) {
              Objects.requireNonNull(recording.nodeOf(object)).dependOnContent();
            }
            if (++count == MOST_ORIGINALS) {
              tooMany = true;
              stop();
            }
            return true;
          }

          /** The search does not enter an enum's constant, which is a plain value. */
          @Override
          @SuppressWarnings("GetClassOnEnum") // A constant's own body is what is wanted.
          protected void leave(Object object, @Nullable Object[] parts) {
            for (int i = 0; meets && i < parts.length; i++) {
              if (parts[i] instanceof Enum<?> constant) {
                meet(constant.getClass());
              }
            }
          }

          /** No hook or stand-in has shown the run what lies inside an original. */
          private void meet(Class<?> type) {
            Conduct before = conduct;
            if (!before.hasMet(type)) {
              conduct = CurrentRun.unrecorded(() -> before.meeting(type));
            }
          }
        };
    for (Object original : originalsInSightOf(known)) {
      try {
        search.from(original);
      } catch (ConcurrentModificationException | IndexOutOfBoundsException changedByAnotherThread) {
        tooMany = true;
      }
    }
    tooMany |= search.metOpaque();
    // New code may compare what this search has passed over.
    return meets && search.conduct != known ? searchOriginals(search.conduct) : search.conduct;
  }

  /** Reflection gets what lies inside an object as it is, and a serializer may call its code. */
  private List<Object> originalsInSightOf(Conduct conduct) {
    List<Object> originals = new ArrayList<>(recording.exposed());
    for (int number = 1; conduct.reflects() && number <= recording.highestNumber(); number++) {
      Object object = recording.objectAt(number);
      if (object != null && conduct.of(object.getClass()).reflected()) {
        originals.add(object);
      }
    }
    return originals;
  }

  boolean sawOriginals() {
    return !visible.isEmpty();
  }

  /** Whether a proxy may have been compared with an original, which does not equal it. */
  boolean mayHaveMetOriginal(Node node, Conduct conduct) {
    Class<?> type = node.original().getClass();
    // Nothing inside a sole input can equal that input.
    return node.isProxy()
        && (tooMany || visible.contains(type))
        && (conduct.of(type).equated() || conduct.callsUnknownCode())
        && !recording.inputs().equals(List.of(node));
  }

  /** A result that is no plain value may hold what reflection fetched from the state. */
  void addDependencies(Conduct conduct, boolean plainResult) {
    if (!conduct.compares() && !conduct.reflects() && !conduct.prints()) {
      return;
    }
    Map<Class<?>, Rule> rules = new HashMap<>();
    Rule rule = null;
    for (int number = 1; number <= recording.highestNumber(); number++) {
      Object object = recording.objectAt(number);
      if (object == null) {
        continue;
      }
      if (rule == null || rule.type != object.getClass()) {
        rule =
            rules.computeIfAbsent(object.getClass(), type -> new Rule(type, conduct, plainResult));
      }
      rule.apply(number, object);
    }
  }

  private static boolean hasOwnEquality(Class<?> type) {
    Fields fields = Fields.of(type);
    return fields == null
        || Libraries.container(type) != null
        || (fields.belongToValueObject() && OwnRules.equalsGoesByContent(type));
  }

  private static boolean isValueObject(Class<?> type) {
    Fields fields = Fields.of(type);
    return fields != null && fields.belongToValueObject();
  }

  private static boolean showsIdentity(Class<?> type, boolean mayBeHashed) {
    try {
      return !hasOwnEquality(type)
          && (mayBeHashed || type.getMethod("toString").getDeclaringClass() == Object.class);
    } catch (NoSuchMethodException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  /** What the objects of one class depend on. */
  private final class Rule {
    private final Class<?> type;
    private final Conduct conduct;
    private final boolean equated;
    private final boolean reflected;
    private final boolean equalOnlyToItself;
    private final @Nullable OtherThanUsage otherThan;
    private boolean byIdentity;
    private int first;

    Rule(Class<?> type, Conduct conduct, boolean plainResult) {
      Conduct.Treatment treatment = conduct.of(type);
      List<Object> constants =
          treatment.comparedWith().stream()
              .map(Conduct::valueOf)
              .flatMap(Optional::stream)
              .toList();
      this.type = type;
      this.conduct = conduct;
      this.equated = treatment.equated();
      this.equalOnlyToItself = equated && !hasOwnEquality(type);
      this.otherThan = constants.isEmpty() ? null : new OtherThanUsage(constants);
      this.reflected = treatment.reflected();
      this.byIdentity =
          (reflected && !plainResult)
              || (treatment.printedIn() != null && showsIdentity(type, equated))
              || constants.size() < treatment.comparedWith().size()
              // A view takes a value object for a key that any copy of it could replace.
              || (equalOnlyToItself
                  && (isValueObject(type)
                      || tooMany
                      || visible.contains(type)
                      || conduct.mayHaveOwn(type)));
    }

    void apply(int number, Object object) {
      // Two that are equal only to themselves may become one. One alone has nothing to differ from.
      if (equalOnlyToItself && first != 0) {
        byIdentity = true;
        recording.nodeAt(first).dependOnIdentity();
      }
      first = first == 0 ? number : first;
      if (byIdentity || (otherThan != null && otherThan.excludes(object))) {
        recording.nodeAt(number).dependOnIdentity();
      } else if ((otherThan != null || reflected || equated) && recording.wasUsed(number)) {
        if (otherThan != null) {
          recording.nodeAt(number).dependOn(otherThan);
        }
        if (reflected || (equated && (conduct.mayHold(object) || (tooMany && !isInput(number))))) {
          recording.nodeAt(number).dependOnContent();
        }
      }
    }

    private boolean isInput(int number) {
      return recording.inputs().equals(List.of(recording.nodeAt(number)));
    }
  }
}
