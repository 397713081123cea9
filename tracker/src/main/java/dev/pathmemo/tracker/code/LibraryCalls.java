package dev.pathmemo.tracker.code;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.tracker.code.Use.What;
import dev.pathmemo.tracker.reflect.Access;
import java.util.Collections;
import java.util.IllegalFormatConversionException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.Spliterator;
import java.util.concurrent.Future;
import java.util.regex.Pattern;
import java.util.stream.StreamSupport;

/**
 * What a library's method may do with its operands, judged by its name and its types. The JDK,
 * Vavr, Guava, Kotlin and the other collection libraries name such things much alike. A rule that
 * matches too much costs only precision.
 */
final class LibraryCalls {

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

  private static final Pattern PUTS =
      Pattern.compile("(add|put|set|offer|push|compute|merge|replace).*");

  private LibraryCalls() {}

  static void note(Invocation call, Effects effects) {
    noteClassTests(call, effects);
    noteVavrArguments(call, effects);
    EqualityRules.note(call, effects);
    noteThreads(call, effects);
    String owner = call.owner().getName();
    if (REFLECTS.matcher(owner).matches()) {
      call.arguments().forEach(argument -> effects.add(What.REFLECTION, argument));
      Serializers.noteSharing(call, effects);
    }
    if (owner.matches("java.lang.reflect.(Method|Constructor|InvocationHandler)")
        && call.name().matches("invoke|newInstance")) {
      effects.add(What.UNKNOWN_CALL);
    }
    // What comes back out of these is taken for a constant, so its uses go unseen.
    if ((ThreadLocal.class.isAssignableFrom(call.owner()) && call.name().equals("set"))
        || (owner.startsWith("java.lang.ScopedValue") && call.name().equals("where"))) {
      if (call.arguments().get(call.arguments().size() - 1).mayHoldState()) {
        effects.add(What.IDENTITY);
      }
    }
    // These print objects that they are not given here. An exception may name any.
    if (call.name().matches("usingToString|toStringFunction|(to|mk)CharSeq")
        || (Throwable.class.isAssignableFrom(call.owner())
            && call.name().matches("get.*Message|toString"))) {
      effects.add(What.PRINT);
    }
    // A logger's text is not for the function to see.
    if (call.returned() == String.class || Appendable.class.isAssignableFrom(call.owner())) {
      noteText(call.operands(), effects);
    }
    call.arguments().stream()
        .filter(LibraryCalls::givesObjects)
        .forEach(function -> effects.uses.add(Use.of(What.STORE, function.yields)));
    if (call.returned() == String.class
        || Appendable.class.isAssignableFrom(call.owner())
        || call.name().matches("appendTo|format(To)?")
        || owner.matches(".*(Log|Error|Exception|Preconditions).*")) {
      (call.name().matches("toString|mkString") ? call.operands() : call.arguments())
          .forEach(operand -> effects.addToContent(What.PRINT, operand));
    } else if (call.name().equals("toArray")) {
      effects.uses.add(Use.of(What.STORE, call.subject().yields));
    } else if (!Types.isFunction(call.owner())
        && !owner.matches("java.util.Objects|.*Intrinsics")) {
      call.arguments().forEach(argument -> effects.add(What.STORE, argument));
    }
  }

  /** Notes operands that are turned into text for the function to see. */
  static void noteText(List<Operand> operands, Effects effects) {
    if (operands.stream().anyMatch(LibraryCalls::mayNameAStandIn)) {
      effects.add(What.GET_CLASS);
    }
  }

  /**
   * The message of a failed cast, store or format names the class, and that of a bad index varies
   * with it.
   */
  private static boolean mayNameAStandIn(Operand printed) {
    Class<?> type = printed.type;
    return type.getName().matches(".*vavr\\.(control\\.Try|concurrent\\.Future).*")
        || (Throwable.class.isAssignableFrom(type)
            && (type.isAssignableFrom(ClassCastException.class)
                || type.isAssignableFrom(IllegalFormatConversionException.class)
                || type == ArrayStoreException.class
                || IndexOutOfBoundsException.class.isAssignableFrom(type)));
  }

  /** Vavr takes over a set or map of its own class as it is, with its comparator and its order. */
  private static void noteVavrArguments(Invocation call, Effects effects) {
    String library = call.owner().getPackageName();
    if (!library.endsWith("vavr.collection")) {
      return;
    }
    for (String name : List.of(".Set", ".Map")) {
      Class<?> keyed = Types.load(library + name, call.owner());
      if (call.arguments().stream()
          .anyMatch(
              given ->
                  given.mayBeState()
                      && Iterable.class.isAssignableFrom(given.type)
                      && (given.type.isAssignableFrom(keyed)
                          || keyed.isAssignableFrom(given.type)))) {
        effects.uses.add(Use.of(What.GET_CLASS, keyed));
        // It joins two trees as they are shaped, which shows if their comparators differ.
        if (name.equals(".Set") && call.name().matches("union|intersect|diff")) {
          effects.uses.add(Use.of(What.IDENTITY, Types.load(library + ".TreeSet", call.owner())));
        }
      }
    }
  }

  /** The library may keep what such a function returns, as it may keep an argument. */
  private static boolean givesObjects(Operand argument) {
    return Types.isFunction(argument.type)
        && !Types.isPlain(argument.yields)
        && !ElementTypes.IDENTITY.equals(argument.source)
        && !argument.type.getName().matches(".*(Predicate|Comparator|Consumer|Runnable)");
  }

  private static void noteClassTests(Invocation call, Effects effects) {
    if (call.name().matches("getClass|toStringHelper") && call.subject().mayBeState()) {
      effects.add(What.GET_CLASS, call.subject());
    } else if (call.owner() == Class.class
        ? call.name().matches("isInstance|cast") && call.hasState()
        : call.arguments().stream().anyMatch(argument -> argument.type == Class.class)
            && (!Access.isJdk(call.owner()) || call.owner() == Collections.class)) {
      effects.add(What.DYNAMIC_CLASS_TEST);
    } else if (call.name().equals("copyOf")
        && (call.owner() == Set.class || call.owner() == Map.class)) {
      // One from a factory is not copied, and a copy may iterate in another order.
      Object made = call.owner() == Set.class ? Set.of() : Map.of();
      effects.addClassTest(call.subject(), requireNonNull(made.getClass().getSuperclass()));
    } else if (call.owner().getName().endsWith(".Patterns")
        || (Spliterator.class.isAssignableFrom(call.owner())
            && call.name().matches("(has)?[cC]haracteristics|getComparator|trySplit"))) {
      // A library's patterns test for its concrete classes, and each has a spliterator of its own.
      effects.uses.add(Use.of(What.GET_CLASS, Iterable.class));
    }
  }

  private static void noteThreads(Invocation call, Effects effects) {
    String owner = call.owner().getName();
    boolean threaded = OTHER_THREADS.matcher(owner).matches();
    boolean passesState = call.arguments().stream().anyMatch(Operand::mayHoldState);
    if ((threaded && (passesState || call.name().matches("fork|invoke|start")))
        || call.name().matches("(?i).*parallel.*")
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
    if (call.receiver() != null
        && Access.isJdk(call.owner())
        && PUTS.matcher(call.name()).matches()) {
      call.arguments().forEach(argument -> effects.addDeposit(call.subject(), argument));
    }
    if ((threaded || call.owner() == Object.class)
        && (WAITS.matcher(call.name()).matches()
            || (Future.class.isAssignableFrom(call.owner())
                && call.name().matches("get.*|is.*|.*Now|state")))) {
      effects.add(What.WAIT);
    }
  }
}
