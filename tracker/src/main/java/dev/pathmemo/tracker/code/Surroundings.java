package dev.pathmemo.tracker.code;

import dev.pathmemo.tracker.code.Use.What;
import dev.pathmemo.tracker.graph.Holders;
import dev.pathmemo.tracker.library.Libraries;
import dev.pathmemo.tracker.library.api.Library;
import dev.pathmemo.tracker.reflect.Access;
import dev.pathmemo.tracker.reflect.Fields;
import dev.pathmemo.tracker.reflect.Values;
import dev.pathmemo.tracker.standin.StandIn;
import dev.pathmemo.tracker.weaving.AgentStatus;
import dev.pathmemo.tracker.weaving.Insides;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.stream.Collector;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One walk over the objects that a function has besides its input: what it captures, and what the
 * static fields that it names hold. They tell which code it can call, and what it can compare with.
 */
final class Surroundings {
  private static final int MOST_OBJECTS = 20_000;

  /** The walk stays clear of a service's insides, unless the function's code reads them. */
  private final Map<Field, List<Object>> unreadFields = new HashMap<>();

  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Deque<Found> pending = new ArrayDeque<>();
  private final Set<Field> statics = new HashSet<>();
  private final Callees callees = new Callees();
  private final Reach reach;

  /** The functions of its selectors and memoizers, while their code does not count as its own. */
  private final List<Found> calleeFunctions = new ArrayList<>();

  /** The walk from those functions, which tells what they may return. */
  private @Nullable Surroundings ofCallees;

  private boolean includesCallees;

  /** An object, and the application's classes in whose code it was probably made. */
  private record Found(Object object, List<Class<?>> makers) {}

  Surroundings(Reach reach, Object function, List<Class<?>> makers) {
    this.reach = reach;
    add(function, makers);
  }

  private Surroundings() {
    this.reach = new Reach();
    this.includesCallees = true;
  }

  /** Goes on until neither the walk nor the code that it leads to has anything to add. */
  void explore() {
    do {
      while (!pending.isEmpty()) {
        visit(pending.remove());
      }
      reach.follow();
      for (Field field : List.copyOf(reach.fields)) {
        read(field);
      }
      takeFromCallees();
    } while (!pending.isEmpty() || reach.hasWork());
    reach.unreadFields = Set.copyOf(unreadFields.keySet());
    Set<Object> more = ofCallees == null ? Set.of() : ofCallees.seen;
    reach.constants =
        Math.max(seen.size(), more.size()) >= MOST_OBJECTS
            ? null
            : Stream.concat(seen.stream(), more.stream())
                .mapToInt(System::identityHashCode)
                .sorted()
                .toArray();
  }

  /**
   * A selector or memoizer may return a constant, or an object with code. Only what the function
   * can take out of a result counts, so that an inner selector still confines what it does itself.
   */
  private void takeFromCallees() {
    // On a helper's thread, nothing takes the stand-ins out of an argument that was built there.
    includesCallees |= reach.handsOff();
    if (!includesCallees && !calleeFunctions.isEmpty()) {
      Surroundings walk = ofCallees == null ? new Surroundings() : ofCallees;
      ofCallees = walk;
      calleeFunctions.forEach(found -> walk.add(found.object, found.makers));
      walk.explore();
      reach.takeOffers(walk.reach);
      for (Class<?> type : reach.takenFromCallees()) {
        if (type.isInterface() || Types.isFunction(type)) {
          // A lambda may hold, or be composed of, any other.
          includesCallees = true;
        } else {
          reach.receive(type);
        }
      }
    }
    if (includesCallees) {
      calleeFunctions.forEach(found -> add(found.object, found.makers));
      calleeFunctions.clear();
    }
  }

  private void read(Field field) {
    if (!Modifier.isStatic(field.getModifiers())) {
      List<Object> owners = unreadFields.remove(field);
      if (owners != null) {
        owners.forEach(owner -> addField(owner, field));
      }
    } else if (statics.add(field)) {
      Object value = Statics.valueOf(field);
      if (value == Statics.NOT_YET || value == null) {
        reach.awaited.add(field);
      } else if (value instanceof Enum<?> constant) {
        addConstant(constant);
      } else if (value == Statics.CLOSED) {
        noteClosed(field);
      } else {
        add(value, List.of(field.getDeclaringClass()));
      }
    }
  }

  /** A library's code is not read, so a function of its own that prints is known by its name. */
  private void notePrinter(@Nullable Object object) {
    Class<?> type = object == null ? null : object.getClass();
    if (type != null
        && type.getName().contains("ToString")
        && Provenance.of(type) == Provenance.LIBRARY) {
      reach.add(Use.of(What.PRINT), type.getName());
    }
  }

  private void add(@Nullable Object object, List<Class<?>> makers) {
    notePrinter(object);
    if (object instanceof Class<?> type) {
      reach.uses.add(Use.of(What.CLASS_LITERAL, Object.class, type));
    } else if (object instanceof Enum<?> constant) {
      reach.receive(constant.getDeclaringClass());
    } else if (object != null
        && !Values.isValue(object)
        && !(object instanceof StandIn)
        && seen.size() < MOST_OBJECTS
        && seen.add(object)) {
      pending.add(new Found(object, makers));
    }
  }

  private void visit(Found found) {
    Object object = found.object;
    Class<?> type = object.getClass();
    Class<?> host = Lambdas.hostOf(type);
    Provenance provenance = Provenance.of(host == null ? type : host);
    reach.constantClasses.add(type);
    reach.hasSelector |= provenance == Provenance.PATHMEMO && host == null;
    if (provenance == Provenance.PATHMEMO) {
      callees.functionsIn(object).forEach(f -> calleeFunctions.add(new Found(f, found.makers)));
    }
    Use keys = Holdings.isWeakKeyedCache(object) ? Use.of(What.OWN_KEYS) : Reach.keysOf(object);
    if (keys != null) {
      reach.uses.add(keys);
    }
    if (provenance == Provenance.APPLICATION) {
      reach.receive(type);
    }
    if (Proxy.isProxyClass(type)) {
      add(Proxy.getInvocationHandler(object), found.makers);
    }
    if (Serializers.isOne(type)) {
      addAdapters(object, found.makers);
    }
    if (host != null || (provenance == Provenance.LIBRARY && isFunction(object))) {
      @Nullable Object[] captures = capturesOf(object, found.makers);
      if (provenance == Provenance.LIBRARY) {
        noteLibraryFunction(object, captures);
      }
      addParts(
          captures,
          provenance == Provenance.APPLICATION && host != null ? List.of(host) : found.makers);
    } else if (provenance == Provenance.LIBRARY
        || (Library.isCollection(type) && Fields.of(type) == null)) {
      addParts(contentsOf(object), found.makers);
    } else if (provenance == Provenance.APPLICATION
        || (provenance == Provenance.PATHMEMO && !type.getName().endsWith("Memoizer"))) {
      // A memoizer gives its function originals, which count by identity.
      visitFields(object, provenance == Provenance.PATHMEMO, found.makers);
    }
  }

  /**
   * One that only combines other functions is harmless. Any other may compare with what it holds.
   */
  private void noteLibraryFunction(Object function, @Nullable Object @Nullable [] captures) {
    String place = function.getClass().getName();
    boolean combines =
        !(function instanceof Collector<?, ?, ?>)
            && (captures == null
                // The JDK's closed predicates include the one of isEqual.
                ? !(function instanceof Predicate<?> && Access.isJdk(function.getClass()))
                : Arrays.stream(captures)
                    .allMatch(part -> part == null || part instanceof Boolean || isFunction(part)));
    if (!combines) {
      reach.add(Use.of(What.EQUALITY), place);
      reach.add(Use.of(What.DYNAMIC_CLASS_TEST), place);
    }
    if (place.matches(".*(Equivalence\\$Identity|IdentityPredicate|ArbitraryOrdering)")) {
      reach.add(Use.of(What.IDENTITY), place);
    }
  }

  private void addAdapters(Object serializer, List<Class<?>> makers) {
    List<Object> registered = Serializers.registeredWith(serializer);
    if (registered == null) {
      // What it is given then counts by identity, which is right for any adapter.
      reach.add(Use.of(What.EQUALITY), serializer.getClass().getName());
      return;
    }
    for (Object adapter : registered) {
      if (adapter instanceof Class<?> mixIn) {
        Serializers.readMarks(mixIn, reach);
      } else {
        add(adapter, makers);
      }
    }
  }

  private void visitFields(Object object, boolean isOurs, List<Class<?>> makers) {
    Fields fields = Fields.of(object.getClass());
    if (fields == null && !isOurs) {
      Fields.declaredBy(object.getClass()).forEach(this::noteClosed);
    }
    for (int i = 0; fields != null && i < fields.all().size(); i++) {
      Field field = fields.all().get(i);
      if (isOurs) {
        // Such as a selector's input functions, which run as a part of their caller.
        if (Types.isFunction(field.getType())
            || field.getType() == List.class
            || field.getType().isArray()) {
          add(fields.getters().get(object, i), makers);
        }
      } else if (fields.belongToValueObject()
          || Library.isCollection(object.getClass())
          || reach.fields.contains(field)) {
        add(fields.getters().get(object, i), List.of(field.getDeclaringClass()));
      } else if (!Types.isPlain(field.getType())) {
        unreadFields.computeIfAbsent(field, unused -> new ArrayList<>()).add(object);
      }
    }
  }

  /**
   * An enum's constant is a plain value to everything else, but may have code and hold functions.
   */
  @SuppressWarnings("GetClassOnEnum") // A constant's own body is what is wanted.
  private void addConstant(Enum<?> constant) {
    if (seen.add(constant)) {
      notePrinter(constant);
      reach.receive(constant.getClass());
      for (Field field : Fields.declaredBy(constant.getDeclaringClass())) {
        addField(constant, field);
      }
    }
  }

  /** Notes a field that a module keeps closed. It may hold anything of its type. */
  private void noteClosed(Field field) {
    Class<?> type = field.getType();
    if (Types.isFunction(type)) {
      reach.receiveLambdasOf(field.getDeclaringClass());
    } else if (Provenance.of(type) == Provenance.APPLICATION
        || type == Object.class
        || type == Optional.class
        || type.isArray()
        || Iterable.class.isAssignableFrom(type)
        || Library.isCollection(type)) {
      reach.closedTypes.add(type);
    }
  }

  private void addField(Object owner, Field field) {
    try {
      add(field.trySetAccessible() ? field.get(owner) : null, List.of(field.getDeclaringClass()));
    } catch (IllegalAccessException e) {
      throw new LinkageError("Cannot read the accessible field " + field, e);
    }
  }

  private void addParts(@Nullable Object @Nullable [] parts, List<Class<?>> makers) {
    for (int i = 0; parts != null && i < parts.length; i++) {
      add(parts[i], makers);
    }
  }

  private @Nullable Object @Nullable [] capturesOf(Object function, List<Class<?>> makers) {
    Class<?> type = function.getClass();
    if (Fields.declaredBy(type).stream()
        .allMatch(
            field ->
                Types.isPlain(field.getType())
                    && field.getType() != Class.class
                    && !field.getType().isEnum())) {
      return null;
    }
    Fields fields = Fields.of(type);
    @Nullable Object[] parts =
        fields != null
            ? fields.getters().getAll(function)
            : AgentStatus.seesHandOffs() ? Insides.partsOf(function) : null;
    if (parts == null) {
      reach.noteClosedFunction(makers);
    }
    return parts;
  }

  static boolean isFunction(Object object) {
    return !Library.isCollection(object.getClass())
        && !(object instanceof Iterable<?> || object instanceof Runnable)
        && (object instanceof Collector<?, ?, ?>
            || Types.hierarchyOf(object.getClass()).stream().anyMatch(Types::isFunction));
  }

  static @Nullable Object @Nullable [] contentsOf(Object object) {
    if (object instanceof AtomicReference<?> holder) {
      return new Object[] {holder.get()};
    }
    Class<?> type = object.getClass();
    // An interner gives out only what equals its argument, which it has read.
    if (type.getName().contains(".Interners$")) {
      return null;
    }
    try {
      return type.isArray()
              || Libraries.of(type).owns(type)
              || Library.isCollection(type)
              || type.getName().startsWith("kotlin.")
          ? Holders.of(type).parts(object)
          : null;
    } catch (RuntimeException changedByAnotherThread) {
      return null;
    }
  }
}
