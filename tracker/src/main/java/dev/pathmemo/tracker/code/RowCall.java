package dev.pathmemo.tracker.code;

import dev.pathmemo.tracker.bytecode.Types;
import dev.pathmemo.tracker.code.Solver.Cell;
import dev.pathmemo.tracker.code.Value.Deferred;
import dev.pathmemo.tracker.code.Value.Literal;
import dev.pathmemo.tracker.code.Value.Modelled;
import dev.pathmemo.tracker.library.Row;
import dev.pathmemo.tracker.library.Row.Effect;
import java.lang.reflect.Executable;
import java.lang.reflect.GenericDeclaration;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A call of a library's method that has a row: the flows of its signature, and its effects. */
final class RowCall {
  /** For the call to fill. */
  final Cell receivers;

  private final Call call;
  private final Site site;
  private final Verifier verifier;
  private final Executable method;
  private final Row row;

  private final Flows flows;

  RowCall(Call call, Executable method, Row row) {
    this.call = call;
    this.site = call.site;
    this.verifier = site.verifier;
    this.method = method;
    this.row = row;
    this.receivers = verifier.solver.newCell();
    this.flows =
        new Flows(site, call.name(), row.has(Effect.PICKS) ? method.getDeclaringClass() : null);
    link();
  }

  private void link() {
    receivers.flowTo(flows.operands);
    if (!Modifier.isStatic(method.getModifiers()) && !row.has(Effect.ANYONE)) {
      flows.give(receivers, method.getDeclaringClass(), Map.of());
    }
    Type[] parameters = method.getGenericParameterTypes();
    for (int i = 0; i < parameters.length; i++) {
      flows.give(call.arguments().get(i), parameters[i], Map.of());
      call.arguments().get(i).flowTo(flows.operands);
    }
    for (TypeVariable<?> variable : method.getTypeParameters()) {
      for (Type bound : variable.getBounds()) {
        flows.give(flows.take(variable, Map.of()), bound, Map.of());
      }
    }
    Cell results =
        method instanceof Method m ? flows.take(m.getGenericReturnType(), Map.of()) : receivers;
    if (method instanceof Method) {
      results.flowTo(call.result);
    }
    if (row.has(Effect.VIEWS) || (row.has(Effect.KEYS) && takes(method, Comparator.class))) {
      results.forEach(this::keepsOperands);
    }
    row.effects.forEach(
        (effect, all) ->
            all.forEach(names -> verifier.solver.start(() -> apply(effect, names, results))));
  }

  static boolean takes(Executable method, Class<?> parameter) {
    return List.of(method.getParameterTypes()).contains(parameter);
  }

  private void keepsOperands(Value result) {
    if (result instanceof Modelled object) {
      object.isLazy = true;
      flows.operands.flowTo(object.sources);
    }
  }

  private void apply(Effect effect, List<String> names, Cell results) {
    List<List<Value>> operands = names.stream().map(this::operand).toList();
    List<Value> all = operands.stream().flatMap(List::stream).toList();
    switch (effect) {
      case EQUALS -> site.methods(names).callEquals(operands);
      case KEYS -> site.methods(names).lookUp(operands, comparators());
      case HASHES -> site.methods(names).hash(all);
      case COMPARES -> site.methods(names).compare(all);
      case PRINTS -> site.methods().print(all);
      case TESTS -> testClasses(operands.get(0), operands.get(1));
      case INSPECTS -> verifier.identities.showClass(ofResultsKind(all));
      case COPIES ->
          verifier.heap.storeElements(
              operands.get(1), verifier.heap.elementsOf(operands.get(0), site), site);
      case RETURNS -> {
        if (((Method) method).getReturnType().isArray()) {
          verifier.heap.storeElements(results.get(), all, site);
        } else {
          call.result.addAll(all);
        }
      }
      case ESCAPES -> site.escape(all, "passed to " + call.name());
      case JOINS -> {
        // A stream that no row made may be parallel, and take every stage to other threads.
        if (!all.stream().allMatch(this::isSequential)) {
          site.escape(results.get(), "joined to an unknown stream by " + call.name());
        }
      }
      case VIEWS, PICKS, CLASSLESS, SERIAL, ANYONE -> {}
    }
  }

  private boolean isSequential(Value stream) {
    return stream instanceof Deferred
        || (stream instanceof Modelled && !verifier.heap.mayBeParallel(stream));
  }

  /** A row serves all the methods of its name, and some may lack an operand. */
  private List<Value> operand(String name) {
    if (name.equals("*")) {
      return Solver.valuesOf(call.arguments());
    }
    if (Character.isDigit(name.charAt(0))) {
      int index = Integer.parseInt(name) - 1;
      return index < 0
          ? receivers.get()
          : index < call.arguments().size() ? call.arguments().get(index).get() : List.of();
    }
    for (GenericDeclaration declaration : List.of(method, method.getDeclaringClass())) {
      for (TypeVariable<?> variable : declaration.getTypeParameters()) {
        if (variable.getName().equals(name)) {
          return flows.take(variable, Map.of()).get();
        }
      }
    }
    return List.of();
  }

  private List<Value> comparators() {
    return IntStream.range(0, method.getParameterCount())
        .filter(i -> method.getParameterTypes()[i] == Comparator.class)
        .mapToObj(i -> call.arguments().get(i).get())
        .flatMap(List::stream)
        .toList();
  }

  private List<Value> ofResultsKind(List<Value> values) {
    Class<?> kind = ((Method) method).getReturnType();
    return !Types.isContainer(kind)
        ? values
        : Value.cast(
            values.stream().filter(value -> Types.areRelated(value.type, kind)).toList(), kind);
  }

  private void testClasses(List<Value> classes, List<Value> objects) {
    Deferred.demandAll(classes);
    for (Value type : classes) {
      if (type instanceof Literal literal && literal.object instanceof Class<?> tested) {
        verifier.identities.testClass(objects, tested);
      } else if (!(type instanceof Deferred)) {
        verifier.identities.showClass(objects);
      }
    }
  }
}
