package dev.pathmemo.tracker.code;

import dev.pathmemo.tracker.code.Use.What;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Future;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * What a library's method may do with its operands, judged by its name and its types. The JDK,
 * Vavr, Guava, Kotlin and the other collection libraries name such things much alike. A rule that
 * matches too much costs only precision.
 */
final class LibraryCalls {
  private static final Pattern COMPARES =
      Pattern.compile(
          "(?i).*(equal|hash|contains|indexOf|distinct|unique|remove|retain|minus|without|disjoint"
              + "|frequency|union|intersect|diff|subtract|startsWith|endsWith|occurrences|intern).*"
              + "|eq|is|isIn|in|search|replace(First|All)?|count|corresponds|\\$|mismatch");

  /** Those that file the results of a function, or else the elements, under their hash. */
  private static final Pattern GROUPS =
      Pattern.compile(
          "(?i)(group|associate|arrangeBy|index$|countBy|toCollection|to.*(set|map|bag|table)).*");

  private static final Pattern KEYED =
      Pattern.compile(".*([sS]et|[mM]ap|Table|Bag|Cache|Hashtable)(s|sKt|Iterable|N|12?)?(\\$.*)?");

  /** Methods of a set or a map that take no key. */
  private static final Pattern KEYLESS =
      Pattern.compile(
          "unmodifiable.*|forEach|filter.*|reject.*|mapValues|fold.*|reduce.*|exists|forAll|find|toArray|comparingBy.*|setValue|entry");

  private static final Pattern SAME_ELEMENTS =
      Pattern.compile(
          "filter|sorted|limit|skip|peek|distinct|(take|drop)While|parallel|sequential|unordered|toList");

  private static final Pattern REFLECTS =
      Pattern.compile(
          "java\\.lang\\.reflect\\.Field|java\\.lang\\.invoke\\.(Method|Var)Handle"
              + "|java\\.io\\.ObjectOutput.*|java\\.beans\\..*|.*\\.Unsafe|kotlin\\.reflect\\..*");

  private static final Pattern OTHER_THREADS =
      Pattern.compile(
          ".*(\\.concurrent\\.|\\.coroutines\\.|\\.eventbus\\.|\\.benmanes\\.).*|java\\.lang\\.Thread(\\$.*)?|java\\.util\\.Timer|java(x|fx|\\.awt)\\..*");

  private static final Pattern WAITS =
      Pattern.compile(
          "wait|(await|acquire|tryAcquire|take|park|join|arriveAndAwait).*|poll|exchange|sleep|yield|onSpinWait");

  /** Marks a collector that makes a new collection, which is therefore no part of the state. */
  private enum Collects {
    ELEMENTS,
    BY_HASH
  }

  private LibraryCalls() {}

  /** Carries the type of a stream's elements along, since erasure hides it from the bytecode. */
  static Operand refine(Invocation call, Operand result) {
    Operand function = call.function();
    if (call.name().equals("requireNonNull")) {
      return call.subject();
    }
    if (call.owner() == Collectors.class
        && call.name().matches("to[A-Z].*|grouping.*|partitioningBy")) {
      return result.readFrom(hashesElements(call) ? Collects.BY_HASH : Collects.ELEMENTS);
    }
    if (call.name().equals("toArray")
        || (call.name().equals("collect")
            && call.arguments().stream()
                .anyMatch(argument -> argument.source instanceof Collects))) {
      return Operand.of(result.type, Operand.Origin.BUILT);
    }
    if (function != null && call.name().matches("map|mapToObj|mapNotNull")) {
      return result.yielding(function.yields);
    }
    return SAME_ELEMENTS.matcher(call.name()).matches() && call.owner() != Collectors.class
        ? result.yielding(call.subject().yields)
        : result;
  }

  static void note(Invocation call, Effects effects) {
    noteClassTests(call, effects);
    noteEquality(call, effects);
    noteThreads(call, effects);
    String owner = call.owner().getName();
    if (REFLECTS.matcher(owner).matches()) {
      call.arguments().forEach(argument -> effects.add(What.REFLECTION, argument));
    }
    if (owner.matches("java.lang.reflect.(Method|Constructor|InvocationHandler)")
        && call.name().matches("invoke|newInstance")) {
      effects.add(What.UNKNOWN_CALL);
    }
    if (call.returned() == String.class
        || Appendable.class.isAssignableFrom(call.owner())
        || owner.matches(".*(Log|Error|Exception|Preconditions).*")) {
      call.operands().forEach(operand -> effects.add(What.PRINT, operand));
    } else if (!Types.isFunction(call.owner())
        && !owner.matches("java.util.Objects|.*Intrinsics")) {
      call.arguments().forEach(argument -> effects.add(What.STORE, argument));
    }
  }

  private static void noteClassTests(Invocation call, Effects effects) {
    if (call.name().equals("getClass") && call.subject().mayBeState()) {
      effects.add(What.GET_CLASS, call.subject());
    } else if (call.owner() == Class.class
        ? call.name().matches("isInstance|cast") && call.hasState()
        : call.name()
            .matches("(?i).*(instances?Of|IsInstance|checked(List|Set|Map|Collection)).*")) {
      effects.add(What.DYNAMIC_CLASS_TEST);
    } else if (call.owner().getName().endsWith(".Patterns")) {
      // A library's patterns test for its own concrete classes.
      effects.uses.add(Use.of(What.GET_CLASS, Iterable.class));
    }
  }

  private static void noteEquality(Invocation call, Effects effects) {
    String name = call.name();
    if (name.matches("identityHashCode|toIdentityString|(weak)?[cC]ompareAnd.*")) {
      call.arguments().forEach(argument -> effects.add(What.IDENTITY, argument));
      return;
    }
    if (call.owner() == IdentityHashMap.class || name.matches("newIdentity.*|weakKeys")) {
      effects.add(What.OWN_KEYS);
    }
    Operand function = call.function();
    if (call.arguments().stream().anyMatch(argument -> argument.source == Collects.BY_HASH)) {
      compareYields(call.owner() == Collectors.class ? null : call.subject(), effects);
    } else if (GROUPS.matcher(name).matches() || name.matches("distinct.*")) {
      if (call.owner() != Collectors.class || !hashesElements(call)) {
        compareYields(
            function == null || name.equals("toCollection") ? call.subject() : function, effects);
      }
    } else if (isKeyed(call.owner())
        && !KEYLESS.matcher(name).matches()
        && !name.matches("equals|hashCode|containsValue")) {
      noteKeys(call, effects);
    } else if (COMPARES.matcher(name).matches()) {
      noteCompared(call, effects);
    } else if (isKeyed(call.returned())
        && call.receiver() == null
        && !KEYLESS.matcher(name).matches()) {
      call.arguments().forEach(argument -> effects.add(What.EQUALITY, argument));
    }
  }

  private static void noteKeys(Invocation call, Effects effects) {
    List<Operand> arguments = call.arguments();
    boolean pairs = call.owner().getName().endsWith("Map") && call.name().equals("of");
    // Beside a key, a method of a map takes a value or a function.
    boolean onlyFirst =
        call.receiver() != null
            && call.owner().getName().matches(".*Map(\\$.*)?")
            && !call.name().matches("remove|replace");
    for (int i = 0;
        i < (onlyFirst ? Math.min(1, arguments.size()) : arguments.size());
        i += pairs ? 2 : 1) {
      Operand key = arguments.get(i);
      if (Types.isFunction(key.type)) {
        compareYields(
            key.type == Comparator.class ? Operand.NULL.yielding(Void.class) : key, effects);
      } else if (key.origin != Operand.Origin.PLAIN) {
        effects.uses.add(Use.of(What.EQUALITY, key.type));
      } else if (key.type != Void.class && !key.type.isEnum()) {
        effects.add(What.VALUE_LOOKUP);
      }
    }
  }

  private static void noteCompared(Invocation call, Effects effects) {
    List<Operand> sides = call.operands().stream().filter(o -> !Types.isFunction(o.type)).toList();
    // What is compared with a plain value, or searched for one, is never found equal to state.
    boolean withValue =
        call.name().matches("equals|areEqual|contains|indexOf|lastIndexOf|remove")
            && sides.size() == 2
            && sides.stream().anyMatch(side -> side.origin == Operand.Origin.PLAIN);
    if (withValue) {
      effects.add(What.VALUE_LOOKUP);
    } else if (call.function() == null && !(call.name().equals("count") && sides.size() == 1)) {
      boolean searches =
          call.name().matches("contains|indexOf|lastIndexOf|remove") && sides.size() == 2;
      sides.stream()
          .skip(searches ? 1 : 0)
          .filter(side -> side.origin != Operand.Origin.PLAIN)
          .forEach(side -> effects.uses.add(Use.of(What.EQUALITY, side.type)));
    }
  }

  private static void compareYields(@Nullable Operand source, Effects effects) {
    Class<?> type = source == null ? Object.class : source.yields;
    if (!Types.isPlain(type)) {
      effects.uses.add(Use.of(What.EQUALITY, type));
    }
  }

  /**
   * Whether a method of {@code Collectors} hashes the elements of the stream that it is given to.
   */
  private static boolean hashesElements(Invocation call) {
    return call.name().matches("to.*Set|toCollection");
  }

  private static boolean isKeyed(Class<?> type) {
    return type != Map.Entry.class
        && (Map.class.isAssignableFrom(type)
            || Set.class.isAssignableFrom(type)
            || KEYED.matcher(type.getName()).matches());
  }

  private static void noteThreads(Invocation call, Effects effects) {
    String owner = call.owner().getName();
    boolean threaded = OTHER_THREADS.matcher(owner).matches();
    boolean passesState = call.arguments().stream().anyMatch(Operand::mayHoldState);
    if ((threaded && passesState)
        || call.name().matches("(?i).*parallel.*|fork|invoke|start|asParallel")
        || call.owner() == StreamSupport.class) {
      effects.add(What.HAND_OFF);
    }
    boolean shares =
        threaded
            && owner.matches(".*(AtomicReference|Map).*")
            && !call.name().matches("get|contains.*");
    if (shares && call.arguments().stream().anyMatch(Operand::mayBeState)) {
      effects.add(What.PUBLICATION);
    }
    if ((threaded || call.owner() == Object.class)
        && (WAITS.matcher(call.name()).matches() || Future.class.isAssignableFrom(call.owner()))) {
      effects.add(What.WAIT);
    }
  }
}
