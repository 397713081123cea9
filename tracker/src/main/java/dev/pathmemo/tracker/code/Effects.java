package dev.pathmemo.tracker.code;

import dev.pathmemo.tracker.reflect.Access;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What one method, or one lambda expression, does itself. Its findings never change. */
final class Effects {
  /**
   * A call into code that may be the application's.
   *
   * @param signature the method's name and descriptor
   * @param withState whether the receiver or an argument may hold a part of the state
   * @param arguments what is known of them, if the method takes an {@code Object}; or else empty
   */
  record Call(
      Class<?> owner,
      String signature,
      boolean virtual,
      boolean withState,
      List<Operand> arguments) {
    static Call virtual(Class<?> owner, String signature, boolean withState) {
      return new Call(owner, signature, true, withState, List.of());
    }

    // Written out for the reason given in Use.
    @Override
    public boolean equals(@Nullable Object object) {
      return object instanceof Call that
          && owner == that.owner
          && signature.equals(that.signature)
          && virtual == that.virtual
          && withState == that.withState
          && arguments.equals(that.arguments);
    }

    @Override
    public int hashCode() {
      return owner.hashCode() * 31 + signature.hashCode();
    }
  }

  static final Effects UNREADABLE = new Effects("a class with no file");

  static {
    UNREADABLE.uses.add(Use.of(Use.What.ANYTHING));
  }

  /** Where the code stands, for an explanation. */
  final String place;

  final Set<Use> uses = new HashSet<>();
  final Set<Call> calls = new HashSet<>();

  /** The calls that are made on a constant, whose class should therefore be found. */
  final Set<Call> callsOnConstants = new HashSet<>();

  final Set<Class<?>> created = new HashSet<>();

  /** The types to which it casts, as it must before it can use what a generic method returns. */
  final Set<Class<?>> casts = new HashSet<>();

  /** The fields, static or not, from which the code reads an object. */
  final Set<Field> fields = new HashSet<>();

  final List<Effects> lambdas = new ArrayList<>();

  /** Kept by the caller, since the callee's class may outlive the arguments' classes. */
  private final Map<Call, List<Effects>> narrowed = new ConcurrentHashMap<>();

  Effects(String place) {
    this.place = place;
  }

  /** The method that one of these calls names, as it behaves for those arguments. */
  List<Effects> targetsOf(Call call) {
    ClassCode code = ClassCode.of(call.owner);
    if (call.arguments.isEmpty()) {
      return code.resolve(call.signature);
    }
    List<Effects> targets = narrowed.get(call);
    if (targets == null) {
      targets = code.resolve(call.signature, call.arguments);
      narrowed.put(call, targets);
    }
    return targets;
  }

  void add(Use.What what) {
    uses.add(Use.of(what));
  }

  /** Notes a use of an operand, if that may hold a part of the state. */
  void add(Use.What what, Operand operand) {
    if (operand.mayHoldState()) {
      uses.add(Use.of(what, operand.type));
    }
  }

  /** Notes that a value is put into a holder, which others may have unless this code made it. */
  void addDeposit(Operand holder, Operand value) {
    if (holder.origin != Operand.Origin.BUILT && value.mayHoldState()) {
      add(Use.What.DEPOSIT);
    }
  }

  /** As {@link #add(Use.What, Operand)}, for a use that a collection passes on to its elements. */
  void addToContent(Use.What what, Operand operand) {
    if (operand.mayHoldState() && !Types.isPlain(operand.content())) {
      uses.add(Use.of(what, operand.content()));
    }
  }

  /**
   * A serializer reads a view through the JDK's interfaces, but may write the name of its class.
   */
  void addReflection(Operand operand) {
    if (Collection.class.isAssignableFrom(operand.type) && Access.isJdk(operand.type)) {
      addToContent(Use.What.REFLECTION, operand);
      if (operand.mayBeState()) {
        add(Use.What.GET_CLASS, operand);
      }
    } else {
      add(Use.What.REFLECTION, operand);
    }
  }

  /** Notes a type of which the code has an object in hand, wherever that was made. */
  void addInHand(Class<?> type) {
    if (type.isArray()) {
      // Storing into the array is a cast, and toArray does that out of our sight.
      addClassTest(Operand.UNKNOWN, type.getComponentType());
      addInHand(type.getComponentType());
    } else if (type.isEnum() && type.getInterfaces().length > 0) {
      // Its constants are plain values, but their code may be called through an interface.
      created.add(type);
    }
  }

  void addClassTest(Operand operand, Class<?> tested) {
    if (operand.mayBeState() && !tested.isAssignableFrom(operand.type) && !Types.isPlain(tested)) {
      uses.add(Use.of(Use.What.CLASS_TEST, operand.type, tested));
    }
  }
}
