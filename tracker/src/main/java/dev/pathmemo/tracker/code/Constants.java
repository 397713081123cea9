package dev.pathmemo.tracker.code;

import dev.pathmemo.tracker.bytecode.Types;
import dev.pathmemo.tracker.code.Solver.Cell;
import dev.pathmemo.tracker.code.Value.Constant;
import dev.pathmemo.tracker.code.Value.Deferred;
import dev.pathmemo.tracker.code.Value.Literal;
import dev.pathmemo.tracker.graph.Comparators;
import dev.pathmemo.tracker.graph.Contents;
import dev.pathmemo.tracker.library.Libraries;
import dev.pathmemo.tracker.library.api.Container;
import dev.pathmemo.tracker.reflect.Access;
import dev.pathmemo.tracker.reflect.Fields;
import dev.pathmemo.tracker.reflect.Statics;
import dev.pathmemo.tracker.reflect.Values;
import dev.pathmemo.tracker.standin.StandIn;
import dev.pathmemo.tracker.weaving.AgentStatus;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Map.Entry;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Opens the real objects that a function has besides its input. What cannot be opened is unknown.
 * What can change becomes an {@link Assumption}, or is unknown too.
 */
final class Constants {
  private static final int MOST_OBJECTS = 20_000;

  private final Verifier verifier;
  private final Set<Object> unsteady;
  private final Map<List<Object>, Constant> constants = new HashMap<>();
  private final Map<List<Object>, Cell> contents = new HashMap<>();
  private final Map<List<Object>, List<Value>> reads = new HashMap<>();
  private int count;

  /** Takes the sources that have changed too often to be worth assuming anything of. */
  Constants(Verifier verifier, Set<Object> unsteady) {
    this.verifier = verifier;
    this.unsteady = unsteady;
  }

  List<Value> valueOf(@Nullable Object object, Object source) {
    if (object == null) {
      return List.of();
    }
    Class<?> type = object.getClass();
    if (Values.isValue(object) && !(object instanceof Enum<?>)) {
      return List.of(new Literal(object));
    }
    if (object instanceof StandIn || ++count > MOST_OBJECTS) {
      return List.of(Typed.UNKNOWN);
    }
    Constant constant =
        constants.computeIfAbsent(
            List.of(type, source), key -> new Constant(type, source, verifier.solver.newCell()));
    constant.instances.add(new Literal(object));
    return List.of(constant);
  }

  List<Value> ofEnum(Class<?> type, Site site) {
    return Stream.of(type.getDeclaredFields())
        .filter(Field::isEnumConstant)
        .flatMap(field -> readStatic(field, site).stream())
        .toList();
  }

  List<Value> readStatic(Field field, Site site) {
    return readOne(field.getDeclaringClass(), field, site);
  }

  List<Value> read(Constant owners, Field field, Site site) {
    return owners.objects().stream()
        .flatMap(owner -> readOne(owner, field, site).stream())
        .distinct()
        .toList();
  }

  private List<Value> readOne(Object owner, Field field, Site site) {
    return Modifier.isFinal(field.getModifiers()) || mayAssume(field, site)
        ? reads.computeIfAbsent(List.of(new Literal(owner), field), key -> open(owner, field))
        : List.of(Typed.unknown(field.getType()));
  }

  private List<Value> open(Object owner, Field field) {
    Function<Object, Object[]> reader = each -> new Object[] {Contents.ofField(each, field)};
    Object[] seen = reader.apply(owner);
    Object value = seen[0] == Statics.NOT_YET ? null : seen[0];
    // Even a final field is set late if the function is called from an initialiser.
    if (value == null || !Modifier.isFinal(field.getModifiers())) {
      verifier.findings.assumptions.add(new Assumption(field, owner, seen, reader));
    }
    verifier.findings.lacksAgent |=
        value == Statics.CLOSED && Contents.isFunction(owner.getClass());
    return value == Statics.CLOSED
        ? List.of(Typed.unknown(field.getType()))
        : valueOf(value, field);
  }

  /** Nothing is assumed inside a library, whose fields and tables change as its caches fill. */
  private boolean mayAssume(Object source, Site site) {
    return site.activation.entry == null && !unsteady.contains(source);
  }

  static boolean isClosedFunction(Class<?> type) {
    return Access.isJdk(type)
        && Types.isFunction(type)
        && !AgentStatus.isConnected()
        && !Fields.declaredBy(type).isEmpty();
  }

  boolean canOpen(Class<?> function) {
    boolean isClosed = isClosedFunction(function) && !Comparators.canOpen(function);
    verifier.findings.lacksAgent |= isClosed;
    return !isClosed;
  }

  /** Whether it is a constant whose contents say all about it, so that the table serves it. */
  static boolean isContainer(Value value) {
    Class<?> type = value.type;
    return value instanceof Constant constant
        && (type.isArray()
            || type == AtomicReference.class
            || (Types.isContainer(type)
                && (Libraries.wrapper(type) != null || Entry.class.isAssignableFrom(type)))
            || (Libraries.knows(type)
                && Libraries.container(type) != null
                && constant.objects().stream().allMatch(Constants::hasKnownRules)));
  }

  private static boolean hasKnownRules(Object collection) {
    return Objects.requireNonNull(Libraries.container(collection.getClass())).isTransparent()
        || (!(collection instanceof List<?>) && !Libraries.mayHaveOwnKeys(collection));
  }

  /** All that containers hold. */
  List<Value> contentsOf(Constant containers, Site site) {
    Container container = Libraries.container(containers.type);
    boolean isMap = container != null && container.form() == Container.Form.MAP;
    int count =
        container == null ? Math.max(1, containers.type.getTypeParameters().length) : isMap ? 2 : 1;
    List<Value> all = new ArrayList<>();
    for (int index = 0; index < count; index++) {
      all.addAll(partsOf(containers, index, count, site));
    }
    return all;
  }

  /** What containers hold as one of so many type arguments. They are listed only on demand. */
  List<Value> partsOf(Constant containers, int index, int arguments, Site site) {
    if (!Libraries.isImmutable(containers.type) && !mayAssume(containers.source, site)) {
      return List.of(Typed.UNKNOWN);
    }
    Function<Object, Object[]> lister = object -> Contents.ofContainer(object, index, arguments);
    List<Object> key = List.of(containers, index, arguments);
    return contents.computeIfAbsent(key, unused -> listOnDemand(containers, lister)).get();
  }

  private Cell listOnDemand(Constant containers, Function<Object, Object[]> lister) {
    Deferred later = new Deferred(Object.class, verifier.solver);
    Cell cell = verifier.solver.cellOf(List.of(later));
    later.demand.whenRaised(
        () ->
            containers.instances.forEach(
                each -> list(((Literal) each).object, lister, containers.source, cell)));
    return cell;
  }

  private void list(Object container, Function<Object, Object[]> lister, Object source, Cell to) {
    @Nullable Object[] parts = lister.apply(container);
    for (Object part : parts) {
      if (part == Statics.CLOSED) {
        to.add(Typed.UNKNOWN);
      } else {
        boolean isPlain = part != null && Types.hasCopies(part.getClass());
        to.addAll(isPlain ? Typed.plain(part.getClass()) : valueOf(part, source));
      }
    }
    if (!Libraries.isImmutable(container.getClass())) {
      verifier.findings.assumptions.add(new Assumption(source, container, parts, lister));
    }
    verifier.orders.addAll(valueOf(Libraries.orderOf(container), source));
  }
}
