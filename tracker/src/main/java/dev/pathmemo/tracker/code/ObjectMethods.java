package dev.pathmemo.tracker.code;

import dev.pathmemo.tracker.bytecode.ClassCode;
import dev.pathmemo.tracker.bytecode.Types;
import dev.pathmemo.tracker.code.Solver.Cell;
import dev.pathmemo.tracker.code.Summary.Fact;
import dev.pathmemo.tracker.code.Value.Constant;
import dev.pathmemo.tracker.code.Value.Deferred;
import dev.pathmemo.tracker.code.Value.Modelled;
import dev.pathmemo.tracker.library.api.Library;
import dev.pathmemo.tracker.reflect.Members;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Formattable;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The calls of {@code equals}, {@code hashCode}, {@code toString} and {@code compareTo} at one
 * place. A container passes them on to what it holds.
 */
final class ObjectMethods {
  private static final String COMPARE = "compare(Ljava/lang/Object;Ljava/lang/Object;)I";
  private static final String FORMAT_TO = "formatTo(Ljava/util/Formatter;III)V";

  private final Site site;
  private final Verifier verifier;
  private final Cell equated;
  private final Cell printed;
  private final Cell compared;
  private boolean showsHashes;

  ObjectMethods(Site site) {
    this.site = site;
    this.verifier = site.verifier;
    this.equated = verifier.solver.newCell();
    this.printed = verifier.solver.newCell();
    this.compared = verifier.solver.newCell();
    equated.flowTo(verifier.asked);
    verifier.solver.start(this::followCompareTo);
    verifier.solver.start(this::followEquals);
    verifier.solver.start(this::followToString);
  }

  /** An instruction that calls one of these methods directly. */
  void call(String signature, List<Cell> operands) {
    switch (signature) {
      case Members.EQUALS -> callEquals(operands.stream().map(Cell::get).toList());
      case Members.HASH_CODE -> hash(operands.get(0).get());
      case ClassCode.COMPARE_TO -> operands.forEach(operand -> operand.flowTo(compared));
      default -> print(operands.get(0).get());
    }
  }

  /** For hash codes that the function gets to see. */
  void hash(List<Value> values) {
    showsHashes = true;
    equate(values);
  }

  void equate(List<Value> values) {
    equated.addAll(values);
  }

  /** Between an object and a plain value {@code ==} is false, so only the code of equals counts. */
  void callEquals(List<List<Value>> sides) {
    if (!equateAll(sides)) {
      List<Value> plain = List.of(Typed.unknown(String.class));
      sides.forEach(side -> callBack(Object.class, Members.EQUALS, objectsIn(side), plain));
    }
  }

  private static List<Value> objectsIn(List<Value> values) {
    return values.stream().filter(v -> !v.isInert && !(v instanceof Modelled)).toList();
  }

  /** Returns false, having done nothing, if one side is a plain value: it equals no object. */
  private boolean equateAll(List<List<Value>> sides) {
    sides.forEach(verifier.asked::addAll);
    if (sides.stream().anyMatch(side -> side.stream().allMatch(v -> Types.isPlain(v.type)))) {
      return false;
    }
    sides.forEach(this::equate);
    return true;
  }

  void print(List<Value> values) {
    printed.addAll(values);
  }

  void compare(List<Value> values) {
    compared.addAll(values);
  }

  /**
   * Notes keys of a set or map. Which one is not known, so any comparator that orders one may be
   * asked about them.
   */
  void lookUp(List<List<Value>> sides, List<Value> comparators) {
    List<Value> keys = sides.stream().flatMap(List::stream).toList();
    verifier.orders.addAll(comparators);
    verifier.findings.looksUp = true;
    if (equateAll(sides) && !Value.areInert(keys)) {
      compare(keys);
      escapeIfRulesDiffer(keys);
      callBack(Comparator.class, COMPARE, verifier.orders.get(), keys, keys);
    }
    if (keys.stream().anyMatch(this::mayHaveOwnRule) || verifier.knows(Fact.OWN_KEYS)) {
      verifier.identities.tellCopies(keys);
      verifier.identities.tellCopies(equated.get());
    }
  }

  /** Whether it is an unknown collection, such as the argument of removeAll, or from one. */
  private boolean mayHaveOwnRule(Value value) {
    boolean isOpen = value instanceof Deferred || Constants.isContainer(value);
    return value.equals(Typed.UNKNOWN)
        || (value.isInert && !isOpen && Library.isCollection(value.type));
  }

  private void followEquals() {
    List<Value> values = equated.get();
    if (Value.areInert(values)) {
      return;
    }
    Deferred.demandAll(values);
    note(Use.Kind.EQUALITY, values);
    note(Use.Kind.PRINT, showsHashes ? values : List.of());
    List<Value> receivers = open(equated);
    if (values.stream().anyMatch(value -> value instanceof Typed && !value.isInert)) {
      values.forEach(verifier.findings::noteCompared);
    }
    callBack(Object.class, Members.EQUALS, receivers, values);
    callBack(Object.class, Members.HASH_CODE, receivers);
    // Two sets or maps are compared by looking up the keys of one in the other.
    if (values.stream()
        .anyMatch(v -> Types.overlap(v.type, Set.class) || Types.overlap(v.type, Map.class))) {
      escapeIfRulesDiffer(values);
    }
  }

  private void escapeIfRulesDiffer(List<Value> values) {
    if (verifier.knows(Fact.OWN_KEYS)) {
      site.escape(values, "looked up, maybe in a collection with an equality of its own,");
    }
  }

  private void followCompareTo() {
    if (!Value.areInert(compared.get())) {
      Deferred.demandAll(compared.get());
      callBack(Comparable.class, ClassCode.COMPARE_TO, open(compared), compared.get());
    }
  }

  private void followToString() {
    if (!Value.areInert(printed.get())) {
      note(Use.Kind.PRINT, printed.get());
      List<Value> receivers = open(printed);
      callBack(Object.class, Members.TO_STRING, receivers);
      callBack(Formattable.class, FORMAT_TO, receivers, List.of(), List.of(), List.of(), List.of());
    }
  }

  private void note(Use.Kind kind, List<Value> values) {
    String place = site.describe();
    values.forEach(value -> verifier.findings.add(kind, value, Object.class, place));
  }

  /** Adds the contents of the containers in a cell to it, and returns the other objects. */
  private List<Value> open(Cell cell) {
    List<Value> receivers = new ArrayList<>();
    for (Value value : cell.get()) {
      Class<?> type = value.type;
      if (value instanceof Deferred || Types.isPlain(type)) {
        continue;
      }
      if (value instanceof Modelled object) {
        object.cells.forEach(part -> part.flowTo(cell));
      } else if (value instanceof Constant constant && Constants.isContainer(value)) {
        cell.addAll(verifier.constants.contentsOf(constant, site));
      } else if (value instanceof Constant && Library.isCollection(type)) {
        cell.add(Typed.UNKNOWN);
      } else if (!Types.isContainer(type)
          || !Modifier.isFinal(type.getModifiers())
          || !(value instanceof Typed)) {
        receivers.add(value);
      }
      if (value instanceof Typed typed && Types.isContainer(type)) {
        boolean isRaw = typed.arguments.isEmpty();
        cell.addAll(isRaw ? List.of(Typed.of(Object.class, typed.origin)) : typed.arguments);
      }
    }
    return receivers;
  }

  @SafeVarargs
  private void callBack(Class<?> owner, String signature, List<Value>... operands) {
    List<Value> receivers = Value.cast(operands[0], owner);
    if (!receivers.isEmpty()) {
      Call call = site.callback(this, owner, signature);
      for (int i = 0; i < operands.length; i++) {
        call.operands.get(i).addAll(i == 0 ? receivers : operands[i]);
      }
    }
  }
}
