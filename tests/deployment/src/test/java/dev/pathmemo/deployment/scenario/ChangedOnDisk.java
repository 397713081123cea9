package dev.pathmemo.deployment.scenario;

import java.io.InputStream;
import java.net.URLClassLoader;

/** The loader's class files no longer match its classes, as after compiling a running program. */
public final class ChangedOnDisk implements Scenario {
  /** Reads a field of its nestmate directly. */
  public static final class Reader implements Scenario {
    @Override
    public void play() {
      Scenario.show(
          "direct", p -> p.x() + p.y, new Point(1, 1, 1), new Point(1, 1, 2), new Point(1, 2, 2));
    }
  }

  record Point(int x, int y, int z) {}

  @Override
  public void play() throws Exception {
    try (URLClassLoader loader =
        new ChildFirstLoader() {
          @Override
          public InputStream getResourceAsStream(String name) {
            return Scenario.class.getResourceAsStream("Scenario.class");
          }
        }) {
      Class<?> reader = loader.loadClass(Reader.class.getName());
      reader.getMethod("play").invoke(reader.getConstructor().newInstance());
    }
  }
}
