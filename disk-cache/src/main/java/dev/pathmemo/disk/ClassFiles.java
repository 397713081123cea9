package dev.pathmemo.disk;

import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Reads each class file of a loader once. */
final class ClassFiles {
  /** Stands for a class whose file is not to be had, or may not be the one that was loaded. */
  static final ClassFile UNKNOWN =
      new ClassFile(new byte[0], List.of(), List.of(), List.of(), false, false, false);

  private static final Map<ClassLoader, Map<String, Optional<ClassFile>>> BY_LOADER =
      new WeakHashMap<>();

  private static final String HOME =
      String.valueOf(ClassFiles.class.getResource("ClassFiles.class"))
          .replace("ClassFiles.class", "");
  private static final Set<String> JDK_PACKAGES = Platform.packages();

  private ClassFiles() {}

  /** Returns null for a class that does not count: the JDK's, pathmemo's, or one that is absent. */
  static @Nullable ClassFile named(String name, ClassLoader loader) {
    Map<String, Optional<ClassFile>> known;
    synchronized (BY_LOADER) {
      known = BY_LOADER.computeIfAbsent(loader, any -> new ConcurrentHashMap<>());
    }
    Optional<ClassFile> file = known.get(name);
    if (file == null) {
      // Not computeIfAbsent, as this calls the loader.
      Optional<ClassFile> read = Optional.ofNullable(read(name, loader));
      file = Objects.requireNonNullElse(known.putIfAbsent(name, read), read);
    }
    return file.orElse(null);
  }

  /** Whether a build or deployment has rewritten a file of the class path under this JVM. */
  static boolean changedSinceStart(Path file) throws IOException {
    long modified = Files.getLastModifiedTime(file).toMillis();
    return modified > Start.MILLIS && modified <= System.currentTimeMillis();
  }

  private static @Nullable ClassFile read(String name, ClassLoader loader) {
    String folder = name.substring(0, Math.max(0, name.lastIndexOf('/')));
    if (JDK_PACKAGES.contains(folder.replace('/', '.')) || Domains.isOtherModuleOfOurs(name)) {
      return null;
    }
    URL place = loader.getResource(name + ".class");
    if (place == null && !isLoadable(name, loader)) {
      return null;
    } else if (place != null
        && name.startsWith(Domains.DISK)
        && place.toString().startsWith(HOME)) {
      return null;
    }
    boolean inJar = place != null && place.getProtocol().equals("jar");
    try (InputStream in = loader.getResourceAsStream(name + ".class")) {
      ClassFile file = in == null ? UNKNOWN : ClassFile.parse(in.readAllBytes(), inJar);
      // Any other loader may well be younger than its files.
      boolean replaced =
          place != null && loader == ClassLoader.getSystemClassLoader() && isReplaced(place);
      return replaced ? UNKNOWN : file;
    } catch (IOException | URISyntaxException | RuntimeException unreadable) {
      return UNKNOWN;
    }
  }

  private static boolean isReplaced(URL place) throws IOException, URISyntaxException {
    URL file = place.openConnection() instanceof JarURLConnection jar ? jar.getJarFileURL() : place;
    return file.getProtocol().equals("file") && changedSinceStart(Path.of(file.toURI()));
  }

  private static boolean isLoadable(String name, ClassLoader loader) {
    try {
      Class<?> unused = Class.forName(name.replace('/', '.'), false, loader);
      return true;
    } catch (ClassNotFoundException | LinkageError absent) {
      return false;
    }
  }

  private static final class Start {
    static final long MILLIS = find();

    private Start() {}

    /** The process's own start can be a second early, and so before the build that preceded it. */
    private static long find() {
      try {
        return ManagementFactory.getRuntimeMXBean().getStartTime();
      } catch (LinkageError noManagementModule) {
        return ProcessHandle.current().info().startInstant().map(Instant::toEpochMilli).orElse(0L);
      }
    }
  }
}
