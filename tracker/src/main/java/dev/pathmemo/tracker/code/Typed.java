package dev.pathmemo.tracker.code;

import dev.pathmemo.tracker.bytecode.Types;
import dev.pathmemo.tracker.graph.Holders;
import dev.pathmemo.tracker.library.Libraries;
import dev.pathmemo.tracker.reflect.Access;
import dev.pathmemo.tracker.reflect.Fields;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Objects of which only the declared type is known. */
final class Typed extends Value {
  enum Origin {
    /** A part of the input, which may be tracked by its reads. */
    STATE,
    /** The run depends on its identity already, as on the result of an inner selector. */
    ORIGINAL,
    /** Stands beside a constant or an unknown object, for the stand-ins that it may give out. */
    SHARED,
    /** A plain value, or what unknown code has given. Any state in it has escaped before. */
    UNKNOWN
  }

  static final Typed UNKNOWN = unknown(Object.class);
  static final Typed ANY_STATE = of(Object.class, Origin.STATE);

  private static final int DEEPEST = 4;
  private static final int MOST_FIELD_TYPES = 64;

  /** The type's arguments, or an array's component; empty if they are not known. */
  final List<Typed> arguments;

  final Origin origin;

  private Typed(Class<?> type, List<Typed> arguments, Origin origin) {
    super(type, origin == Origin.UNKNOWN);
    this.arguments = arguments;
    this.origin = origin;
  }

  static Typed of(Type type, Origin origin) {
    return of(type, Map.of(), origin);
  }

  static Typed unknown(Class<?> type) {
    return of(type, Origin.UNKNOWN);
  }

  /** The values of a plain type. A primitive has none. */
  static List<Value> plain(Class<?> type) {
    return type.isPrimitive() ? List.of() : List.of(unknown(type));
  }

  private static Typed of(Type type, Map<Type, Typed> variables, Origin origin) {
    Typed known = variables.get(type);
    if (known != null) {
      return known;
    }
    if (type instanceof WildcardType wildcard) {
      return of(wildcard.getUpperBounds()[0], variables, origin);
    }
    Class<?> raw = Types.erase(type);
    List<Typed> arguments =
        Types.argumentsOf(type).stream().map(each -> of(each, variables, origin)).toList();
    return new Typed(raw, arguments, Types.isPlain(raw) ? Origin.UNKNOWN : origin);
  }

  /** Keeps a type that holds itself ever more deeply from growing without end. */
  private Typed cut(int levels) {
    return levels == 0
        ? of(type, origin)
        : new Typed(type, arguments.stream().map(each -> each.cut(levels - 1)).toList(), origin);
  }

  /** What a member of one of its supertypes holds or returns. */
  Typed member(Class<?> declaring, Type declared) {
    Map<Type, Typed> variables = new HashMap<>();
    List<Typed> known = argumentsAs(declaring);
    for (int i = 0; i < known.size(); i++) {
      variables.put(declaring.getTypeParameters()[i], known.get(i));
    }
    return of(declared, variables, origin).cut(DEEPEST);
  }

  /** The arguments that it gives to a generic type, or none if they are not known. */
  List<Typed> argumentsAs(Class<?> other) {
    if (type == other || other.isArray()) {
      return type.isArray() == other.isArray() ? arguments : List.of();
    }
    Type parent = other.getTypeParameters().length == 0 ? null : Types.parentToward(type, other);
    return parent == null ? List.of() : member(type, parent).argumentsAs(other);
  }

  /** What it holds as one argument of a generic type. */
  Typed argumentAs(Class<?> other, int index) {
    List<Typed> known = argumentsAs(other);
    return known.isEmpty() ? of(Object.class, origin) : known.get(index);
  }

  @Override
  @Nullable Typed downcast(Class<?> target) {
    if (!Types.overlap(type, target)) {
      return null;
    }
    boolean keepsElements =
        Iterable.class.isAssignableFrom(type)
            && type.isAssignableFrom(target)
            && arguments.size() == 1
            && target.getTypeParameters().length == 1
            && Libraries.knows(target);
    return keepsElements ? new Typed(target, arguments, origin) : of(target, origin);
  }

  Typed as(Origin other) {
    List<Typed> inside = arguments.stream().map(argument -> argument.as(other)).toList();
    return isInert ? this : new Typed(type, inside, other);
  }

  boolean holdsOnlyPlainValues() {
    return Types.isContainer(type) && !arguments.isEmpty() && Value.areInert(arguments);
  }

  /** Whether these objects may lead to one of a class. An original may also be that one itself. */
  boolean mayHold(Class<?> wanted) {
    List<Typed> found = new ArrayList<>(List.of(this));
    for (int i = 0; i < found.size(); i++) {
      Typed next = found.get(i);
      List<Typed> parts = next.isInert ? List.of() : next.parts();
      boolean isIt = (i > 0 || origin == Origin.ORIGINAL) && next.type.isAssignableFrom(wanted);
      if (parts == null || isIt || i == MOST_FIELD_TYPES) {
        return true;
      }
      parts.stream().filter(part -> !found.contains(part)).forEach(found::add);
    }
    return false;
  }

  /** Returns null if they may hold anything. */
  private @Nullable List<Typed> parts() {
    if (Types.isContainer(type)) {
      return arguments.isEmpty() ? null : arguments;
    }
    if (Access.isJdk(type) && !type.isInterface() && Holders.holdOnlyValues(type)) {
      return type == Object.class || type == Record.class ? null : List.of();
    }
    Fields fields = Modifier.isFinal(type.getModifiers()) ? Fields.of(type) : null;
    return fields == null
        ? null
        : fields.all().stream()
            .map(f -> member(f.getDeclaringClass(), f.getGenericType()))
            .toList();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Typed that
        && type == that.type
        && origin == that.origin
        && arguments.equals(that.arguments);
  }

  @Override
  public int hashCode() {
    return type.hashCode() * 31 + arguments.hashCode() + origin.hashCode();
  }
}
