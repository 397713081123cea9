package dev.pathmemo.tracker.code;

import dev.pathmemo.tracker.code.ElementTypes.Collects;
import dev.pathmemo.tracker.code.Use.What;
import dev.pathmemo.tracker.library.Libraries;
import dev.pathmemo.tracker.library.api.Library;
import dev.pathmemo.tracker.reflect.Access;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collector;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Which objects a library's method may compare or hash. A method of a collection library is taken
 * to compare all that it is given, unless a rule here knows better: to match too much costs only
 * precision.
 */
final class EqualityRules {
  /**
   * Methods that move elements about or pass them to a function, in every library that has them.
   */
  private static final Pattern HARMLESS =
      Pattern.compile(
          "<init>|of|ofAll|ofNullable|from|copyOf|copyOfRange|asList|listOf.*|(mutable|array)ListOf|newArrayList|(create|new)?[bB]uilder.*|build|some|none|empty.*|singletonList|nCopies|unmodifiable.*|newSetFromMap"
              + "|get.*|set|setValue|entry|entrySet|keySet|values|value|_\\d|component\\d|size|length|is(Empty|Present|Defined)|nonEmpty|(has)?[nN]ext|(has)?[pP]revious|(list)?[iI]terator|spliterator|(parallel)?[sS]tream"
              + "|head.*|tail.*|init|(first|last)(?!Index).*|(peek|poll|pop)(First|Last)?|element|sub(List|Sequence|Set|Map)|slice|(take|drop).*|limit|skip|concat|partition|chunked|grouped|sliding|zip.*|unzip"
              + "|(flat)?[mM]ap(Values|ToInt|ToLong|ToDouble|ToObj|Indexed|NotNull|Multi)?|transform|collect[A-Z].*|filter|filterNot|filterNotNull|reject|select|detect|find.*|exists|forAll|(any|all|none)(Match|Satisfy)?|count"
              + "|forEach.*|each|peek|fold.*|reduce.*|sum.*|average.*|(min|max)(?!us).*|sort.*|reverse.*|compar.*|thenCompar.*|naturalOrder|nulls.*|swap|rotate|removeIf|remove(First|Last)|clear"
              + "|orElse.*|or|ifPresent.*|toArray|to(Java)?(List|Vector|Array|Stream|Optional|Queue)|toMutableList|toTypedArray|asJava|castTo.*|collectionSizeOrDefault|coerceAt.*|mapCapacity"
              + "|apply.*|accept|test|invoke|and|andThen|compose|negate|not|identity|check.*|requireNonNull.*|(non|is)Null|throw.*|toString|mkString|join.*|on");

  /** Harmless on a sequence, but not on what may be a set. */
  private static final Pattern ADDS =
      Pattern.compile(
          "(add|offer|append|prepend|insert|plus|newWith)(All|First|Last)?|push|update|enqueue");

  /** Those that file the results of a function, or else the elements, under their hash. */
  private static final Pattern GROUPS =
      Pattern.compile(
          "(group|associate|distinct)(ing)?(By.*)?|arrangeBy|(unique)?[iI]ndex|countBy|to(?!.*(Bi|Multi)).*(Set|Map)");

  private static final Pattern KEYED =
      Pattern.compile(
          ".*([sS]et|[mM]ap|Table|Bag|Cache|Hashtable|Graph|Network|Traversable)(s|sKt|Iterable)?(\\$.*)?");
  private static final Pattern MAKES_KEYS =
      Pattern.compile(
          "<init>|of|ofAll|ofEntries|from|copyOf|singleton.*|(flat)?[mM]ap|.*Of|zip.*|collect|apply|test");
  private static final Pattern BULK =
      Pattern.compile("<init>|.*All|from|copyOf|union|difference|intersection");
  private static final Pattern TAKES_KEY =
      Pattern.compile("get.*|apply|contains(Key)?|put(IfAbsent)?|compute.*|merge|plus|minus");
  private static final Pattern SEARCHES =
      Pattern.compile("contains|indexOf|lastIndexOf|remove|count");

  private final Invocation call;
  private final Effects effects;
  private final String name;

  private EqualityRules(Invocation call, Effects effects) {
    this.call = call;
    this.effects = effects;
    this.name = call.name();
  }

  static void note(Invocation call, Effects effects) {
    new EqualityRules(call, effects).note();
  }

  /** Guava's tries {@code ==} before it asks a subclass, which may then refuse an exact copy. */
  static boolean isEquivalence(@Nullable Class<?> type) {
    return type != null
        && (type.getName().endsWith("Equivalence") || isEquivalence(type.getSuperclass()));
  }

  private void note() {
    if (name.matches("(weak)?[cC]ompareAnd.*|attempt(Mark|Stamp)|refersTo")) {
      // The other side is what the holder was given earlier, so a constant counts too.
      call.arguments().stream()
          .filter(argument -> argument.origin != Operand.Origin.PLAIN)
          .forEach(argument -> effects.uses.add(Use.of(What.IDENTITY, argument.type)));
    } else if (name.matches("identityHashCode|toIdentityString")
        || (call.owner() == Objects.class && name.equals("compare"))) {
      call.arguments().forEach(argument -> effects.add(What.IDENTITY, argument));
    } else if (name.matches("arbitrary|identityPredicate")) {
      effects.add(What.IDENTITY);
    } else if (call.owner().getName().matches(".*Identity(Hash)?(Map|Set)")
        || name.matches("newIdentity.*|weakKeys")
        || (name.equals("identity") && isEquivalence(call.owner()))) {
      effects.add(What.OWN_KEYS);
    }
    // A set or map that serves as a function looks up what it is given.
    if (call.arguments().stream().anyMatch(EqualityRules::isKeyedFunction)) {
      compare(call.subject().yields);
    }
    // It hashes its values, also when it is filled as a plain map.
    if (call.receiver() == null && call.returned().getName().endsWith("HashBiMap")) {
      compare(Object.class);
    }
    if (name.matches("equals|areEqual|deepEquals") && call.operands().size() == 2) {
      noteEquals(call.operands().get(0), call.operands().get(1));
    } else if (name.matches("(deep)?[hH]ash(Code)?")) {
      call.operands().forEach(this::compareContent);
      call.operands().forEach(operand -> effects.addToContent(What.PRINT, operand));
    } else if (call.returned() == Collector.class) {
      noteCollector();
    } else if (name.equals("collect") && call.arguments().size() == 1 && call.function() == null) {
      Object collector = call.arguments().get(0).source;
      if (collector == Collects.BY_HASH || !(collector instanceof Collects)) {
        compare(call.subject().yields);
      }
    } else if (GROUPS.matcher(name).matches()) {
      Operand function = call.function();
      compare(function == null ? call.subject().yields : function.yields);
      // Guava's takes the elements for keys, and a function for the values.
      if (name.equals("toMap")) {
        compare(call.subject().yields);
      }
    } else if (isCollectionCode(call.owner())) {
      noteCollectionMethod();
    }
  }

  private void noteEquals(Operand first, Operand second) {
    if (first.origin != Operand.Origin.PLAIN
        && second.origin != Operand.Origin.PLAIN
        && !Types.isPlain(first.content())
        && !Types.isPlain(second.content())) {
      compareContent(first);
      compareContent(second);
    }
  }

  private void noteCollector() {
    Operand function = call.function();
    boolean feedsSet =
        call.arguments().stream().anyMatch(argument -> argument.source == Collects.BY_HASH);
    if (feedsSet) {
      compare(name.equals("mapping") && function != null ? function.yields : Object.class);
    }
    Collects kind = ElementTypes.kindOf(call);
    if (kind == Collects.ENTRIES && function != null && !name.contains("Bi")) {
      compare(function.yields);
    } else if (call.owner() != Collectors.class
        && kind != Collects.ELEMENTS
        && kind != Collects.BY_HASH) {
      compare(Object.class);
    }
  }

  private void noteCollectionMethod() {
    List<Operand> arguments = call.arguments();
    Class<?> holder =
        call.receiver() != null && call.owner().isAssignableFrom(call.subject().type)
            ? call.subject().type
            : call.owner();
    boolean plainMap =
        holder.getName().matches(".*(?<!Bi)Map(\\$Builder)?")
            && !holder.getName().contains("Multi");
    if (SEARCHES.matcher(name).matches()
        && call.receiver() != null
        && arguments.size() == 1
        && call.function() == null) {
      compareKey(arguments.get(0));
    } else if (plainMap && TAKES_KEY.matcher(name).matches() && !arguments.isEmpty()) {
      compareKey(arguments.get(0));
    } else if (plainMap && name.equals("of") && arguments.size() % 2 == 0) {
      IntStream.range(0, arguments.size() / 2).forEach(i -> compareKey(arguments.get(2 * i)));
    } else if (ADDS.matcher(name).matches()) {
      if (!isSequence(call.receiver() == null ? call.subject().type : holder)) {
        compareAll(arguments);
      }
    } else if (isKeyed(holder) || (call.receiver() == null && isKeyed(call.returned()))) {
      if (MAKES_KEYS.matcher(name).matches()
          || name.startsWith("get")
          || !HARMLESS.matcher(name).matches()) {
        compareAll(
            arguments.isEmpty() && !HARMLESS.matcher(name).matches() ? call.operands() : arguments);
      }
    } else if (!HARMLESS.matcher(name).matches()) {
      compareAll(call.operands());
    }
  }

  private void compareAll(List<Operand> operands) {
    for (Operand operand : operands) {
      if (Types.isFunction(operand.type)) {
        compare(operand.yields);
      } else if (BULK.matcher(name).matches() && operand.origin != Operand.Origin.PLAIN) {
        compare(operand.content());
      } else {
        compareKey(operand);
      }
    }
  }

  private void compareKey(Operand key) {
    if (key.origin != Operand.Origin.PLAIN) {
      compare(key.type);
    } else if (key.type != Void.class && !key.type.isEnum()) {
      effects.add(What.VALUE_LOOKUP);
    }
  }

  private void compareContent(Operand operand) {
    compare(operand.content());
  }

  private void compare(Class<?> type) {
    if (!Types.isPlain(type)) {
      effects.uses.add(Use.of(What.EQUALITY, type));
    }
  }

  /** Streams, and the rest of the JDK, compare only in the methods that have rules of their own. */
  private static boolean isCollectionCode(Class<?> owner) {
    if (Access.isJdk(owner)) {
      return Library.isCollection(owner)
          || owner == Collections.class
          || owner == Arrays.class
          || owner == Predicate.class
          || owner.getName().startsWith("javax.");
    }
    return Library.isCollection(owner)
        || Libraries.of(owner).mayCompare(owner)
        || owner.getName().matches("(scala|javafx)\\..*|com\\.github\\.benmanes\\..*Cache");
  }

  private static boolean isKeyed(Class<?> type) {
    return Map.class.isAssignableFrom(type)
        || Set.class.isAssignableFrom(type)
        || (type != Map.Entry.class && KEYED.matcher(type.getName()).matches());
  }

  private static boolean isKeyedFunction(Operand operand) {
    return Function.class.isAssignableFrom(operand.type) && isKeyed(operand.type);
  }

  private static boolean isSequence(Class<?> type) {
    return List.class.isAssignableFrom(type)
        || Queue.class.isAssignableFrom(type)
        || type.getName().matches(".*(List|Seq|Vector|Array|Queue|Stream)(\\$Builder)?");
  }
}
