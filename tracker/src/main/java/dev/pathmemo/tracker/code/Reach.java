package dev.pathmemo.tracker.code;

import dev.pathmemo.tracker.code.Use.What;
import dev.pathmemo.tracker.library.Libraries;
import dev.pathmemo.tracker.library.api.Library;
import dev.pathmemo.tracker.reflect.Fields;
import dev.pathmemo.tracker.weaving.AgentStatus;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collector;
import org.jspecify.annotations.Nullable;

/**
 * The code that a function can reach, and all that it does. A virtual call leads into each class of
 * which the function may have an object: one that it makes, one in its {@link Surroundings}, or one
 * that a run has met in the state. It holds no object, and is changed only while it is being made.
 */
final class Reach {
  static final String EQUALS = "equals(Ljava/lang/Object;)Z";

  private static final int MOST_METHODS = 5_000;

  /**
   * Code that gets no state matters only for the functions that it returns, so it is not followed
   * without end.
   */
  private static final int DEEPEST_WITHOUT_STATE = 12;

  /** What a library's predicate or collection may do later, wherever it was made. */
  private static final Set<What> LASTING =
      EnumSet.of(
          What.EQUALITY,
          What.OWN_KEYS,
          What.DYNAMIC_CLASS_TEST,
          What.CLASS_LITERAL,
          What.HIDDEN_CODE);

  private record Work(Effects effects, int depthWithoutState) {}

  final Set<Use> uses = new HashSet<>();

  /** One place for each use that stands in code. */
  final Map<Use, String> places = new HashMap<>();

  final Set<Field> fields = new HashSet<>();
  final Set<Class<?>> created = new HashSet<>();
  final Set<Class<?>> casts = new HashSet<>();
  final Set<Class<?>> constantClasses = new HashSet<>();

  /** The types of the surrounding fields that are closed to us. */
  final Set<Class<?>> closedTypes = new HashSet<>();

  /** The classes, and the interfaces of lambdas, that its selectors and memoizers may return. */
  final Set<Class<?>> offered = new HashSet<>();

  /** The static fields that had no value yet. */
  final Set<Field> awaited = new HashSet<>();

  /** The fields of surrounding objects that no code so far reads. */
  Set<Field> unreadFields = Set.of();

  /** The sorted identity hashes of the surrounding objects, or null if there are too many. */
  int @Nullable [] constants;

  /** Whether the function has a selector or a memoizer, whose function is judged on its own. */
  boolean hasSelector;

  /** Whether an agent would tell more exactly which code runs. */
  boolean vague;

  /** Whether, for lack of an agent, some code was not even guessed at. */
  boolean incomplete;

  private final Set<Effects> withState = new HashSet<>();
  private final Set<Effects> withoutState = new HashSet<>();
  private final Set<Effects.Call> narrowedCalls = new HashSet<>();
  private final Set<Effects.Call> virtualCalls = new HashSet<>();
  private final Set<Effects.Call> callsOnConstants = new HashSet<>();
  private final Set<Class<?>> receivers = new HashSet<>();
  private final Deque<Work> pending = new ArrayDeque<>();

  Reach() {}

  Reach(Reach earlier) {
    uses.addAll(earlier.uses);
    places.putAll(earlier.places);
    fields.addAll(earlier.fields);
    created.addAll(earlier.created);
    casts.addAll(earlier.casts);
    offered.addAll(earlier.offered);
    constantClasses.addAll(earlier.constantClasses);
    closedTypes.addAll(earlier.closedTypes);
    awaited.addAll(earlier.awaited);
    withState.addAll(earlier.withState);
    withoutState.addAll(earlier.withoutState);
    narrowedCalls.addAll(earlier.narrowedCalls);
    virtualCalls.addAll(earlier.virtualCalls);
    callsOnConstants.addAll(earlier.callsOnConstants);
    receivers.addAll(earlier.receivers);
    unreadFields = earlier.unreadFields;
    constants = earlier.constants;
    hasSelector = earlier.hasSelector;
    vague = earlier.vague;
    incomplete = earlier.incomplete;
  }

  /**
   * The use that comes of having a set or map with a rule of its own, or null for any other object.
   */
  static @Nullable Use keysOf(Object object) {

    return switch (Libraries.keysOf(object)) {
      case BY_EQUALS -> null;
      case BY_IDENTITY -> Use.of(What.IDENTITY_KEYS);
      case UNKNOWN -> Use.of(What.OWN_KEYS);
    };
  }

  /** Whether objects of a class bring code of the application with them. */
  static boolean hasCode(Class<?> type) {
    return Lambdas.hostOf(type) != null || Provenance.of(type) == Provenance.APPLICATION;
  }

  boolean receives(Class<?> type) {
    return receivers.contains(type);
  }

  boolean receivesAny(Class<?> supertype) {
    return receivers.stream().anyMatch(supertype::isAssignableFrom);
  }

  /** Notes that the function may have an object of a class. */
  void receive(Class<?> type) {
    if (!hasCode(type) || !receivers.add(type)) {
      return;
    }
    Class<?> host = Lambdas.hostOf(type);
    if (host == null) {
      ClassCode.of(type).callbacks().forEach(signature -> enter(type, signature, 0));
      if (EqualityRules.isEquivalence(type)) {
        uses.add(Use.of(What.OWN_KEYS));
      }
      virtualCalls.forEach(call -> dispatch(call, type));
      if (uses.stream().anyMatch(use -> maySerialize(use, type))) {
        enterGetters(type);
      }
    } else if (Provenance.of(host) == Provenance.APPLICATION) {
      Lambdas.Candidates candidates = Lambdas.of(type);
      vague |= !candidates.certain();
      candidates.effects().forEach(effects -> pending.add(new Work(effects, 0)));
    }
    if (type.isEnum()) {
      receiveConstantsOf(type);
    }
  }

  /**
   * Notes a function that cannot be looked into. It probably holds lambdas of those who made it.
   */
  void noteClosedFunction(List<Class<?>> makers) {
    vague = !AgentStatus.seesHandOffs();
    incomplete = true;
    makers.forEach(this::receiveLambdasOf);
  }

  void receiveLambdasOf(Class<?> host) {
    List<LambdaSite> sites =
        Provenance.of(host) == Provenance.APPLICATION ? ClassCode.of(host).lambdas() : null;
    if (sites != null) {
      sites.forEach(site -> pending.add(new Work(site.effects(), 0)));
    }
  }

  /** Takes in the objects that the functions of its selectors and memoizers have or make. */
  void takeOffers(Reach callees) {
    created.addAll(callees.created);
    constantClasses.addAll(callees.constantClasses);
    closedTypes.addAll(callees.closedTypes);
    awaited.addAll(callees.awaited);
    offered.addAll(callees.created);
    for (Class<?> type : callees.receivers) {
      offered.addAll(type.isHidden() ? List.of(type.getInterfaces()) : List.of(type));
    }
    callees.uses.stream()
        .filter(use -> use.what() == What.OWN_KEYS || use.what() == What.IDENTITY_KEYS)
        .forEach(uses::add);
  }

  /**
   * The types that the code may take out of the result of a selector or memoizer and call: those
   * that it casts to, directly or by way of a field.
   */
  Set<Class<?>> takenFromCallees() {
    Set<Class<?>> taken = new HashSet<>();
    Deque<Class<?>> wanted = new ArrayDeque<>(offered.isEmpty() ? Set.of() : casts);
    while (!wanted.isEmpty()) {
      Class<?> named = wanted.remove();
      if (Types.isFunction(named) || named == Collector.class) {
        taken.add(named);
      } else if (Provenance.of(named) == Provenance.APPLICATION) {
        for (Class<?> type : offered) {
          if (named.isAssignableFrom(type) && taken.add(type)) {
            Types.hierarchyOf(type).stream()
                .flatMap(parent -> Fields.declaredBy(parent).stream())
                .forEach(field -> wanted.add(field.getType()));
          }
        }
      }
    }
    return taken;
  }

  boolean handsOff() {
    return uses.contains(Use.of(What.HAND_OFF));
  }

  boolean hasWork() {
    return !pending.isEmpty();
  }

  /** Whether some call has no known code to go to. */
  boolean callsUnknownCode() {
    return incomplete
        || uses.contains(Use.of(What.UNKNOWN_CALL))
        || callsOnConstants.stream().anyMatch(call -> !isAnswered(call));
  }

  /** Follows all calls that have not been followed yet. */
  void follow() {
    while (!pending.isEmpty()) {
      Work work = pending.remove();
      if (withState.size() > MOST_METHODS) {
        uses.add(Use.of(What.ANYTHING));
        pending.clear();
      } else if (!withState.contains(work.effects)
          && (work.depthWithoutState == 0 ? withState : withoutState).add(work.effects)) {
        take(work.effects, work.depthWithoutState);
      }
    }
  }

  private void take(Effects effects, int depth) {
    fields.addAll(effects.fields);
    for (Field field : effects.fields) {
      if (field.getDeclaringClass().isEnum()) {
        receive(field.getDeclaringClass());
      }
    }
    created.addAll(effects.created);
    casts.addAll(effects.casts);
    effects.created.forEach(this::receive);
    effects.lambdas.forEach(lambda -> pending.add(new Work(lambda, 0)));
    for (Use use : effects.uses) {
      if (depth == 0 || LASTING.contains(use.what())) {
        add(use, effects.place);
      }
    }
    if (depth == 0) {
      callsOnConstants.addAll(effects.callsOnConstants);
      vague |= effects == Effects.UNREADABLE && !AgentStatus.seesHandOffs();
    }
    for (Effects.Call call : effects.calls) {
      int next = depth == 0 && call.withState() ? 0 : depth + 1;
      if (next == 0 || (next <= DEEPEST_WITHOUT_STATE && withoutState.size() < MOST_METHODS)) {
        // A method that is read anew for its arguments may call itself with the same ones.
        if (call.arguments().isEmpty() || next > 0 || narrowedCalls.add(call)) {
          effects.targetsOf(call).forEach(target -> pending.add(new Work(target, next)));
        }
        if (call.virtual()) {
          addVirtual(Effects.Call.virtual(call.owner(), call.signature(), next == 0));
        }
      }
    }
  }

  void add(Use use, String place) {
    if (!uses.add(use)) {
      return;
    }
    places.put(use, place);
    if (use.what() == What.EQUALITY) {
      addVirtual(Effects.Call.virtual(Object.class, EQUALS, true));
      addVirtual(Effects.Call.virtual(Object.class, "hashCode()I", true));
    } else if (use.what() == What.PRINT) {
      addVirtual(Effects.Call.virtual(Object.class, "toString()Ljava/lang/String;", true));
    } else if (use.what() == What.REFLECTION) {
      receivers.stream()
          .filter(type -> maySerialize(use, type))
          .toList()
          .forEach(this::enterGetters);
    }
  }

  private static boolean maySerialize(Use use, Class<?> type) {
    return use.what() == What.REFLECTION && !type.isHidden() && Types.mayHold(use.type(), type);
  }

  private void enterGetters(Class<?> type) {
    ClassCode.of(type).getters().forEach(signature -> enter(type, signature, 0));
    Serializers.readMarks(type, this);
  }

  private void addVirtual(Effects.Call call) {
    if (virtualCalls.add(call)) {
      if (call.owner().isEnum()) {
        receive(call.owner());
      }
      List.copyOf(receivers).forEach(receiver -> dispatch(call, receiver));
    }
  }

  private void dispatch(Effects.Call call, Class<?> receiver) {
    if (call.owner().isAssignableFrom(receiver)
        && !receiver.isHidden()
        // The method that the call names has been entered.
        && !ClassCode.of(receiver)
            .resolve(call.signature())
            .equals(ClassCode.of(call.owner()).resolve(call.signature()))) {
      enter(receiver, call.signature(), call.withState() ? 0 : 1);
    }
  }

  void enter(Class<?> type, String signature, int depth) {
    for (Effects effects : ClassCode.of(type).resolve(signature)) {
      pending.add(new Work(effects, depth));
    }
  }

  private void receiveConstantsOf(Class<?> type) {
    boolean holdObjects =
        Fields.declaredBy(type).stream().anyMatch(f -> !Types.isPlain(f.getType()));
    if (holdObjects || !Modifier.isFinal(type.getModifiers())) {
      Arrays.stream(type.getDeclaredFields()).filter(Field::isEnumConstant).forEach(fields::add);
    }
  }

  private boolean isAnswered(Effects.Call call) {
    return Library.isCollection(call.owner())
        || !ClassCode.of(call.owner()).resolve(call.signature()).isEmpty()
        || receivesAny(call.owner());
  }
}
