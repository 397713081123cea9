package dev.pathmemo.tracker;

import dev.pathmemo.tracker.weaving.BuildWeaver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Weaves compiled classes as a step of the build, so that records are tracked with no agent.
 *
 * <pre>java dev.pathmemo.tracker.Weave target/classes [com.example.state ...]</pre>
 */
public final class Weave {
  private Weave() {}

  /**
   * Rewrites class files in place. Running it again changes nothing.
   *
   * @param arguments a directory of class files, then the packages to weave, with their
   *     subpackages; if none is named, all
   * @throws IOException if a file cannot be read or written
   * @throws IllegalArgumentException if the directory or a package does not exist
   * @throws IllegalStateException if a class cannot be woven; no file has then been changed
   */
  public static void main(String[] arguments) throws IOException {
    if (arguments.length == 0 || !Files.isDirectory(Path.of(arguments[0]))) {
      throw new IllegalArgumentException(
          (arguments.length == 0 ? "No directory was given" : arguments[0] + " is not a directory")
              + ". Pass the directory of compiled classes, then any packages to weave.");
    }
    List<String> packages = List.of(arguments).subList(1, arguments.length);
    int count = BuildWeaver.weave(Path.of(arguments[0]), packages);
    System.out.println("pathmemo: wove " + count + " class files in " + arguments[0]);
  }
}
