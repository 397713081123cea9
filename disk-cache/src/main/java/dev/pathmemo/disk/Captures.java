package dev.pathmemo.disk;

import java.io.Serializable;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.SerializedLambda;
import java.lang.reflect.Array;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.math.MathContext;
import java.net.URL;
import java.nio.charset.Charset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.Spliterator;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Walks what a function holds, for the classes whose code it can call and the values that it was
 * set up with. Unlike a key, it passes over what is no value: a function may hold a client or a
 * counter, and must still hit in the next JVM.
 */
final class Captures {
  /** How much of an object counts. */
  private enum Role {
    /** It cannot be replaced, so its values count. */
    SETTING,
    /** It is part of a library's object, whose values may be seeds and caches. */
    MACHINERY,
    /** It can be replaced at any time, so only its code counts. */
    VARIABLE,
    /** The same within a library, where only the application's objects are followed. */
    LIBRARY_VARIABLE
  }

  private static final int MAX_DEPTH = 200;
  private static final byte[] NOTHING = {};

  final Set<Class<?>> classes = new LinkedHashSet<>();

  /** Whether there is a function that does not show which code it calls. */
  boolean hidesCode;

  /** Why some of the application's values could not be seen, if so. */
  @Nullable String obstacle;

  private final Class<?> caller;
  private final Predicate<String> isApplication;
  private final Map<Role, IdentityHashMap<Object, byte[]>> visited = new EnumMap<>(Role.class);
  private int depth;

  Captures(Class<?> caller, Predicate<String> isApplication) {
    this.caller = caller;
    this.isApplication = isApplication;
  }

  /** Notes a function's classes, and returns a digest of its values. */
  byte[] addFunction(Object function) {
    return visit(function, Role.SETTING);
  }

  void addCodeOf(Object object) {
    byte[] unused = visit(object, Role.VARIABLE);
  }

  /** A lambda's code lies in the class that made it. */
  static Class<?> hostOf(Class<?> type) {
    int end = type.isHidden() ? type.getName().lastIndexOf("$$Lambda") : -1;
    try {
      return end < 0
          ? type
          : Class.forName(type.getName().substring(0, end), false, type.getClassLoader());
    } catch (ClassNotFoundException hostIsHiddenToo) {
      return type;
    }
  }

  private byte[] visit(@Nullable Object held, Role role) {
    if (held == null || held instanceof DiskCache) {
      return NOTHING;
    }
    Object object = Tracked.original(held);
    IdentityHashMap<Object, byte[]> digests =
        visited.computeIfAbsent(role, any -> new IdentityHashMap<>());
    byte[] digest = digests.putIfAbsent(object, NOTHING);
    if (digest != null) {
      return digest;
    } else if (depth == MAX_DEPTH) {
      hidesCode = true;
      obstacle = role == Role.SETTING ? "what it captures is nested too deeply" : obstacle;
      return NOTHING;
    }
    depth++;
    try {
      digest = open(object, role);
    } catch (RuntimeException | LinkageError unreadable) {
      hidesCode = true;
      obstacle = role == Role.SETTING ? "reading what it captures threw " + unreadable : obstacle;
      digest = NOTHING;
    }
    depth--;
    digests.put(object, digest);
    return digest;
  }

  private byte[] open(Object object, Role role) {
    Class<?> type = object.getClass();
    if (object instanceof DiskMemoized<?> inner) {
      return combine("", inner.calls.entries.definition().stream().map(it -> visit(it, role)));
    } else if (object instanceof Class<?> || object instanceof Enum<?>) {
      if (role != Role.LIBRARY_VARIABLE) {
        classes.add(object instanceof Class<?> named ? named : type);
      }
      return valueOf(object instanceof Class<?> named ? named.getName() : object, role);
    } else if (Proxy.isProxyClass(type)) {
      hidesCode |= role != Role.LIBRARY_VARIABLE;
      return NOTHING;
    } else if (object instanceof Object[] array) {
      return elements(Arrays.asList(array), true, role);
    } else if (type.isArray()) {
      return role == Role.SETTING ? primitives(object) : NOTHING;
    } else if (isCollection(object)) {
      byte[] content = collection(object, role);
      return CollectionShapes.isPlain(object) || type.getName().startsWith(CollectionShapes.VAVR)
          ? content
          : combine("", Stream.of(content, fields(object, role)));
    }
    return Platform.owns(type) ? jdk(object, role) : fields(object, role);
  }

  private byte[] fields(Object object, Role role) {
    Class<?> type = object.getClass();
    Class<?> host = hostOf(type);
    boolean own = isApplication.test(host.getName()) && !Code.of(host).isEmpty();
    if (!own && role == Role.LIBRARY_VARIABLE) {
      return NOTHING;
    }
    // A framework's subclass has no file, and passes its calls on.
    boolean generated = host == type && type.getName().contains("$$");
    if (!generated) {
      classes.add(host);
    }
    // Any class may have picked this lambda from several, unless it is written where it is used.
    boolean picked =
        host != type && !(depth == 1 && host == caller) && Code.of(host).hasLambdasLike(type);
    hidesCode |= generated || picked;
    boolean isValue = FieldShapes.hasEquality(type);
    boolean isFunction = host != type || type.isAnonymousClass() || depth == 1;
    Role fixed = role;
    if (role == Role.LIBRARY_VARIABLE) {
      fixed = Role.VARIABLE;
    } else if (role != Role.VARIABLE) {
      fixed =
          own || (role == Role.SETTING && (isValue || isFunction)) ? Role.SETTING : Role.MACHINERY;
    }
    List<byte[]> parts = new ArrayList<>();
    for (Field field : instanceFieldsOf(type)) {
      if (field.trySetAccessible()) {
        Object part = FieldShapes.read(field, object);
        boolean stays =
            Modifier.isFinal(field.getModifiers())
                || (isValue && fixed == Role.SETTING && !Generated.isCache(field));
        boolean cache = !own && fixed != Role.SETTING && part != null && isContainer(part);
        Role variable = own ? Role.VARIABLE : Role.LIBRARY_VARIABLE;
        parts.add(visit(part, stays && !cache ? fixed : variable));
      } else if (own && fixed == Role.SETTING) {
        obstacle =
            "its captures are closed; add \"opens "
                + field.getDeclaringClass().getPackageName()
                + ";\" to "
                + field.getDeclaringClass().getModule();
      } else {
        hidesCode |= own || isFunction;
      }
    }
    // The name tells apart two strategies of one program, even if they have no fields.
    String name = host == type ? type.getName() : host.getName() + constantFor(object, host);
    return combine(fixed == Role.SETTING && !generated ? name : "", parts.stream());
  }

  /** The name of the constant that holds a lambda, if any. */
  private static String constantFor(Object lambda, Class<?> host) {
    return Stream.of(host.getDeclaredFields())
        .filter(
            field ->
                Modifier.isStatic(field.getModifiers()) && Modifier.isFinal(field.getModifiers()))
        .filter(field -> field.trySetAccessible() && FieldShapes.read(field, host) == lambda)
        .map(field -> "." + field.getName())
        .min(Comparator.naturalOrder())
        .orElse("");
  }

  private byte[] jdk(Object object, Role role) {
    Class<?> type = object.getClass();
    if (object instanceof Optional<?> optional) {
      return visit(optional.orElse(null), role);
    } else if (object instanceof Map.Entry<?, ?> entry) {
      return combine("", Stream.of(visit(entry.getKey(), role), visit(entry.getValue(), role)));
    } else if (object instanceof AtomicReference<?> reference) {
      return visit(reference.get(), changeable(role));
    } else if (object instanceof SerializedLambda
        || (object instanceof Comparator<?> && object instanceof Serializable)) {
      String name = type.isHidden() || role != Role.SETTING ? "" : type.getName();
      return combine(name, SerialParts.of(object).stream().map(part -> serial(part, role)));
    }
    hidesCode |=
        role != Role.LIBRARY_VARIABLE
            && (object instanceof MethodHandle
                || object instanceof Executable
                || (type.getDeclaredFields().length > 0
                    && (type.isHidden()
                        || Stream.of(type.getInterfaces())
                            .anyMatch(each -> Platform.isFunctionType(each.getName())))));
    return valueOf(object, role);
  }

  /** The serial form of an application's lambda names its class, but does not give it. */
  private byte[] serial(Object part, Role role) {
    hidesCode |=
        part instanceof SerializedLambda lambda && !lambda.getCapturingClass().startsWith("java/");
    return visit(part, role);
  }

  private byte[] collection(Object object, Role role) {
    // These are made to be changed while they are shared.
    String name = object.getClass().getName();
    boolean shared = name.startsWith("java.util.concurrent.") || name.contains("$Synchronized");
    Role inner = shared ? changeable(role) : role;
    Iterable<?> content = object instanceof Map<?, ?> map ? map.entrySet() : (Iterable<?>) object;
    List<@Nullable Object> parts = new ArrayList<>();
    for (Object part : content) {
      parts.add(
          part instanceof Map.Entry<?, ?> it ? Arrays.asList(it.getKey(), it.getValue()) : part);
    }
    Object order =
        object instanceof SortedMap<?, ?> map
            ? map.comparator()
            : object instanceof SortedSet<?> set ? set.comparator() : null;
    boolean ordered = content.spliterator().hasCharacteristics(Spliterator.ORDERED);
    return combine("", Stream.of(elements(parts, ordered, inner), visit(order, inner)));
  }

  private byte[] elements(List<?> elements, boolean ordered, Role role) {
    List<byte[]> digests = new ArrayList<>();
    for (Object element : elements) {
      digests.add(visit(element, role));
    }
    if (!ordered) {
      digests.sort(Arrays::compareUnsigned);
    }
    return combine("", digests.stream());
  }

  private static byte[] primitives(Object array) {
    CanonicalForm form = CanonicalForm.forKey();
    if (array instanceof byte[] bytes) {
      return form.raw(bytes).sha256();
    }
    IntStream.range(0, Array.getLength(array)).forEach(i -> form.text(bitsOf(Array.get(array, i))));
    return form.sha256();
  }

  private static String bitsOf(Object primitive) {
    return Shapes.of(primitive, true).label();
  }

  private static byte[] valueOf(Object object, Role role) {
    if (role != Role.SETTING) {
      return NOTHING;
    }
    Object value = object;
    if (object instanceof Pattern pattern) {
      value = List.of(pattern.pattern(), pattern.flags());
    } else if (object instanceof DateTimeFormatter format) {
      value = Arrays.asList(format.toString(), format.getLocale(), format.getZone());
    } else if (object instanceof Charset
        || object instanceof MathContext
        || object instanceof URL) {
      value = object.toString();
    }
    try {
      return CanonicalForm.forKey().value(value).sha256();
    } catch (Refusal noValue) {
      return NOTHING;
    }
  }

  private static Role changeable(Role role) {
    return role == Role.SETTING || role == Role.VARIABLE ? Role.VARIABLE : Role.LIBRARY_VARIABLE;
  }

  /** What holds no value leaves no trace, however large it grows. */
  private static byte[] combine(String label, Stream<byte[]> parts) {
    CanonicalForm form = CanonicalForm.forKey().text(label);
    boolean empty = label.isEmpty();
    int place = 0;
    for (byte[] part : parts.toList()) {
      if (part.length > 0) {
        form.text(Integer.toString(place)).raw(part);
        empty = false;
      }
      place++;
    }
    return empty ? NOTHING : form.sha256();
  }

  private static boolean isContainer(Object object) {
    return object.getClass().isArray() || isCollection(object);
  }

  /** Any other class may load or compute its elements when asked, so it goes by its fields. */
  private static boolean isCollection(Object object) {
    String name = object.getClass().getName();
    if (name.startsWith(CollectionShapes.VAVR)) {
      return object instanceof Iterable<?>
          && !name.contains("Stream")
          && !name.contains("Iterator");
    } else if (!(object instanceof Collection<?> || object instanceof Map<?, ?>)) {
      return false;
    }
    Class<?> base = object.getClass();
    while (!Platform.owns(base)) {
      base = base.getSuperclass();
    }
    return CollectionShapes.isPlain(object)
        || (base != Object.class && !Modifier.isAbstract(base.getModifiers()));
  }

  private static List<Field> instanceFieldsOf(Class<?> type) {
    return Stream.<Class<?>>iterate(type, each -> !Platform.owns(each), Class::getSuperclass)
        .flatMap(each -> Stream.of(each.getDeclaredFields()))
        .filter(field -> !Modifier.isStatic(field.getModifiers()))
        .sorted(Comparator.comparing(Field::getName))
        .toList();
  }
}
