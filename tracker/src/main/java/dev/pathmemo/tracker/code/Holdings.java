package dev.pathmemo.tracker.code;

import dev.pathmemo.tracker.reflect.Fields;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.regex.Pattern;

/**
 * The library objects whose contents no walk over the {@link Surroundings} can list: they vary with
 * the thread or the time, or are made on demand.
 */
final class Holdings {
  /** Marks an operand that came out of one. */
  static final String UNLISTED = "unlisted";

  private static final Pattern HOLDERS =
      Pattern.compile(
          ".*\\.(Loading)?Cache|java\\.lang\\.((Inheritable)?ThreadLocal|ScopedValue|ClassValue|ref\\..*)"
              + "|java\\.util\\.ServiceLoader|javax\\.swing\\.event\\.EventListenerList");

  private Holdings() {}

  /** Whether a library's method may return an object whose class no code names. */
  static boolean givesUnlisted(Invocation call) {
    return HOLDERS.matcher(call.owner().getName()).matches()
        || call.name().equals("newInstance")
        || (Provenance.of(call.owner()) == Provenance.REFLECTIVE && call.returned() == Object.class)
        || UNLISTED.equals(call.subject().source);
  }

  /** Whether objects of a type can be given state, for code that depends on their class. */
  static boolean takesState(Class<?> type) {
    if (type.isArray()) {
      return takesState(type.getComponentType());
    }
    return (Types.isFunction(type) || Provenance.of(type) == Provenance.APPLICATION)
        && Arrays.stream(type.getMethods())
            .filter(
                method ->
                    Modifier.isAbstract(method.getModifiers())
                        && !method.getName().equals("equals"))
            .flatMap(method -> Arrays.stream(method.getParameterTypes()))
            .anyMatch(parameter -> !Types.isPlain(parameter));
  }

  /** Caffeine names the class behind a cache after its settings, W for weak keys coming first. */
  static boolean isWeakKeyedCache(Object object) {
    Fields fields =
        object.getClass().getName().contains(".caffeine.cache.")
            ? Fields.of(object.getClass())
            : null;
    return fields != null
        && Arrays.stream(fields.getters().getAll(object))
            .anyMatch(part -> part != null && part.getClass().getSimpleName().matches("W[A-Z]+"));
  }
}
