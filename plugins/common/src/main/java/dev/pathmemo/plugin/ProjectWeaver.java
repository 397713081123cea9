package dev.pathmemo.plugin;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/**
 * Runs the weaver of the project's own pathmemo. The plug-ins carry none, so the hooks always fit
 * the library that the project depends on, whatever the plug-in's version.
 */
public final class ProjectWeaver {
  private static final String WEAVER = "dev.pathmemo.tracker.weaving.BuildWeaver";
  private static final String ANY_RELEASE = "dev/pathmemo/tracker/Weave.class";

  private ProjectWeaver() {}

  /**
   * Weaves a directory in place, and returns how many files changed.
   *
   * @param classPath where to find the tracker that those classes were compiled against
   * @throws WeavingException if there is none, or a class cannot be woven
   */
  public static int weave(Path directory, Packages packages, List<Path> classPath) {
    if (!packages.selectAnyIn(directory)) {
      return 0;
    }
    try (URLClassLoader loader = loaderOf(classPath)) {
      if (loader.findResource(ANY_RELEASE) == null) {
        throw new WeavingException(
            "The classes in "
                + directory
                + " cannot be woven, as pathmemo is not on their compile class path."
                + " Add the dependency dev.pathmemo:pathmemo-selectors, or pathmemo-tracker for a module"
                + " that only holds state.");
      }
      return (int)
          loader
              .loadClass(WEAVER)
              .getMethod("weave", Path.class, List.class)
              .invoke(null, directory, packages.namesIn(directory));
    } catch (InvocationTargetException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      throw new WeavingException(
          "pathmemo cannot weave " + directory + ": " + cause.getMessage(), cause);
    } catch (ReflectiveOperationException e) {
      throw new WeavingException(
          "This plug-in cannot run the weaver of the project's pathmemo. Give both the same version.",
          e);
    } catch (IOException e) {
      throw new WeavingException("pathmemo cannot read the class path " + classPath, e);
    }
  }

  private static URLClassLoader loaderOf(List<Path> classPath) throws IOException {
    URL[] urls = new URL[classPath.size()];
    for (int i = 0; i < urls.length; i++) {
      urls[i] = classPath.get(i).toUri().toURL();
    }
    return new URLClassLoader(urls, ClassLoader.getPlatformClassLoader());
  }
}
