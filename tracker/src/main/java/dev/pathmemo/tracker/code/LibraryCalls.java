package dev.pathmemo.tracker.code;

import dev.pathmemo.tracker.code.Use.What;
import dev.pathmemo.tracker.reflect.Access;
import java.util.Collections;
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

  private LibraryCalls() {}

  static void note(Invocation call, Effects effects) {
    noteClassTests(call, effects);
    EqualityRules.note(call, effects);
    noteThreads(call, effects);
    String owner = call.owner().getName();
    if (REFLECTS.matcher(owner).matches()) {
      call.arguments().forEach(argument -> effects.add(What.REFLECTION, argument));
    }
    if (owner.matches("java.lang.reflect.(Method|Constructor|InvocationHandler)")
        && call.name().matches("invoke|newInstance")) {
      effects.add(What.UNKNOWN_CALL);
    }
    // These print objects that they are not given here. An exception may name any.
    if (call.name().matches("usingToString|toStringFunction|(to|mk)CharSeq")
        || (Throwable.class.isAssignableFrom(call.owner())
            && call.name().matches("get.*Message|toString"))) {
      effects.add(What.PRINT);
    }
    // The message of a failed cast names the class, and that of a bad index varies with it.
    if (call.name().matches("get.*Message|toString")
        && Throwable.class.isAssignableFrom(call.subject().type)
        && (call.subject().type.isAssignableFrom(ClassCastException.class)
            || IndexOutOfBoundsException.class.isAssignableFrom(call.subject().type))) {
      effects.add(What.GET_CLASS);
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
