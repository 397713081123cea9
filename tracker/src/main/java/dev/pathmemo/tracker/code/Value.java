package dev.pathmemo.tracker.code;

import dev.pathmemo.tracker.bytecode.LambdaSite;
import dev.pathmemo.tracker.bytecode.Types;
import dev.pathmemo.tracker.code.Solver.Cell;
import dev.pathmemo.tracker.library.Libraries;
import dev.pathmemo.tracker.library.api.Library;
import java.lang.reflect.Field;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Stands for all the objects that come from one place. Null and primitives have none. */
sealed interface Value
    permits Typed,
        Value.Allocation,
        Value.Closure,
        Value.Modelled,
        Value.Constant,
        Value.Literal,
        Value.Deferred {
  /** A class or interface that all these objects have. */
  Class<?> type();

  /** Whether it can lead to no part of the state, and to nothing that the function has made. */
  default boolean isInert() {
    return false;
  }

  /** Made by {@code new} in code that was read. */
  final class Allocation implements Value {
    final Object site;
    final Map<Field, Cell> fields = new LinkedHashMap<>();
    private final Class<?> type;

    Allocation(Class<?> type, Object site) {
      this.type = type;
      this.site = site;
    }

    @Override
    public Class<?> type() {
      return type;
    }
  }

  /** Made by a lambda expression or a method reference in code that was read. */
  final class Closure implements Value {
    final LambdaSite site;
    final List<Cell> captures;

    Closure(LambdaSite site, List<Cell> captures) {
      this.site = site;
      this.captures = captures;
    }

    @Override
    public Class<?> type() {
      return site.made;
    }
  }

  /** An array, or what a row of the table has made. It has a cell for each type parameter. */
  final class Modelled implements Value {
    final List<Cell> cells;

    /** The operands of the call that made it. */
    final Cell sources;

    /** Whether it is a new object of exactly its type. If not, it may be one of its sources. */
    final boolean isNew;

    /** Whether it may use its sources later, as a stream or a comparator does. */
    boolean isLazy;

    private final Class<?> type;

    Modelled(Class<?> type, boolean isNew, Solver solver) {
      this.type = type;
      this.isNew = isNew;
      this.isLazy =
          !Types.isContainer(type)
              || (type.isInterface()
                  && !Library.isCollection(type)
                  && Libraries.wrapper(type) == null);
      this.cells = solver.newCells(type.isArray() ? 1 : type.getTypeParameters().length);
      this.sources = solver.newCell();
    }

    @Override
    public Class<?> type() {
      return type;
    }
  }

  /** Real objects of one class that the function captures, or finds through a static field. */
  final class Constant implements Value {
    /** A {@link Literal} for each. */
    final Cell instances;

    /** The field through which they were found, or else their class. */
    final Object source;

    private final Class<?> type;

    Constant(Class<?> type, Object source, Cell instances) {
      this.type = type;
      this.source = source;
      this.instances = instances;
    }

    List<Object> objects() {
      return instances.get().stream().map(each -> ((Literal) each).object).toList();
    }

    @Override
    public Class<?> type() {
      return type;
    }

    @Override
    public boolean isInert() {
      return true;
    }
  }

  /** One real object. Outside a {@link Constant} it is a plain value, such as a class. */
  record Literal(Object object) implements Value {
    @Override
    public Class<?> type() {
      return object.getClass();
    }

    @Override
    public boolean isInert() {
      return true;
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
   * forced, and the instruction then adds its real results beside it.
   */
  final class Deferred implements Value {
    /** The strings, boxes and the like that went into it, and so may come out. */
    final Cell copies;

    private final Class<?> type;
    private final Cell demand;

    Deferred(Class<?> type, Solver solver) {
      this.type = type;
      this.copies = solver.newCell();
      this.demand = solver.newCell();
    }

    static void forceAll(List<Value> values) {
      for (Value value : values) {
        if (value instanceof Deferred deferred) {
          deferred.force();
        }
      }
    }

    void force() {
      demand.add(this);
    }

    boolean isForced() {
      return !demand.get().isEmpty();
    }

    @Override
    public Class<?> type() {
      return type;
    }

    @Override
    public boolean isInert() {
      return true;
    }
  }
}
