package dev.pathmemo.tracker.code;

import dev.pathmemo.tracker.bytecode.LambdaSite;
import dev.pathmemo.tracker.bytecode.Types;
import dev.pathmemo.tracker.code.Solver.Cell;
import dev.pathmemo.tracker.code.Solver.Flag;
import dev.pathmemo.tracker.library.Libraries;
import dev.pathmemo.tracker.library.api.Library;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Stands for all the objects that come from one place. Null and primitives have none. */
abstract sealed class Value
    permits Typed,
        Value.Allocation,
        Value.Closure,
        Value.Modelled,
        Value.Constant,
        Value.Literal,
        Value.Deferred {
  /** A class or interface that all these objects have. */
  final Class<?> type;

  /** Whether it can lead to no part of the state, and to nothing that the function has made. */
  final boolean isInert;

  Value(Class<?> type, boolean isInert) {
    this.type = type;
    this.isInert = isInert;
  }

  static boolean areInert(List<? extends Value> values) {
    for (Value value : values) {
      if (!value.isInert) {
        return false;
      }
    }
    return true;
  }

  /** Those of some values that may have a type. */
  static List<Value> cast(List<Value> values, Class<?> type) {
    List<Value> kept = new ArrayList<>(values.size());
    for (Value value : values) {
      Value narrowed = type.isAssignableFrom(value.type) ? value : value.downcast(type);
      if (narrowed != null) {
        kept.add(narrowed);
      }
    }
    return kept;
  }

  /** Those of these objects that have a type which not all of them have, or null if none can. */
  @Nullable Value downcast(Class<?> target) {
    // Only the declared type of these is known, and a marker interface may come on top of that.
    boolean isInexact = this instanceof Closure || (this instanceof Modelled made && !made.isNew);
    return isInexact && (type.isAssignableFrom(target) || Types.isMarker(target)) ? this : null;
  }

  /** Made by {@code new} in code that was read. */
  static final class Allocation extends Value {
    final Object site;
    final Map<Field, Cell> fields = new LinkedHashMap<>();

    Allocation(Class<?> type, Object site) {
      super(type, false);
      this.site = site;
    }
  }

  /** Made by a lambda expression or a method reference in code that was read. */
  static final class Closure extends Value {
    final LambdaSite site;
    final List<Cell> captures;

    Closure(LambdaSite site, List<Cell> captures) {
      super(site.made, false);
      this.site = site;
      this.captures = captures;
    }
  }

  /** An array, or what a row of the table has made. It has a cell for each type parameter. */
  static final class Modelled extends Value {
    final List<Cell> cells;

    /** The operands of the call that made it. */
    final Cell sources;

    /** Whether it is a new object of exactly its type. If not, it may be one of its sources. */
    final boolean isNew;

    final Flag escapes;

    /** Whether it may use its sources later, as a stream or a comparator does. */
    boolean isLazy;

    Modelled(Class<?> type, boolean isNew, Solver solver) {
      super(type, false);
      this.isNew = isNew;
      this.isLazy =
          !Types.isContainer(type)
              || (type.isInterface()
                  && !Library.isCollection(type)
                  && Libraries.wrapper(type) == null);
      this.cells = solver.newCells(type.isArray() ? 1 : type.getTypeParameters().length);
      this.sources = solver.newCell();
      this.escapes = solver.new Flag();
    }
  }

  /** Real objects of one class that the function captures, or finds through a static field. */
  static final class Constant extends Value {
    /** A {@link Literal} for each. */
    final Cell instances;

    /** The field through which they were found, or else their class. */
    final Object source;

    Constant(Class<?> type, Object source, Cell instances) {
      super(type, true);
      this.source = source;
      this.instances = instances;
    }

    List<Object> objects() {
      return instances.get().stream().map(each -> ((Literal) each).object).toList();
    }
  }

  /** One real object. Outside a {@link Constant} it is a plain value, such as a class. */
  static final class Literal extends Value {
    final Object object;

    Literal(Object object) {
      super(object.getClass(), true);
      this.object = object;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Literal that && object == that.object;
    }

    @Override
    public int hashCode() {
      return System.identityHashCode(object);
    }
  }

  /**
   * The result of an instruction that has had only inert operands. Nobody looks into it until it is
   * demanded, and the instruction then adds its real results beside it.
   */
  static final class Deferred extends Value {
    /** The strings, boxes and the like that went into it, and so may come out. */
    final Cell copies;

    final Flag demand;

    Deferred(Class<?> type, Solver solver) {
      super(type, true);
      this.copies = solver.newCell();
      this.demand = solver.new Flag();
    }

    @Override
    Value downcast(Class<?> target) {
      return Types.hasCopies(target) ? Typed.unknown(target) : this;
    }

    static void demandAll(List<Value> values) {
      for (Value value : values) {
        if (value instanceof Deferred deferred) {
          deferred.demand.raise();
        }
      }
    }
  }
}
