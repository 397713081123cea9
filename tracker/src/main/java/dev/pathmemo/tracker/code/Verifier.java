package dev.pathmemo.tracker.code;

import dev.pathmemo.tracker.asm.Opcodes;
import dev.pathmemo.tracker.asm.tree.InsnNode;
import dev.pathmemo.tracker.bytecode.Body;
import dev.pathmemo.tracker.bytecode.Body.Step;
import dev.pathmemo.tracker.bytecode.ClassCode;
import dev.pathmemo.tracker.bytecode.Types;
import dev.pathmemo.tracker.code.Solver.Cell;
import dev.pathmemo.tracker.code.Summary.Fact;
import dev.pathmemo.tracker.code.Typed.Origin;
import dev.pathmemo.tracker.code.Value.Closure;
import dev.pathmemo.tracker.code.Value.Constant;
import dev.pathmemo.tracker.code.Value.Deferred;
import dev.pathmemo.tracker.code.Value.Literal;
import dev.pathmemo.tracker.library.Libraries;
import dev.pathmemo.tracker.reflect.Access;
import dev.pathmemo.tracker.reflect.Fields;
import dev.pathmemo.tracker.weaving.Program;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Builds the call graph of one function, within a budget. For one thread at a time. */
final class Verifier {
  private static final int MOST_METHODS = 10_000;
  private static final int MOST_FOR_A_LIBRARY_CALL = 200;

  /** These are read only for their constants, and for an {@code ==} on plain values. */
  private static final int MOST_WITHOUT_OBJECTS = 500;

  final Solver solver = new Solver();
  final Findings findings = new Findings();
  final Identities identities = new Identities(findings);
  final Heap heap = new Heap(this);
  final Constants constants;

  /** The comparators of the sorted collections that the function may have. */
  final Cell orders = solver.newCell();

  /** What collections are asked for. A library may pass that on to one of the application's. */
  final Cell asked = solver.newCell();

  /** A {@link Literal} for each class or {@link Fact} that runs have met in the state. */
  private final Cell facts = solver.newCell();

  /** What the function returns, with the parts of what it has made. */
  private final Cell results;

  private final Map<List<Object>, Activation> activations = new HashMap<>();
  private final boolean readsLibraries;
  private int withoutObjects;

  /** The start of the application's package names, such as {@code com.example}. */
  private @Nullable String home;

  /** Starts at a function of the state, or of the state and an element. */
  Verifier(
      Object function, @Nullable Origin element, Set<Object> unsteady, boolean readsLibraries) {
    this.readsLibraries = readsLibraries;
    constants = new Constants(this, unsteady);
    Body start = new Body(Verifier.class, "the start of the selector", "", List.of(), false);
    Step step = new Step(new InsnNode(Opcodes.NOP), 0, 0, List.of());
    Site site = new Site(new Activation(this, start, this, null), step);
    String object = "Ljava/lang/Object;";
    Call call =
        element != null
            ? site.callback(this, BiFunction.class, "apply(" + object + object + ")" + object)
            : site.callback(this, Function.class, "apply(" + object + ")" + object);
    call.operands.get(0).addAll(constants.valueOf(function, Verifier.class));
    call.operands.get(1).add(Typed.ANY_STATE);
    if (element != null) {
      call.operands.get(2).add(Typed.of(Object.class, element));
    }
    orders.add(Typed.of(Comparator.class, Origin.ORIGINAL));
    results = call.result;
    solver.start(() -> callReturnedLambdas(results, site));
  }

  /** They keep their stand-ins after the run, so what they do with those counts too. */
  private void callReturnedLambdas(Cell result, Site site) {
    for (Value value : result.get()) {
      heap.partsOf(value).forEach(part -> part.flowTo(result));
      if (value instanceof Closure closure) {
        Call later = site.callback(value, closure.type, closure.site.method());
        later.operands.get(0).add(closure);
        later.arguments().forEach(argument -> argument.add(Typed.UNKNOWN));
        later.result.flowTo(result);
      }
    }
  }

  /** Goes on with what runs have met, and returns all that is found; or null if it is too much. */
  @Nullable Findings verify(Collection<Object> met) {
    met.forEach(fact -> facts.add(new Literal(fact)));
    return solver.solve() ? findings.copy() : null;
  }

  /** The types of what a result may hold that is neither new nor from the input. */
  List<Class<?>> sharedInResult() {
    solver.start(() -> Deferred.demandAll(results.get()));
    List<Class<?>> shared = new ArrayList<>();
    for (Value value : solver.solve() ? results.get() : List.of(Typed.UNKNOWN)) {
      if (value instanceof Constant || (value instanceof Typed t && t.origin != Origin.STATE)) {
        shared.add(value.type);
      }
    }
    return shared;
  }

  /**
   * An object from elsewhere may be in the state too, and its hooks then give out stand-ins. So if
   * runs have met its class, what is done with it counts.
   */
  void noteShared(Cell objects) {
    objects.forEach(
        value -> {
          Class<?> type = value.type;
          if (value.isInert && !Access.isJdk(type) && mayBeWoven(type)) {
            findings.receiverTypes.putIfAbsent(type, false);
            if (knows(type)) {
              objects.add(Typed.of(type, Origin.SHARED));
            }
          }
        });
  }

  private static boolean mayBeWoven(Class<?> type) {
    Fields fields = type.isHidden() || type.isEnum() || isModelled(type) ? null : Fields.of(type);
    return fields != null && fields.areFixed() && !fields.areFlat();
  }

  /** Whether runs have met a class or a {@link Fact}. */
  boolean knows(Object fact) {
    return facts.get().contains(new Literal(fact));
  }

  /** Whether the table serves a class of the state, so that its code is not read. */
  static boolean isModelled(Class<?> type) {
    return Types.isContainer(type) || Libraries.container(type) != null;
  }

  /**
   * The objects, each of one exact class, that a call on a part of the state may go to.
   *
   * @param isOpen whether the table does not answer the call
   */
  List<Value> receiversOf(Typed state, boolean passesObjects, boolean isOpen) {
    Class<?> type = state.type;
    List<Value> receivers = new ArrayList<>();
    if (type != Object.class && (type.isArray() || !Modifier.isAbstract(type.getModifiers()))) {
      receivers.add(state);
    }
    if (Modifier.isFinal(type.getModifiers())) {
      return receivers;
    }
    findings.receiverTypes.merge(type, isOpen, Boolean::logicalOr);
    findings.makesOpenCalls |= isOpen && passesObjects;
    for (Value fact : facts.get()) {
      if (((Literal) fact).object instanceof Class<?> met
          && met != type
          && type.isAssignableFrom(met)) {
        receivers.add(Typed.of(met, state.origin));
      }
    }
    if (isOpen && passesObjects && knows(Fact.UNSEEN_CLASSES)) {
      receivers.add(Typed.UNKNOWN);
    }
    return receivers;
  }

  /** Returns null once the budget is spent. */
  @Nullable Activation activation(Body body, Object context, Call caller) {
    Class<?> owner = body.owner();
    boolean isOurs = owner.getName().startsWith(Access.PREFIX) && Program.isInAJar(owner);
    if (home == null && !Access.isJdk(owner) && !isOurs) {
      home = Program.domainOf(owner);
    }
    Call entry =
        isOwn(owner) ? null : Objects.requireNonNullElse(caller.site.activation.entry, caller);
    List<Object> key =
        Arrays.asList(body.steps().isEmpty() ? owner : body.steps().get(0), context, entry);
    Activation known = activations.get(key);
    if (known == null
        && activations.size() < MOST_METHODS
        && (entry == null || mayReadOn(entry, owner))
        && (!caller.isForPlainValues() || ++withoutObjects <= MOST_WITHOUT_OBJECTS)) {
      known = new Activation(this, body, context, entry);
      activations.put(key, known);
    }
    return known;
  }

  /** Once all that a library was given has escaped, there is nothing left to prove. */
  private boolean mayReadOn(Call entry, Class<?> owner) {
    boolean isSettled =
        entry.site.methodsRead > 0
            && entry.hasMoreThanPlainValues()
            && entry.operands.stream().allMatch(operand -> heap.haveEscaped(operand.get()));
    return (readsLibraries || Access.isJdk(owner))
        && !isSettled
        && ++entry.site.methodsRead <= MOST_FOR_A_LIBRARY_CALL;
  }

  /** Takes in a class's static initialiser, and returns false if that cannot be read. */
  boolean readInitialiser(Class<?> type) {
    Body body = isOwn(type) ? ClassCode.of(type).body("<clinit>()V") : null;
    if (body != null) {
      activations.computeIfAbsent(List.of(type), key -> new Activation(this, body, type, null));
    }
    return body != null;
  }

  /** Whether a class is no library's. That decides how far it is read, and never what is safe. */
  boolean isOwn(Class<?> type) {
    return !Access.isJdk(type)
        && (!Program.isInAJar(type)
            || type.getName().startsWith(Access.PREFIX)
            || Program.domainOf(type).equals(home));
  }
}
