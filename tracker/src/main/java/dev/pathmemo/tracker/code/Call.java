package dev.pathmemo.tracker.code;

import dev.pathmemo.tracker.asm.Opcodes;
import dev.pathmemo.tracker.bytecode.Body;
import dev.pathmemo.tracker.bytecode.ClassCode;
import dev.pathmemo.tracker.bytecode.LambdaSite;
import dev.pathmemo.tracker.bytecode.Types;
import dev.pathmemo.tracker.code.Solver.Cell;
import dev.pathmemo.tracker.code.Typed.Origin;
import dev.pathmemo.tracker.code.Value.Allocation;
import dev.pathmemo.tracker.code.Value.Closure;
import dev.pathmemo.tracker.code.Value.Constant;
import dev.pathmemo.tracker.code.Value.Deferred;
import dev.pathmemo.tracker.code.Value.Modelled;
import dev.pathmemo.tracker.library.MethodTable;
import dev.pathmemo.tracker.library.Row;
import dev.pathmemo.tracker.library.api.Library;
import dev.pathmemo.tracker.reflect.Access;
import dev.pathmemo.tracker.reflect.Members;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One call, by an instruction or back from a library. For each receiver it ends in one of three
 * ways: in a row of the table, in code that is read, or in an escape.
 */
final class Call implements Opcodes {
  /** In place of an opcode: a virtual call that a library makes. */
  static final int CALLBACK = -1;

  final Site site;
  final List<Cell> operands;
  final Cell result;

  private final Verifier verifier;
  private final int opcode;
  private final Class<?> owner;
  private final String signature;
  private final String method;
  private final boolean isOfAnyObject;
  private final Class<?> returned;
  private final Deferred later;
  private boolean isFollowed;
  private final Map<Executable, RowCall> rows = new HashMap<>(2);

  Call(Site site, int opcode, Class<?> owner, String signature, List<Cell> operands, Cell result) {
    this.site = site;
    this.verifier = site.verifier;
    this.opcode = opcode;
    this.owner = owner;
    this.signature = signature;
    this.method = signature.substring(0, signature.indexOf('('));
    this.isOfAnyObject = ClassCode.OF_ANY_OBJECT.contains(signature);
    this.operands = operands;
    this.result = result;
    operands.forEach(verifier::noteShared);
    String descriptor = signature.substring(signature.indexOf(')') + 1);
    this.returned = Types.ofDescriptor(descriptor, site.activation.body.owner());
    this.later = new Deferred(returned, verifier.solver);
  }

  String name() {
    String type = owner.getName().substring(owner.getName().lastIndexOf('.') + 1);
    return method.equals("<init>") ? "new " + type : type + "." + method;
  }

  /** Waits until there is a reason to follow the call, and then starts to. */
  void evaluate() {
    if (isFollowed) {
      return;
    }
    isFollowed = !isForPlainValues() || mayRunOwnCode() || !plainValuesWithIdentity().isEmpty();
    if (Types.hasCopies(returned)) {
      result.add(Typed.unknown(returned));
    } else if (returned != void.class && !isFollowed) {
      result.add(later);
      operands.stream().flatMap(Identities::copiesIn).forEach(later.copies::add);
    }
    if (isFollowed) {
      follow(resolveIn(owner));
    }
  }

  private void follow(@Nullable Executable named) {
    Row row = named == null ? null : MethodTable.rowOf(named);
    if (opcode == INVOKESTATIC || (row != null && row.has(Row.Effect.ANYONE))) {
      verifier.solver.start(() -> run(named, null));
    } else if (named == null) {
      verifier.solver.start(() -> escape(null));
      operands.get(0).forEach(this::escape);
    } else if (isOfAnyObject && opcode != CALLBACK && opcode != INVOKESPECIAL) {
      verifier.solver.start(() -> site.methods().call(signature, operands));
    } else {
      Cell receivers = operands.get(0);
      receivers.forEach(each -> Value.cast(List.of(each), owner).forEach(r -> dispatch(named, r)));
    }
  }

  private @Nullable Executable resolveIn(Class<?> type) {
    return ClassCode.of(type).resolve(signature);
  }

  /** The application's code is read whatever it is given, as a constant may lead to the state. */
  private boolean mayRunOwnCode() {
    return verifier.isOwn(owner) || Types.isFunction(owner);
  }

  /** Whether it is given nothing of the state, and no state meets its result. */
  boolean isForPlainValues() {
    return !hasMoreThanPlainValues() && !later.demand.isRaised();
  }

  boolean hasMoreThanPlainValues() {
    return operands.stream().anyMatch(each -> !Value.areInert(each.get()));
  }

  /**
   * The application's code may use {@code ==} on plain values, also in a function that a library
   * calls. The JDK may on any object, and on what a collection is given. Among themselves,
   * libraries do not.
   */
  private List<Value> plainValuesWithIdentity() {
    if (site.activation.entry != null && !verifier.isOwn(owner)) {
      return List.of();
    }
    Executable named = resolveIn(owner);
    List<Class<?>> parameters = named == null ? List.of() : List.of(named.getParameterTypes());
    boolean meetsCollection =
        Library.isCollection(owner) || parameters.stream().anyMatch(Library::isCollection);
    if (verifier.isOwn(owner)
        || parameters.stream().anyMatch(Types::isFunction)
        || (Access.isJdk(owner)
            && meetsCollection
            && !parameters.stream().allMatch(Class::isPrimitive))) {
      return operands.stream().flatMap(Identities::copiesIn).toList();
    }
    List<Value> found = new ArrayList<>();
    for (int i = 0; Access.isJdk(owner) && i < parameters.size(); i++) {
      if (parameters.get(i) == Object.class) {
        arguments().get(i).get().stream().filter(Identities::hasCopies).forEach(found::add);
      }
    }
    return found;
  }

  private void dispatch(Executable named, Value receiver) {
    Class<?> type = receiver.type;
    if (receiver instanceof Deferred unopened) {
      unopened.demand.raise();
    } else if (opcode == INVOKESPECIAL || Modifier.isPrivate(named.getModifiers())) {
      run(named, receiver);
    } else if (receiver instanceof Closure closure) {
      if (answers(closure.site)) {
        enter(closure.site.body, closure, closure.captures);
      } else {
        run(resolveIn(type), receiver);
      }
    } else if (receiver instanceof Modelled || Constants.isContainer(receiver)) {
      if (verifier.heap.mayBeParallel(receiver) || !applyInheritedRow(named, receiver)) {
        escape(receiver);
      }
    } else if (receiver instanceof Typed typed && type.isEnum()) {
      for (Value constant : verifier.constants.ofEnum(typed.type, site)) {
        // One that cannot be read is again known only by its type.
        if (constant instanceof Typed) {
          escape(receiver);
        } else {
          dispatch(named, constant);
        }
      }
    } else if (receiver instanceof Typed typed && !typed.isInert) {
      dispatchOnState(named, typed);
    } else if (receiver instanceof Typed
        && !Modifier.isFinal(type.getModifiers() | named.getModifiers())
        && !Types.isPlain(type)) {
      escape(receiver);
    } else {
      select(named, receiver);
    }
  }

  /** The classes that runs have met in the state are the receivers. */
  private void dispatchOnState(Executable named, Typed state) {
    boolean hasRow = Types.isContainer(state.type) && applyInheritedRow(named, state);
    if (!hasRow && Modifier.isFinal(named.getModifiers()) && !Types.isContainer(state.type)) {
      run(named, state);
      return;
    }
    if (!hasRow && !Modifier.isFinal(state.type.getModifiers()) && named instanceof Method m) {
      // The result of a class that no run has met lies inside an original, or was made from one.
      result.add(state.member(m.getDeclaringClass(), m.getGenericReturnType()));
    }
    boolean passesObjects =
        Solver.valuesOf(arguments()).stream()
            .anyMatch(value -> !value.isInert || Identities.hasCopies(value));
    for (Value receiver : verifier.receiversOf(state, passesObjects, !hasRow)) {
      if (receiver.isInert) {
        dispatch(named, receiver);
      } else if (!Verifier.isModelled(receiver.type)) {
        select(named, receiver);
      } else if (!hasRow && !isOfAnyObject && !applyInheritedRow(named, receiver)) {
        escape(receiver);
      }
    }
  }

  /** Calls an object whose exact class is known. */
  private void select(Executable named, Value receiver) {
    Class<?> host = LambdaSite.hostOf(receiver.type);
    Executable selected = resolveIn(receiver.type);
    if (host == null || selected == null || selected.getDeclaringClass() != receiver.type) {
      run(Modifier.isFinal(named.getModifiers()) ? named : selected, receiver);
      return;
    }
    List<LambdaSite> candidates = LambdaSite.behind(receiver.type, host);
    verifier.findings.lacksAgent |= candidates.size() != 1;
    if (candidates.isEmpty() || !verifier.constants.canOpen(receiver.type)) {
      escape(receiver);
      return;
    }
    List<Cell> captures = new ArrayList<>();
    for (Field field : LambdaSite.capturesOf(receiver.type)) {
      captures.add(verifier.heap.loadLater(receiver, field, site));
    }
    candidates.forEach(lambda -> enter(lambda.body, receiver, captures));
  }

  private boolean answers(LambdaSite lambda) {
    Executable own = resolveIn(lambda.made);
    return lambda.answers(method, operands.size() - 1)
        && (own == null || Modifier.isAbstract(own.getModifiers()));
  }

  private boolean applyInheritedRow(Executable named, Value receiver) {
    Class<?> type = owner.isAssignableFrom(receiver.type) ? receiver.type : owner;
    Executable declared = nearestWithRow(type, named);
    // A set or map that serves as a function does more than a function's row says.
    return declared != null
        && !(Types.isContainer(type) && Types.isFunction(declared.getDeclaringClass()))
        && applyRow(declared, List.of(receiver));
  }

  private static @Nullable Executable nearestWithRow(Class<?> type, Executable called) {
    return Members.hierarchyOf(type).stream()
        .filter(owner -> MethodTable.rowOf(owner, called.getName()) != null)
        .flatMap(owner -> ClassCode.of(owner).declared().values().stream())
        .filter(method -> !method.isSynthetic() && method.getName().equals(called.getName()))
        .filter(method -> Arrays.equals(method.getParameterTypes(), called.getParameterTypes()))
        .findFirst()
        .orElse(null);
  }

  private boolean applyRow(Executable declared, List<Value> receivers) {
    Row row = MethodTable.rowOf(declared);
    if (row == null
        || (row.has(Row.Effect.CLASSLESS) && RowCall.takes(declared, Class.class))
        || (row.has(Row.Effect.SERIAL) && !site.step.endsWithFalse())) {
      return false;
    }
    verifier.findings.rows.add(row);
    rows.computeIfAbsent(declared, unused -> new RowCall(this, declared, row))
        .receivers
        .addAll(receivers);
    return true;
  }

  private void run(@Nullable Executable target, @Nullable Value receiver) {
    List<Value> receivers = receiver == null ? List.of() : List.of(receiver);
    if (target == null) {
      escape(receiver);
      return;
    }
    Class<?> declaring = target.getDeclaringClass();
    // The table knows nothing of this object's fields, so only its code can follow them.
    boolean needsCode =
        (receiver instanceof Allocation && !declaring.isInterface())
            || (receiver != null && declaring.isInterface() && !Access.isJdk(declaring));
    if (declaring == Object.class && isOfAnyObject) {
      if (opcode == INVOKESPECIAL) {
        verifier.identities.compare(receivers, List.of(Typed.UNKNOWN), site);
      }
    } else if (needsCode || !applyRow(target, receivers)) {
      Body body = mayRead(declaring, receiver) ? bodyOf(declaring) : null;
      if (body != null && body.isBoundary()) {
        // One that the function has made itself may have captured the state.
        site.escape(receiver instanceof Typed ? List.of() : receivers, "captured by " + name());
        result.add(Typed.of(returned, Origin.ORIGINAL));
      } else if (body != null) {
        Cell self = verifier.solver.cellOf(receivers);
        enter(body, receiver, receiver == null ? List.of() : List.of(self));
      } else if (opcode != CALLBACK || !isOfAnyObject || !Access.isJdk(declaring)) {
        escape(receiver);
      }
    }
  }

  private @Nullable Body bodyOf(Class<?> declaring) {
    Body body = ClassCode.of(declaring).body(signature);
    verifier.findings.lacksAgent |= body == null && !Access.isJdk(declaring);
    return body;
  }

  /** The JDK is read only for its functions, and for what the application's classes inherit. */
  private boolean mayRead(Class<?> declaring, @Nullable Value receiver) {
    if (!Access.isJdk(declaring) || receiver instanceof Allocation) {
      return true;
    }
    if (receiver == null) {
      return Access.isJdk(site.activation.body.owner()) && opcode != CALLBACK;
    }
    return (receiver instanceof Constant || !receiver.isInert)
        && !(receiver instanceof Modelled)
        && Types.isFunction(receiver.type)
        && verifier.constants.canOpen(receiver.type);
  }

  /** Passes the arguments to a body, after a receiver or a lambda's captures. */
  private void enter(Body body, @Nullable Value receiver, List<Cell> leading) {
    Activation caller = site.activation;
    boolean isInLambda = caller.body.signature().equals(LambdaSite.SIGNATURE);
    Object context = receiver != null ? receiver : isInLambda ? caller.context : site.step;
    Activation callee = verifier.activation(body, context, this);
    if (callee == null) {
      escape(receiver);
      return;
    }
    int next = 0;
    for (Cell operand : Stream.concat(leading.stream(), arguments().stream()).toList()) {
      operand.flowTo(callee.at(next++));
    }
    if (!Types.hasCopies(returned)) {
      callee.result.flowTo(result);
    }
  }

  List<Cell> arguments() {
    return opcode == INVOKESTATIC ? operands : operands.subList(1, operands.size());
  }

  private void escape(@Nullable Value receiver) {
    site.escape(receiver == null ? List.of() : List.of(receiver), "passed to " + name());
    site.escape(Solver.valuesOf(arguments()), "passed to " + name());
    verifier.identities.tellCopies(plainValuesWithIdentity());
    if (site.activation.entry != null) {
      verifier.identities.tellCopies(site.activation.entry.plainValuesWithIdentity());
    }
    if (returned != void.class) {
      result.add(Typed.unknown(returned));
    }
  }
}
