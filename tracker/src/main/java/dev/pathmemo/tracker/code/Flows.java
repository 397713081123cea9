package dev.pathmemo.tracker.code;

import dev.pathmemo.tracker.bytecode.ClassCode;
import dev.pathmemo.tracker.bytecode.Types;
import dev.pathmemo.tracker.code.Solver.Cell;
import dev.pathmemo.tracker.code.Value.Allocation;
import dev.pathmemo.tracker.code.Value.Closure;
import dev.pathmemo.tracker.code.Value.Constant;
import dev.pathmemo.tracker.code.Value.Deferred;
import dev.pathmemo.tracker.code.Value.Modelled;
import dev.pathmemo.tracker.library.Libraries;
import dev.pathmemo.tracker.reflect.Access;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Moves values through one call of a library as its generic signature allows. Each type variable is
 * a cell, so {@code map(Function<? super T, ? extends R>)} passes what is in T to the function, and
 * its results to R. A scope has the cells of a class's variables; the method's own need none.
 */
final class Flows {
  /** Where the library has objects of one generic type, with a cell for each argument. */
  private record Port(Type declared, Class<?> type, Cell objects, List<Cell> cells) {
    boolean isRead(int index) {
      return boundOf(argumentsOf(declared).get(index), true) != null;
    }

    boolean isWritten(int index) {
      return boundOf(argumentsOf(declared).get(index), false) != null;
    }
  }

  /** What is in here is a source of each object that the call makes. */
  final Cell operands;

  private final Site site;
  private final Verifier verifier;
  private final Solver solver;
  private final String name;

  /** The type of a receiver that is asked for one key or index alone. */
  private final @Nullable Class<?> picked;

  private final Map<Type, Port> ports = new HashMap<>();
  private final Map<Type, Modelled> made = new HashMap<>();
  private final Map<Object, Cell> cells = new HashMap<>();

  /** A type may lead back to itself, so each link is made once. */
  private final Set<List<Object>> links = new HashSet<>();

  Flows(Site site, String name, @Nullable Class<?> picked) {
    this.picked = picked;
    this.site = site;
    this.verifier = site.verifier;
    this.solver = verifier.solver;
    this.name = name;
    this.operands = solver.newCell();
  }

  /** The library gets objects in a variable of some type. A generic class stands for a receiver. */
  void give(Cell values, Type type, Map<Type, Cell> scope) {
    if (type instanceof TypeVariable<?>) {
      values.flowTo(take(type, scope));
    } else if (type != Object.class
        && type != Object[].class
        && !Types.isPlain(Types.erase(type))) {
      Port port = ports.computeIfAbsent(type, this::newPort);
      values.flowTo(port.objects);
      link(port.cells, type, scope, false);
    }
  }

  /** What the library may give out as some type. */
  Cell take(Type type, Map<Type, Cell> scope) {
    if (type instanceof TypeVariable<?>) {
      return scope.containsKey(type) ? Objects.requireNonNull(scope.get(type)) : cellFor(type);
    }
    Class<?> raw = Types.erase(type);
    if (Types.isPlain(raw) || raw == Object.class) {
      return solver.cellOf(Typed.plain(raw));
    }
    Modelled object = made.computeIfAbsent(type, unused -> new Modelled(raw, false, solver));
    operands.flowTo(object.sources);
    if (!(type instanceof Class<?>)) {
      link(object.cells, type, scope, true);
    }
    return solver.cellOf(List.of(object));
  }

  /** Ties an object's cells to its type's arguments. The library fills what it gives out. */
  private void link(List<Cell> ofObject, Type type, Map<Type, Cell> scope, boolean isGivenOut) {
    List<Type> arguments = links.add(List.of(ofObject, scope)) ? argumentsOf(type) : List.of();
    for (int i = 0; i < arguments.size(); i++) {
      Type filled = boundOf(arguments.get(i), isGivenOut);
      Type emptied = boundOf(arguments.get(i), !isGivenOut);
      if (filled != null) {
        take(filled, scope).flowTo(ofObject.get(i));
      }
      if (emptied != null) {
        give(ofObject.get(i), emptied, scope);
      }
    }
  }

  private static List<Type> argumentsOf(Type type) {
    return type instanceof Class<?> raw && !raw.isArray()
        ? List.of(raw.getTypeParameters())
        : Types.argumentsOf(type);
  }

  /** The type as which values may be read from, or written to, a type argument; or null. */
  private static @Nullable Type boundOf(Type argument, boolean toRead) {
    if (!(argument instanceof WildcardType wildcard)) {
      return argument;
    }
    Type[] bounds = toRead ? wildcard.getUpperBounds() : wildcard.getLowerBounds();
    return bounds.length == 0 || bounds[0] == Object.class ? null : bounds[0];
  }

  private Port newPort(Type type) {
    Port port =
        new Port(
            type, Types.erase(type), solver.newCell(), solver.newCells(argumentsOf(type).size()));
    port.objects.forEach(
        value -> Value.cast(List.of(value), port.type).forEach(v -> connect(v, port)));
    return port;
  }

  private void connect(Value value, Port port) {
    Class<?> type = value.type;
    boolean isCalled = Types.isFunction(port.type);
    if (value instanceof Deferred later) {
      later.demand.raise();
    } else if (port.type == Comparable.class) {
      site.methods(port.declared).compare(List.of(value));
    } else if (Types.isPlain(type) && !isCalled) {
      read(port, i -> verifier.heap.elementsOf(List.of(value), site));
    } else if (value instanceof Modelled object && (!isCalled || Types.isFunction(type))) {
      share(object, port);
    } else if (value instanceof Constant held && !isCalled && Constants.isContainer(held)) {
      read(port, i -> verifier.constants.partsOf(held, i, port.cells.size(), site));
      escapeWritten(port, !Libraries.isImmutable(type));
    } else if (value instanceof Typed state && !state.isInert) {
      if (!port.declared.equals(picked)) {
        verifier.findings.add(Use.Kind.OPEN, state, Object.class, "");
      }
      read(port, i -> List.of(state.argumentAs(port.type, i)));
      for (Value receiver : verifier.receiversOf(state, isCalled, isCalled)) {
        if (isCalled || !Verifier.isModelled(receiver.type)) {
          callBack(receiver, port);
        }
      }
    } else if (value instanceof Allocation && !port.type.isInterface() && !port.cells.isEmpty()) {
      // The library reads its fields, of which the signature says nothing.
      site.escape(List.of(value), "passed to " + name);
      read(port, i -> List.of(Typed.UNKNOWN));
    } else if (isCalled
        || value instanceof Allocation
        || value instanceof Closure
        || (value instanceof Constant && !Libraries.knows(type))) {
      callBack(value, port);
    } else {
      read(port, i -> List.of(Typed.UNKNOWN));
      escapeWritten(port, !Libraries.isImmutable(type));
    }
  }

  private void read(Port port, Function<Integer, List<Value>> contents) {
    for (int i = 0; i < port.cells.size(); i++) {
      if (port.isRead(i)) {
        port.cells.get(i).addAll(contents.apply(i));
      }
    }
  }

  private void escapeWritten(Port port, boolean mayKeep) {
    for (int i = 0; mayKeep && i < port.cells.size(); i++) {
      if (port.isWritten(i)) {
        site.escape(port.cells.get(i).get(), "passed to " + name);
      }
    }
  }

  private void share(Modelled object, Port port) {
    // The code may know more of an object's type than the signature that made it did.
    boolean isDowncast = !port.type.isArray() && !port.type.isAssignableFrom(object.type);
    List<Cell> own = isDowncast ? object.cells : upcast(object.type, object.cells, port.type);
    List<Cell> wanted = isDowncast ? upcast(port.type, port.cells, object.type) : port.cells;
    for (int i = 0; i < Math.min(own.size(), wanted.size()); i++) {
      if (isDowncast || port.isRead(i)) {
        own.get(i).flowTo(wanted.get(i));
      }
      if (isDowncast || port.isWritten(i)) {
        wanted.get(i).flowTo(own.get(i));
      }
    }
  }

  /** The cells that an object of a class has as one of its supertypes. */
  private List<Cell> upcast(Class<?> type, List<Cell> ofObject, Class<?> ancestor) {
    if (type == ancestor || type.isArray()) {
      return ofObject;
    }
    Type parent = Types.parentToward(type, ancestor);
    if (parent == null) {
      return List.of();
    }
    Map<Type, Cell> scope = scopeOf(type, ofObject);
    List<Cell> above = new ArrayList<>();
    for (Type argument : Types.argumentsOf(parent)) {
      Cell cell = scope.get(argument);
      if (cell == null) {
        cell = cellFor(List.of(ofObject, argument));
        if (links.add(List.of(cell))) {
          take(argument, scope).flowTo(cell);
          give(cell, argument, scope);
        }
      }
      above.add(cell);
    }
    return upcast(Types.erase(parent), above, ancestor);
  }

  /** The library may call any method of the type that it knows, if that is not its own code. */
  private void callBack(Value receiver, Port port) {
    ClassCode.of(port.type)
        .overridable()
        .forEach(
            (signature, method) -> {
              if (Modifier.isAbstract(method.getModifiers())
                  || overrides(receiver, signature, method)) {
                Call callback = site.callback(port.declared, port.type, signature);
                callback.operands.get(0).add(receiver);
                if (links.add(List.of(callback))) {
                  pass(callback, method, port);
                }
              }
            });
  }

  private static boolean overrides(Value receiver, String signature, Method method) {
    Executable own = ClassCode.of(receiver.type).resolve(signature);
    return own != null
        && !Access.isJdk(own.getDeclaringClass())
        && own.getDeclaringClass() != method.getDeclaringClass();
  }

  private void pass(Call callback, Method method, Port port) {
    Class<?> declaring = method.getDeclaringClass();
    Map<Type, Cell> scope = scopeOf(declaring, upcast(port.type, port.cells, declaring));
    Type[] parameters = method.getGenericParameterTypes();
    for (int i = 0; i < parameters.length; i++) {
      boolean isAsked = parameters[i] == Object.class && !Types.isFunction(port.type);
      (isAsked ? verifier.asked : take(parameters[i], scope)).flowTo(callback.arguments().get(i));
    }
    give(callback.result, method.getGenericReturnType(), scope);
  }

  private static Map<Type, Cell> scopeOf(Class<?> type, List<Cell> ofObject) {
    Map<Type, Cell> scope = new HashMap<>();
    Type[] variables = type.getTypeParameters();
    for (int i = 0; i < Math.min(ofObject.size(), variables.length); i++) {
      scope.put(variables[i], ofObject.get(i));
    }
    return scope;
  }

  private Cell cellFor(Object key) {
    return cells.computeIfAbsent(key, unused -> solver.newCell());
  }
}
