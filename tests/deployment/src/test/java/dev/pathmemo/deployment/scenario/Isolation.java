package dev.pathmemo.deployment.scenario;

import java.io.File;
import java.lang.ref.WeakReference;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Helps scenarios that run other scenarios in a class loader of their own. */
final class Isolation {
  /** The system property that holds the class path of the child loader. */
  static final String PATH = "child.path";

  private static final int MOST_COLLECTIONS = 50;

  private Isolation() {}

  static URL[] childPath() throws MalformedURLException {
    List<URL> urls = new ArrayList<>();
    for (String entry : System.getProperty(PATH).split(File.pathSeparator, -1)) {
      urls.add(Path.of(entry).toUri().toURL());
    }
    return urls.toArray(URL[]::new);
  }

  /** Plays {@link Records} and {@link Immutables} in a loader, and lets go of it. */
  static WeakReference<ClassLoader> playIn(URLClassLoader loader) throws Exception {
    return playIn(loader, "Records", "Immutables");
  }

  static WeakReference<ClassLoader> playIn(URLClassLoader loader, String... scenarios)
      throws Exception {
    try (loader) {
      for (String name : scenarios) {
        Class<?> type = loader.loadClass(Isolation.class.getPackageName() + "." + name);
        type.getMethod("play").invoke(type.getConstructor().newInstance());
      }
    }
    return new WeakReference<>(loader);
  }

  static void showCollected(WeakReference<ClassLoader> loader) throws InterruptedException {
    for (int i = 0; i < MOST_COLLECTIONS && !loader.refersTo(null); i++) {
      System.gc();
      Thread.sleep(10);
    }
    System.out.println("collected " + loader.refersTo(null));
  }
}
