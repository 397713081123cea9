package dev.pathmemo.tracker.code;

import dev.pathmemo.tracker.code.Conduct.Treatment;
import dev.pathmemo.tracker.code.Use.What;
import dev.pathmemo.tracker.library.Libraries;
import dev.pathmemo.tracker.standin.StandIn;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All the uses in a function's reach, and what they mean for the objects of one class. */
final class Uses {
  private final Map<What, List<Use>> uses = new EnumMap<>(What.class);
  private final Map<Use, String> places;

  Uses(Reach reach) {
    reach.uses.forEach(use -> uses.computeIfAbsent(use.what(), what -> new ArrayList<>()).add(use));
    places = reach.places;
  }

  boolean has(What what) {
    return uses.containsKey(what);
  }

  Stream<Use> all(What what) {
    return uses.getOrDefault(what, List.of()).stream();
  }

  boolean compare() {
    return has(What.IDENTITY) || has(What.EQUALITY);
  }

  Treatment treatmentOf(Class<?> type) {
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
    } else if (treatment.reflected() && (compare() || has(What.SHARING))) {
      // What reflection fetches is on no path, so a comparison with it could not be repeated.
      reason = treatment.whyReflected();
    } else {
      return treatment;
    }
    return new Treatment(
        reason,
        treatment.comparedWith(),
        treatment.equatedIn(),
        treatment.reflectedIn(),
        treatment.printedIn());
  }

  private @Nullable String placeOf(What what, Predicate<Use> test) {
    return all(what)
        .filter(test)
        .map(use -> places.getOrDefault(use, "the function"))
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

  /** Whether a class test, reflection or {@code ==} would answer differently for a stand-in. */
  boolean canTell(Treatment treatment, Class<?> type, Class<?> standIn) {
    Stream<Use> tests =
        has(What.DYNAMIC_CLASS_TEST)
            ? Stream.concat(all(What.CLASS_TEST), all(What.CLASS_LITERAL))
            : all(What.CLASS_TEST);
    return treatment.identityReason() != null
        // A serializer calls accessors too, and then looks into what their hooks hand it.
        || all(What.REFLECTION).anyMatch(use -> Types.mayHold(use.type(), type))
        || !treatment.comparedWith().isEmpty()
        || all(What.CLASS_TEST).anyMatch(use -> HandedOut.mayFail(use, type))
        || all(What.GET_CLASS)
            .anyMatch(use -> use.type().isAssignableFrom(type) || HandedOut.mayShowClass(use, type))
        || tests
            .filter(use -> use.type().isAssignableFrom(type) && use.other() != StandIn.class)
            .anyMatch(
                use -> use.other().isAssignableFrom(type) != use.other().isAssignableFrom(standIn));
  }
}
