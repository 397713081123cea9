package dev.pathmemo.tracker.code;

import dev.pathmemo.tracker.bytecode.LambdaSite;
import dev.pathmemo.tracker.bytecode.Types;
import dev.pathmemo.tracker.code.Solver.Cell;
import dev.pathmemo.tracker.code.Value.Allocation;
import dev.pathmemo.tracker.code.Value.Closure;
import dev.pathmemo.tracker.code.Value.Constant;
import dev.pathmemo.tracker.code.Value.Deferred;
import dev.pathmemo.tracker.code.Value.Modelled;
import dev.pathmemo.tracker.library.MethodTable;
import dev.pathmemo.tracker.reflect.Access;
import dev.pathmemo.tracker.reflect.Fields;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Makes objects, follows values through their fields and elements, and lets them escape. */
final class Heap {
  private final Verifier verifier;
  private final Solver solver;
  private final Map<List<Object>, Value> objects = new HashMap<>();
  private final Map<List<Object>, Cell> captures = new HashMap<>();

  /** What an initialiser puts in a static field, or a part of the state in a cache of its own. */
  private final Map<Field, Cell> written = new HashMap<>();

  private final Set<Value> escaped = new HashSet<>();

  Heap(Verifier verifier) {
    this.verifier = verifier;
    this.solver = verifier.solver;
  }

  Value newObject(Class<?> type, Site site) {
    if (MethodTable.rowOf(type, "new") != null) {
      return objects.computeIfAbsent(site.key(type), key -> new Modelled(type, true, solver));
    }
    return Access.isJdk(type) && !Access.isJdk(site.activation.body.owner())
        ? Typed.unknown(type)
        : objects.computeIfAbsent(site.key(type), key -> new Allocation(type, site.step));
  }

  Value newArray(Class<?> type, int dimensions, Site site) {
    Value array = objects.computeIfAbsent(site.key(type), key -> new Modelled(type, true, solver));
    Cell elements = ((Modelled) array).cells.get(0);
    if (dimensions > 1) {
      elements.add(newArray(type.getComponentType(), dimensions - 1, site));
    }
    // A store into an array is a cast.
    verifier.identities.testClass(elements.get(), type.getComponentType());
    return array;
  }

  Value newClosure(LambdaSite lambda, List<Cell> captured, Site site) {
    Value closure =
        objects.computeIfAbsent(
            site.key(Closure.class), key -> new Closure(lambda, solver.newCells(captured.size())));
    for (int i = 0; i < captured.size(); i++) {
      captured.get(i).flowTo(partsOf(closure).get(i));
    }
    return closure;
  }

  /** Reads a field. Of a constant, that is put off until {@code later} is demanded. */
  List<Value> load(List<Value> owners, Field field, Deferred later, Site site) {
    if (later.demand.isRaised() || isPlain(field)) {
      return loadNow(owners, field, site);
    }
    List<Value> live = owners.stream().filter(owner -> !isUnopened(owner)).toList();
    List<Value> values = loadNow(live, field, site);
    if (live.size() < owners.size()) {
      values.add(later);
    }
    return values;
  }

  /** Whether its declared type says all there is to know of a field's value. */
  private static boolean isPlain(Field field) {
    return field.getType().isPrimitive() || Types.hasCopies(field.getType());
  }

  private static boolean isUnopened(Value value) {
    return value instanceof Constant || value instanceof Deferred;
  }

  /** What a real lambda has captured in a field. */
  Cell loadLater(Value owner, Field field, Site site) {
    return captures.computeIfAbsent(
        List.of(owner, field),
        key -> {
          Cell cell = solver.newCell();
          Deferred later = new Deferred(field.getType(), solver);
          solver.start(() -> cell.addAll(load(List.of(owner), field, later, site)));
          return cell;
        });
  }

  List<Value> loadNow(List<Value> owners, Field field, Site site) {
    Class<?> declaring = field.getDeclaringClass();
    List<Value> values = new ArrayList<>();
    if (!Modifier.isPrivate(field.getModifiers()) && !Value.areInert(owners)) {
      verifier.findings.namedFields.add(field);
    }
    if (Verifier.isModelled(declaring)) {
      owners.forEach(owner -> verifier.findings.add(Use.Kind.OPEN, owner, Object.class, ""));
    }
    if (isPlain(field)) {
      return Typed.plain(field.getType());
    }
    Deferred.demandAll(owners);
    for (Value owner : Value.cast(owners, declaring)) {
      if (owner instanceof Allocation object) {
        values.addAll(cellOf(object.fields, field).get());
      } else if (owner instanceof Constant constant) {
        values.addAll(verifier.constants.read(constant, field, site));
      } else if (owner instanceof Typed typed) {
        values.add(typed.member(declaring, field.getGenericType()));
        values.addAll(typed.isInert ? List.of() : cellOf(written, field).get());
      } else if (owner instanceof Modelled object) {
        int index = List.of(object.type.getTypeParameters()).indexOf(field.getGenericType());
        values.addAll(index < 0 ? List.of(Typed.UNKNOWN) : object.cells.get(index).get());
        site.escape(index < 0 ? List.of(owner) : List.of(), "read through a field");
      }
    }
    return values;
  }

  void store(List<Value> owners, Field field, List<Value> values, Site site) {
    demandFor(owners, values);
    for (Value owner : Value.cast(owners, field.getDeclaringClass())) {
      if (owner instanceof Allocation object) {
        cellOf(object.fields, field).addAll(values);
      } else if (owner instanceof Typed && !owner.isInert) {
        // The state does not change, so this is a cache, whose hook releases what it gets.
        cellOf(written, field).addAll(values);
      } else if (!(owner instanceof Deferred)) {
        site.escape(values, "stored in the shared field " + field.getName());
      }
    }
  }

  List<Value> loadStatic(Field field, Deferred later, Site site) {
    if (field.getType().isPrimitive() || !later.demand.isRaised()) {
      return field.getType().isPrimitive() ? List.of() : List.of(later);
    }
    List<Value> values = verifier.constants.readStatic(field, site);
    // A comparator of the JDK's is closed without an agent, but the code that made it is not.
    return Modifier.isFinal(field.getModifiers())
            && values.stream().anyMatch(value -> Constants.isClosedFunction(value.type))
            && verifier.readInitialiser(field.getDeclaringClass())
        ? cellOf(written, field).get()
        : values;
  }

  void storeStatic(Field field, List<Value> values, Site site) {
    if (Modifier.isFinal(field.getModifiers())) {
      cellOf(written, field).addAll(values);
    } else {
      site.escape(values, "stored in the static field " + field.getName());
    }
  }

  List<Value> elementsOf(List<Value> arrays, Site site) {
    Deferred.demandAll(arrays);
    List<Value> elements = new ArrayList<>();
    for (Value array : Value.cast(arrays, Object[].class)) {
      if (array instanceof Modelled made) {
        elements.addAll(made.cells.get(0).get());
      } else if (array instanceof Constant constant) {
        elements.addAll(verifier.constants.partsOf(constant, 0, 1, site));
      } else if (array instanceof Typed typed) {
        elements.add(typed.argumentAs(Object[].class, 0));
      }
    }
    return elements;
  }

  void storeElements(List<Value> arrays, List<Value> values, Site site) {
    demandFor(arrays, values);
    for (Value array : Value.cast(arrays, Object[].class)) {
      if (array instanceof Modelled made) {
        made.cells.get(0).addAll(values);
      } else if (!(array instanceof Deferred)) {
        site.escape(values, "stored in a shared array");
      }
    }
  }

  private static void demandFor(List<Value> holders, List<Value> values) {
    if (!Value.areInert(values)) {
      Deferred.demandAll(holders);
    }
  }

  /** Unknown code gets these values, with all that they hold now or later, and may change them. */
  void escape(List<Value> values, String reason) {
    for (Value value : values) {
      if (value.isInert || !escaped.add(value)) {
        continue;
      }
      if (value instanceof Typed state) {
        verifier.findings.add(Use.Kind.ESCAPE, state, Object.class, reason);
        if (state.type == Optional.class) {
          // It has no identity to count by.
          escape(List.of(state.argumentAs(Optional.class, 0)), reason);
        }
      } else {
        solver.start(() -> escapeParts(value, reason));
      }
    }
  }

  /** Whether it is a stream or the like that unknown code has had, and may have made parallel. */
  boolean mayBeParallel(Value value) {
    return value instanceof Modelled object
        && object.isLazy
        && object.type.isInterface()
        && object.escapes.isRaised();
  }

  boolean haveEscaped(List<Value> values) {
    return values.stream().allMatch(value -> value.isInert || escaped.contains(value));
  }

  private void escapeParts(Value value, String reason) {
    List<Cell> parts = new ArrayList<>(partsOf(value));
    if (value instanceof Allocation object) {
      object.fields.forEach(
          (field, cell) -> {
            if (!Modifier.isFinal(field.getModifiers())) {
              cell.add(Typed.unknown(field.getType()));
            }
          });
    } else if (value instanceof Modelled object) {
      object.cells.forEach(cell -> cell.add(Typed.UNKNOWN));
      object.escapes.raise();
      parts.addAll(object.isLazy ? List.of(object.sources) : List.of());
      verifier.identities.showClass(List.of(object));
    }
    parts.forEach(part -> escape(part.get(), reason));
    if (value instanceof Closure
        || Types.isFunction(value.type)
        || (value instanceof Modelled object && object.isLazy)) {
      // Its code is not read from here on, and may use == on what it holds.
      verifier.identities.tellCopies(Solver.valuesOf(parts));
    }
  }

  /** The cells of an object that the function has made. */
  List<Cell> partsOf(Value value) {
    if (value instanceof Allocation object) {
      return Fields.withInherited(object.type).stream().map(f -> cellOf(object.fields, f)).toList();
    }
    return value instanceof Closure closure
        ? closure.captures
        : value instanceof Modelled object ? object.cells : List.of();
  }

  private Cell cellOf(Map<Field, Cell> cells, Field field) {
    return cells.computeIfAbsent(field, unused -> solver.newCell());
  }
}
