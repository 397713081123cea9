package dev.pathmemo.tracker.classfile;

import dev.pathmemo.tracker.reflect.Access;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** Lists the classes of a package. */
public final class Packages {
  private Packages() {}

  /** Loads the classes in a class's package and below it, from all the jars of its loader. */
  public static List<Class<?>> around(Class<?> member) {
    String own = member.getName().replace('.', '/') + ".class";
    String folder = own.substring(0, own.lastIndexOf('/') + 1);

    try {
      if (Access.isJdk(member) || member.getResource("/" + own) == null) {
        throw new IOException("it is no class of the application that has a file");
      }
      // The class's own file is needed too, as a jar may have no entries for its folders.
      List<URL> places = Collections.list(member.getClassLoader().getResources(folder));
      places.add(member.getResource("/" + own));
      List<Class<?>> classes = new ArrayList<>();
      for (URL place : places) {
        for (String file : filesAt(place, folder)) {
          // All packages lie below the unnamed one.
          if (file.endsWith(".class") && !(folder.isEmpty() && file.contains("/"))) {
            classes.add(Access.load(file.substring(0, file.lastIndexOf('.')), member));
          }
        }
      }
      return classes.stream().filter(Objects::nonNull).distinct().toList();
    } catch (IOException | URISyntaxException | FileSystemNotFoundException e) {
      throw new IllegalArgumentException("Cannot list the package of " + member.getName(), e);
    }
  }

  private static List<String> filesAt(URL place, String folder)
      throws IOException, URISyntaxException {
    if (place.openConnection() instanceof JarURLConnection connection) {
      // A cached jar would stay open after its application has gone.
      connection.setUseCaches(false);
      try (JarFile jar = connection.getJarFile()) {
        return jar.stream()
            .map(JarEntry::getName)
            .filter(name -> name.contains(folder))
            .map(name -> name.substring(name.indexOf(folder)))
            .toList();
      }
    }
    Path path = Path.of(place.toURI());
    Path root = Files.isDirectory(path) ? path : Objects.requireNonNull(path.getParent());
    try (Stream<Path> files = Files.walk(root)) {
      return files.map(f -> folder + root.relativize(f).toString().replace('\\', '/')).toList();
    }
  }
}
