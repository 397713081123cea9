package dev.pathmemo.tracker.code;

import dev.pathmemo.tracker.asm.Type;
import dev.pathmemo.tracker.bytecode.Body.Step;
import dev.pathmemo.tracker.code.Solver.Cell;
import dev.pathmemo.tracker.code.Value.Allocation;
import dev.pathmemo.tracker.code.Value.Closure;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One instruction of an activation, and the calls that libraries make on its behalf. */
final class Site {
  private static final String UNFOLLOWED =
      ", where its reads cannot be followed. Pass only the plain values that are needed, or do that"
          + " in an inner selector that gets only the part it needs";

  final Verifier verifier;
  final Activation activation;
  final Step step;

  /** How many methods of libraries have been read for it. */
  int methodsRead;

  private final Map<Object, ObjectMethods> methods = new HashMap<>(0);
  private final Map<List<Object>, Call> callbacks = new HashMap<>(0);

  Site(Activation activation, Step step) {
    this.verifier = activation.verifier;
    this.activation = activation;
    this.step = step;
  }

  /** Tells apart the objects that it makes. It leaves out outer contexts, so there are few. */
  List<Object> key(Class<?> made) {
    Object context = activation.context;
    Object origin =
        context instanceof Allocation object
            ? object.site
            : context instanceof Closure closure ? closure.site : context;
    return Arrays.asList(step, made, activation.entry, origin);
  }

  ObjectMethods methods() {
    return methods(this);
  }

  /** The values that go into one of these may be compared with each other. */
  ObjectMethods methods(Object group) {
    return methods.computeIfAbsent(group, unused -> new ObjectMethods(this));
  }

  /** A call that a library makes from here. Its operands are for the caller to fill. */
  Call callback(Object group, Class<?> owner, String signature) {
    return callbacks.computeIfAbsent(
        List.of(group, signature), key -> newCallback(owner, signature));
  }

  private Call newCallback(Class<?> owner, String signature) {
    int arguments = Type.getArgumentCount(signature.substring(signature.indexOf('(')));
    List<Cell> operands = verifier.solver.newCells(arguments + 1);
    Call call =
        new Call(this, Call.CALLBACK, owner, signature, operands, verifier.solver.newCell());
    verifier.solver.start(call::evaluate);
    return call;
  }

  /** The place in the application's code, which inside a library is the call that entered it. */
  String describe() {
    Call entry = activation.entry;
    return entry == null
        ? activation.body.describe(step.line)
        : entry.name() + ", called at " + entry.site.describe();
  }

  /** Lets values escape here, and says how, as in "thrown". */
  void escape(List<Value> values, String how) {
    if (Value.areInert(values)) {
      return;
    }
    Call entry = activation.entry;
    String place =
        entry == null
            ? how + " at " + describe()
            : "passed to " + entry.name() + " at " + entry.site.describe();
    verifier.heap.escape(values, "it is " + place + UNFOLLOWED);
  }
}
