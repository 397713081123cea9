package dev.pathmemo.tracker.code;

import dev.pathmemo.tracker.code.Activation.Site;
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
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Moves values through one call of a library as its generic signature allows. Each type variable is
 * a cell, so {@code map(Function<? super T, ? extends R>)} passes what is in T to the function, and
 * its results to R. A scope gives the cell of each variable.
 */
final class Flows {
  /** A place where the library has objects of one generic type, with a cell for each argument. */
  private final class Port {
    final Type declared;
    final Class<?> type;
    final List<Cell> cells;
    final boolean[] isRead;
    final boolean[] isWritten;
    final Map<Type, Cell> scope;

    Port(Type declared, List<Cell> cells) {
      this.declared = declared;
      this.type = Types.erase(declared);
      this.cells = cells;
      this.isRead = new boolean[cells.size()];
      this.isWritten = new boolean[cells.size()];
      this.scope = scopeOf(type, cells);
    }
  }

  private final Site site;
  private final Verifier verifier;
  private final Heap heap;
  private final String how;
  private final Map<Type, Port> ports = new HashMap<>();
  private final Map<Type, Modelled> made = new LinkedHashMap<>();
  private final Map<List<Object>, Cell> inherited = new HashMap<>();

  /** The steps of this round, since a type may lead back to itself. */
  private final Set<List<Object>> done = new HashSet<>();

  /** Takes the words that say what happens to an object that escapes here. */
  Flows(Site site, String how) {
    this.site = site;
    this.verifier = site.verifier();
    this.heap = verifier.heap;
    this.how = how;
  }

  void startOver() {
    done.clear();
  }

  Collection<Modelled> made() {
    return made.values();
  }

  /** The library gets objects as the receiver of one of a class's methods. */
  void giveReceivers(List<Value> receivers, Class<?> owner, Map<Type, Cell> scope) {
    List<Type> parameters = List.of(owner.getTypeParameters());
    give(receivers, portFor(owner, parameters, scope));
  }

  /** The library gets objects in a variable of some type. */
  void give(List<Value> values, Type type, Map<Type, Cell> scope) {
    if (type instanceof TypeVariable<?>) {
      cellOf(type, scope).addAll(values);
    } else if (type != Object.class
        && type != Object[].class
        && !Types.isPlain(Types.erase(type))) {
      give(values, portFor(type, Types.argumentsOf(type), scope));
    }
  }

  /** What the library may give out as some type. */
  List<Value> take(Type type, Map<Type, Cell> scope) {
    if (type instanceof TypeVariable<?>) {
      return cellOf(type, scope).get();
    }
    Class<?> raw = Types.erase(type);
    if (Types.isPlain(raw) || raw == Object.class) {
      return Typed.plain(raw);
    }
    Modelled object =
        made.computeIfAbsent(type, unused -> new Modelled(raw, false, verifier.solver));
    List<Type> arguments = type == Object[].class ? List.of() : Types.argumentsOf(type);
    for (int i = 0; i < arguments.size(); i++) {
      Cell cell = object.cells.get(i);
      boundOf(arguments.get(i), true).ifPresent(bound -> cell.addAll(take(bound, scope)));
      boundOf(arguments.get(i), false).ifPresent(bound -> giveOnce(cell, bound, scope));
    }
    return List.of(object);
  }

  /** The type as which values may be read from, or written to, a type argument. */
  private static Optional<Type> boundOf(Type argument, boolean toRead) {
    if (!(argument instanceof WildcardType wildcard)) {
      return Optional.of(argument);
    }
    return Stream.of(toRead ? wildcard.getUpperBounds() : wildcard.getLowerBounds())
        .filter(bound -> bound != Object.class)
        .findFirst();
  }

  private void giveOnce(Cell cell, Type type, Map<Type, Cell> scope) {
    if (done.add(List.of(cell, type))) {
      give(cell.get(), type, scope);
    }
  }

  private Port portFor(Type type, List<Type> arguments, Map<Type, Cell> scope) {
    Class<?> raw = Types.erase(type);
    int count = raw.isArray() ? 1 : raw.getTypeParameters().length;
    Port port = ports.computeIfAbsent(type, t -> new Port(type, verifier.solver.newCells(count)));
    for (int i = 0; i < arguments.size(); i++) {
      Optional<Type> read = boundOf(arguments.get(i), true);
      Optional<Type> written = boundOf(arguments.get(i), false);
      Cell cell = port.cells.get(i);
      port.isRead[i] = read.isPresent();
      port.isWritten[i] = written.isPresent();
      read.ifPresent(bound -> giveOnce(cell, bound, scope));
      written.ifPresent(bound -> cell.addAll(take(bound, scope)));
    }
    return port;
  }

  private void give(List<Value> values, Port port) {
    Deferred.forceAll(values);
    for (Value value : heap.cast(values, port.type)) {
      if (!(value instanceof Deferred) && done.add(List.of(port, value))) {
        connect(value, port);
      }
    }
  }

  private void connect(Value value, Port port) {
    boolean isFunction = Types.isFunction(port.type) || port.type == Comparable.class;
    if (Types.isPlain(value.type()) && !isFunction) {
      exchange(
          port, i -> value.type().isArray() ? heap.elementsOf(List.of(value), site) : List.of());
    } else if (value instanceof Modelled object
        && !(isFunction && !Types.isFunction(value.type()))) {
      link(object, port);
    } else if (value instanceof Constant c && !isFunction && verifier.constants.isContainer(c)) {
      exchange(port, i -> verifier.constants.partsOf(c, i, port.cells.size(), site));
      escapeWritten(port, !Libraries.isImmutable(c.type()));
    } else if (value instanceof Typed state && !state.isInert()) {
      exchange(port, i -> List.of(state.argumentAs(port.type, i)));
      for (Value receiver : verifier.receiversOf(state, isFunction, isFunction)) {
        if (isFunction || !Verifier.isModelled(receiver.type())) {
          callBack(receiver, port);
        }
      }
    } else if (isFunction || value instanceof Allocation || value instanceof Closure) {
      callBack(value, port);
    } else if (value instanceof Constant && !Libraries.knows(value.type())) {
      callBack(value, port);
    } else {
      exchange(port, i -> List.of(Typed.UNKNOWN));
      escapeWritten(port, true);
    }
  }

  private void exchange(Port port, Function<Integer, List<Value>> contents) {
    for (int i = 0; i < port.cells.size(); i++) {
      if (port.isRead[i]) {
        port.cells.get(i).addAll(contents.apply(i));
      }
    }
  }

  private void escapeWritten(Port port, boolean mayKeep) {
    for (int i = 0; mayKeep && i < port.cells.size(); i++) {
      if (port.isWritten[i]) {
        heap.escape(port.cells.get(i).get(), site.escape(how));
      }
    }
  }

  private void link(Modelled object, Port port) {
    if (port.type.isAssignableFrom(object.type()) || port.type.isArray()) {
      List<Cell> own = upcast(object.type(), object.cells, port.type);
      for (int i = 0; i < own.size(); i++) {
        port.cells.get(i).addAll(port.isRead[i] ? own.get(i).get() : List.of());
        own.get(i).addAll(port.isWritten[i] ? port.cells.get(i).get() : List.of());
      }
    } else if (object.type().isAssignableFrom(port.type)) {
      List<Cell> wider = upcast(port.type, port.cells, object.type());
      for (int i = 0; i < wider.size(); i++) {
        wider.get(i).addAll(object.cells.get(i).get());
        object.cells.get(i).addAll(wider.get(i).get());
      }
    }
  }

  /** The cells that an object of a class has as one of its supertypes. */
  private List<Cell> upcast(Class<?> type, List<Cell> cells, Class<?> ancestor) {
    Type parent = type == ancestor || type.isArray() ? null : Types.parentToward(type, ancestor);
    if (parent == null) {
      return ancestor.isArray() || type == ancestor ? cells : List.of();
    }
    Map<Type, Cell> scope = scopeOf(type, cells);
    List<Cell> above = new ArrayList<>();
    for (Type argument : Types.argumentsOf(parent)) {
      Cell cell = scope.get(argument);
      if (cell == null) {
        cell = inherited.computeIfAbsent(List.of(cells, argument), k -> verifier.solver.newCell());
        cell.addAll(take(argument, scope));
        giveOnce(cell, argument, scope);
      }
      above.add(cell);
    }
    return upcast(Types.erase(parent), above, ancestor);
  }

  /** The library may call any method of the type that it knows, if that is not its own code. */
  private void callBack(Value receiver, Port port) {
    for (Method method : port.type.getMethods()) {
      String signature = ClassCode.signatureOf(method);
      if (Modifier.isStatic(method.getModifiers()) || ObjectMethods.isOne(signature)) {
        continue;
      }
      Executable own = ClassCode.of(receiver.type()).resolve(signature);
      boolean overrides =
          own != null
              && !Access.isJdk(own.getDeclaringClass())
              && own.getDeclaringClass() != method.getDeclaringClass();
      if (Modifier.isAbstract(method.getModifiers()) || overrides) {
        Call callback = site.callback(port.declared, port.type, signature);
        callback.operands.get(0).add(receiver);
        if (done.add(List.of(callback, port))) {
          pass(callback, method, port);
        }
      }
    }
  }

  private void pass(Call callback, Method method, Port port) {
    Class<?> declaring = method.getDeclaringClass();
    Map<Type, Cell> scope =
        declaring == port.type
            ? port.scope
            : scopeOf(declaring, upcast(port.type, port.cells, declaring));
    Type[] parameters = method.getGenericParameterTypes();
    for (int i = 0; i < parameters.length; i++) {
      // What a collection is asked for is mostly an element.
      boolean isElement = parameters[i] == Object.class && !port.cells.isEmpty();
      callback
          .arguments()
          .get(i)
          .addAll(isElement ? port.cells.get(0).get() : take(parameters[i], scope));
    }
    giveOnce(callback.result, method.getGenericReturnType(), scope);
  }

  private static Map<Type, Cell> scopeOf(Class<?> type, List<Cell> cells) {
    Map<Type, Cell> scope = new HashMap<>();
    for (int i = 0; i < Math.min(cells.size(), type.getTypeParameters().length); i++) {
      scope.put(type.getTypeParameters()[i], cells.get(i));
    }
    return scope;
  }

  private Cell cellOf(Type variable, Map<Type, Cell> scope) {
    Cell cell = scope.get(variable);
    return cell != null
        ? cell
        : inherited.computeIfAbsent(List.of(variable), unused -> verifier.solver.newCell());
  }
}
