package dev.pathmemo.tracker.code;

import dev.pathmemo.tracker.bytecode.Types;
import dev.pathmemo.tracker.code.Solver.Cell;
import dev.pathmemo.tracker.code.Typed.Origin;
import dev.pathmemo.tracker.code.Value.Constant;
import dev.pathmemo.tracker.code.Value.Deferred;
import dev.pathmemo.tracker.code.Value.Literal;
import dev.pathmemo.tracker.code.Value.Modelled;
import dev.pathmemo.tracker.reflect.Access;
import dev.pathmemo.tracker.reflect.Values;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Notes the uses that can tell an object from a copy or a stand-in: {@code ==} and class tests. */
final class Identities {
  private static final int MOST_SENTINELS = 16;

  /** A stand-in's keys, values and entries have these just as the original's do. */
  private static final Set<Class<?>> IMITATED = Set.of(Collection.class, List.class, Set.class);

  private final Findings findings;

  Identities(Findings findings) {
    this.findings = findings;
  }

  /** Whether it is a string, a box or the like that may come from the state. */
  static boolean hasCopies(Value value) {
    return value instanceof Typed && Types.hasCopies(value.type);
  }

  /** Those that a variable may have, or hold in what a library has made of them. */
  static Stream<Value> copiesIn(Cell variable) {
    return variable.get().stream()
        .flatMap(value -> contentsOf(value).stream())
        .filter(Identities::hasCopies);
  }

  private static List<Value> contentsOf(Value value) {
    if (value instanceof Modelled made) {
      return Solver.valuesOf(made.cells);
    }
    return value instanceof Deferred later ? later.copies.get() : List.of(value);
  }

  void compare(List<Value> left, List<Value> right, Site site) {
    if (hasOneInstanceEach(left) || hasOneInstanceEach(right)) {
      return;
    }
    Deferred.demandAll(left);
    Deferred.demandAll(right);
    for (Value first : left) {
      for (Value second : right) {
        compare(first, second, site);
        compare(second, first, site);
      }
    }
  }

  private static boolean hasOneInstanceEach(List<Value> values) {
    return values.stream()
        .allMatch(each -> Values.isValueClass(each.type) && !Types.hasCopies(each.type));
  }

  private void compare(Value value, Value other, Site site) {
    if (other instanceof Typed beside && beside.origin == Origin.SHARED) {
      return;
    }
    if (!(value instanceof Typed) && !value.isInert && other instanceof Typed) {
      // It may have come back from an inner selector, which must then not get a copy.
      findings.ownCompared.add(value.type);
    }
    if (value instanceof Modelled object) {
      if (mayBeAnything(other) && Types.overlap(object.type, other.type)) {
        backingOf(object).forEach(state -> noteIdentity(state, Object.class, site));
      }
    } else if (!(value instanceof Typed typed) || !Types.overlap(typed.type, other.type)) {
      return;
    } else if (other instanceof Literal literal) {
      if (Types.hasCopies(literal.type)) {
        findings.exactValues.add(literal.object);
      }
    } else if (other instanceof Constant constant && constant.objects().size() <= MOST_SENTINELS) {
      if (!Types.isPlain(constant.type)) {
        constant.objects().forEach(each -> findings.add(Use.Kind.SENTINEL, typed, each, ""));
      }
    } else if (mayBeAnything(other) || other instanceof Constant) {
      noteIdentity(typed, other.type, site);
      Class<?> narrower = typed.type.isAssignableFrom(other.type) ? other.type : typed.type;
      if (other instanceof Typed && (Types.hasCopies(narrower) || isAbovePlainValues(narrower))) {
        findings.exactValues.add(narrower);
      }
    }
  }

  private static boolean mayBeAnything(Value value) {
    return value instanceof Typed || (value instanceof Modelled object && !object.isNew);
  }

  private static boolean isAbovePlainValues(Class<?> type) {
    return Access.isJdk(type) && !Modifier.isFinal(type.getModifiers()) && !Types.isContainer(type);
  }

  private void noteIdentity(Typed state, Class<?> other, Site site) {
    if (state.origin == Origin.STATE) {
      String reason = "it may be compared with == at " + site.describe();
      findings.add(Use.Kind.IDENTITY, state, other, reason + ". Compare ids, or use equals");
    } else {
      showClass(List.of(state));
    }
  }

  /** Notes plain values that go to code which may tell them from equal ones. */
  void tellCopies(List<Value> values) {
    values.stream()
        .filter(Identities::hasCopies)
        .map(value -> value.type)
        .forEach(findings.exactValues::add);
  }

  void testClass(List<Value> values, Class<?> tested) {
    for (Value value : values) {
      if (value.isInert || Types.isPlain(tested)) {
        continue;
      }
      if (value instanceof Typed) {
        // Even if its type passes: that may come from a type argument, which a stand-in may lack.
        findings.add(Use.Kind.CLASS_TEST, value, tested, "");
      } else if (Access.isJdk(value.type)
          && !tested.isAssignableFrom(value.type)
          && !IMITATED.contains(tested)
          && (value.type.isAssignableFrom(tested) || Types.isMarker(tested))) {
        showClass(List.of(value));
      }
    }
  }

  void showClass(List<Value> values) {
    for (Value value : values) {
      List<? extends Value> shown =
          value instanceof Modelled object ? backingOf(object) : List.of(value);
      shown.forEach(each -> findings.add(Use.Kind.CLASS, each, Object.class, ""));
    }
  }

  /**
   * The collections of the state that a library's result may be, or be a part of. A stand-in hands
   * out iterators, entries and key sets of its own.
   */
  private static List<Typed> backingOf(Modelled start) {
    List<Modelled> found = new ArrayList<>(List.of(start));
    List<Typed> backing = new ArrayList<>();
    for (int i = 0; i < found.size(); i++) {
      Modelled next = found.get(i);
      for (Value source : next.isNew ? List.<Value>of() : next.sources.get()) {
        if (!Types.isContainer(source.type) && source.type != Object.class) {
          continue;
        }
        if (source instanceof Typed state && !state.isInert) {
          backing.add(state);
        } else if (source instanceof Modelled object && !found.contains(object)) {
          found.add(object);
        }
      }
    }
    return backing;
  }
}
