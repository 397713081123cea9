package dev.pathmemo.disk;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Stands for a function that has no version: its code, its result's, and what it captures. */
final class Fingerprint {
  final byte[] digest;

  /** Why no other process will arrive at this digest, if so. */
  final @Nullable String obstacle;

  private final List<Code> code = new ArrayList<>();
  private final ClassLoader loader;
  private final Set<Class<?>> covered = ConcurrentHashMap.newKeySet();

  /**
   * @param function null if the cache is not shown it
   * @param caller the class that memoized it, which may have picked it from several
   */
  Fingerprint(@Nullable Object function, Codec<?> codec, Class<?> caller) {
    loader =
        Objects.requireNonNullElseGet(caller.getClassLoader(), ClassLoader::getSystemClassLoader);
    Class<?> host = function == null ? caller : Captures.hostOf(function.getClass());
    Set<String> domains = new TreeSet<>(List.of(Domains.of(caller.getName())));
    if (!Platform.owns(host)) {
      domains.add(Domains.of(host.getName()));
    }
    Captures captures = new Captures(caller, name -> domains.contains(Domains.of(name)));
    CanonicalForm form = CanonicalForm.forKey();
    if (function != null) {
      form.raw(captures.addFunction(function));
    }
    if (codec instanceof JsonCodec<?> json) {
      addClassesIn(json.type, captures.classes);
      captures.addCodeOf(json.modules);
    } else {
      captures.addCodeOf(codec);
    }
    add(caller, code);
    captures.classes.forEach(type -> add(type, code));

    String problem = captures.obstacle;
    boolean open = function == null || captures.hidesCode;
    for (Code part : code) {
      open |= part.isOpenIn(name -> domains.contains(Domains.of(name)));
      if (part.unknownClass != null) {
        problem =
            "the file of " + part.unknownClass + " is missing, or has changed since the start";
      }
    }
    if (open) {
      form.raw(classPath());
      if (problem == null && !ClassPath.of(loader).lasts()) {
        problem = "it may call any code, and the class path cannot be listed or has changed";
      }
    }
    if (captures.obstacle != null) {
      form.text(UUID.randomUUID().toString());
    }
    obstacle = problem;
    digest = append(code, form).sha256();
  }

  /** The code of these classes that this does not cover. The function may call any of it. */
  List<Code> beyond(Collection<Class<?>> argumentClasses) {
    List<Code> more = new ArrayList<>();
    for (Class<?> type : argumentClasses) {
      if (!covered.contains(type)) {
        if (includes(code, elementOf(type))) {
          remember(type);
        } else {
          add(type, more);
        }
      }
    }
    return more;
  }

  /** A class of another loader must stay free to go. */
  private void remember(Class<?> type) {
    if (type.getClassLoader() == loader) {
      covered.add(type);
    }
  }

  /** What an entry holds in place of its key. */
  byte[] seal(byte[] key, List<Code> more) {
    CanonicalForm form = CanonicalForm.forKey().raw(key).raw(digest);
    // Redefined code has no file.
    return append(more, form).raw(Tracked.redefinitions()).sha256();
  }

  byte[] classPath() {
    return ClassPath.of(loader).bytes();
  }

  /** Keeps only what no other includes, so that it does not matter which classes led to it. */
  private static void add(Class<?> given, List<Code> code) {
    Class<?> type = elementOf(given);
    if (!includes(code, type) && !Code.of(type).isEmpty()) {
      code.removeIf(part -> Code.of(type).includes(part.type));
      code.add(Code.of(type));
    }
  }

  private static boolean includes(List<Code> code, Class<?> type) {
    return Platform.owns(type) || code.stream().anyMatch(part -> part.includes(type));
  }

  private static Class<?> elementOf(Class<?> type) {
    return type.isArray() ? elementOf(type.getComponentType()) : type;
  }

  private static CanonicalForm append(List<Code> code, CanonicalForm form) {
    if (!code.isEmpty()) {
      code.stream().map(part -> part.digest).sorted(Arrays::compareUnsigned).forEach(form::raw);
    }
    return form;
  }

  private static void addClassesIn(Type type, Set<Class<?>> classes) {
    if (type instanceof Class<?> plain) {
      classes.add(plain);
    } else if (type instanceof ParameterizedType generic) {
      addClassesIn(generic.getRawType(), classes);
      List.of(generic.getActualTypeArguments()).forEach(each -> addClassesIn(each, classes));
    } else if (type instanceof GenericArrayType array) {
      addClassesIn(array.getGenericComponentType(), classes);
    } else if (type instanceof WildcardType wildcard) {
      addClassesIn(wildcard.getUpperBounds()[0], classes);
    }
  }
}
