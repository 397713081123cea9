package dev.pathmemo.disk;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The files of a class and of every class that it names, directly or through others. */
final class Code {
  /** Past this many of their classes, the libraries count as a whole, which is far quicker. */
  private static final int MOST_LIBRARY_CLASSES = 200;

  private static final ClassValue<Code> BY_CLASS =
      new ClassValue<>() {
        @Override
        protected Code computeValue(Class<?> type) {
          return new Code(type);
        }
      };

  final Class<?> type;
  final byte[] digest;

  /** A class whose file is unknown. The digest is then one that no other process arrives at. */
  final @Nullable String unknownClass;

  private final ClassLoader loader;
  private final boolean hasAllLibraries;
  private final String root;
  private final @Nullable ClassFile rootFile;
  private final SortedMap<String, ClassFile> files = new TreeMap<>();

  /** The classes through which code can arrive that none of these names. */
  private final List<String> open;

  private Code(Class<?> type) {
    this.type = type;
    loader = Objects.requireNonNull(type.getClassLoader());
    root = type.getName().replace('.', '/');
    rootFile = type.isHidden() ? ClassFiles.UNKNOWN : ClassFiles.named(root, loader);
    Set<String> seen = new HashSet<>(Set.of(root));
    Deque<String> waiting = new ArrayDeque<>(seen);
    String unknown = null;
    String domain = Domains.of(root);
    int libraryClasses = 0;
    byte[] wholeLibraries = null;
    while (!waiting.isEmpty()) {
      String name = waiting.remove();
      ClassFile file = name.equals(root) ? rootFile : ClassFiles.named(name, loader);
      if (file != null) {
        files.put(name, file);
        if (file.inJar()
            && !Domains.of(name).equals(domain)
            && ++libraryClasses > MOST_LIBRARY_CLASSES) {
          ClassPath.Digest libraries = ClassPath.librariesOf(loader, domain);
          if (libraries.lasts()) {
            wholeLibraries = libraries.bytes();
            continue;
          }
        }
        file.uses().stream().filter(seen::add).forEach(waiting::add);
        unknown = unknown == null && file.digest().length == 0 ? name.replace('/', '.') : unknown;
      }
    }
    unknownClass = unknown;
    CanonicalForm form =
        CanonicalForm.forKey().text(unknown == null ? "" : UUID.randomUUID().toString());
    files.values().forEach(file -> form.raw(file.digest()));
    hasAllLibraries = wholeLibraries != null;
    if (wholeLibraries != null) {
      form.raw(wholeLibraries);
    }
    digest = form.sha256();
    open = files.entrySet().stream().filter(this::isOpen).map(Map.Entry::getKey).toList();
  }

  /** Takes a class that is neither the JDK's nor an array. */
  static Code of(Class<?> type) {
    return BY_CLASS.get(type);
  }

  /** Whether the code of that class is part of this. Of pathmemo's own, nothing counts. */
  boolean includes(Class<?> type) {
    ClassLoader its = Objects.requireNonNull(type.getClassLoader());
    String name = type.getName().replace('.', '/');
    ClassFile file = type.isHidden() ? ClassFiles.UNKNOWN : ClassFiles.named(name, its);
    if (file == null) {
      return true;
    } else if (file.digest().length == 0) {
      return its == loader && files.containsKey(name);
    }
    ClassFile own = files.get(name);
    return own != null
        ? Arrays.equals(own.digest(), file.digest())
        : hasAllLibraries
            && its == loader
            && file.inJar()
            && !Domains.of(name).equals(Domains.of(root));
  }

  /** Whether the class has other lambdas that one of its own cannot be told from. */
  boolean hasLambdasLike(Class<?> lambda) {
    String type = lambda.getInterfaces()[0].descriptorString();
    return rootFile != null && Collections.frequency(rootFile.lambdaTypes(), type) > 1;
  }

  boolean isEmpty() {
    return rootFile == null;
  }

  /** Whether one of some classes looks up code by name, or keeps it where others can put more. */
  boolean isOpenIn(Predicate<String> classes) {
    return open.stream().map(name -> name.replace('/', '.')).anyMatch(classes);
  }

  private boolean isOpen(Map.Entry<String, ClassFile> file) {
    return file.getValue().findsCode()
        || file.getValue().sharedTypes().stream().anyMatch(this::canBeImplemented);
  }

  private boolean canBeImplemented(String name) {
    ClassFile file = files.get(name);
    return file != null ? file.isAbstract() : Platform.isFunctionType(name.replace('/', '.'));
  }
}
