package dev.pathmemo.plugin;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/**
 * The packages to weave, with their subpackages. One list serves a project's several directories of
 * classes, and each of those may hold only some of the packages.
 *
 * @param names none stands for all
 */
public record Packages(List<String> names) {
  /** Refuses what is no package name, such as a pattern or a path. */
  public Packages {
    names = List.copyOf(names);
    for (String name : names) {
      // Part by part and not as a name, because Kotlin allows Java's keywords.
      if (!Stream.of(name.split("\\.", -1)).allMatch(SourceVersion::isIdentifier)) {
        throw new WeavingException(
            "\""
                + name
                + "\" in pathmemo's packages is no package name. Write it like"
                + " com.example.state, which includes its subpackages.");
      }
    }
  }

  /** Fails for a name that is misspelt, as its classes would silently stay unwoven. */
  public void requireIn(List<Path> mainClasses) {
    for (String name : names) {
      if (mainClasses.stream().noneMatch(directory -> holds(directory, name))) {
        throw new WeavingException(
            "No main class is in the package "
                + name
                + ". Correct or remove that name in pathmemo's packages.");
      }
    }
  }

  /** Whether a directory, which need not exist, has a class to weave. */
  boolean selectAnyIn(Path directory) {
    return names.isEmpty() ? hasClasses(directory) : !namesIn(directory).isEmpty();
  }

  List<String> namesIn(Path directory) {
    return names.stream().filter(name -> holds(directory, name)).toList();
  }

  private static boolean holds(Path directory, String name) {
    return hasClasses(directory.resolve(name.replace('.', '/')));
  }

  private static boolean hasClasses(Path folder) {
    if (!Files.isDirectory(folder)) {
      return false;
    }
    try (Stream<Path> files = Files.walk(folder)) {
      return files.anyMatch(file -> file.toString().endsWith(".class"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
