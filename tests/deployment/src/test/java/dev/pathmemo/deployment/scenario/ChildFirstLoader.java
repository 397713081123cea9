package dev.pathmemo.deployment.scenario;

import java.net.URL;
import java.net.URLClassLoader;

/** Defines the tests' own classes and Vavr's anew, and leaves the library to the system loader. */
class ChildFirstLoader extends URLClassLoader {
  ChildFirstLoader() {
    this(new URL[] {Scenario.class.getProtectionDomain().getCodeSource().getLocation()});
  }

  ChildFirstLoader(URL[] path) {
    super(path);
  }

  @Override
  protected synchronized Class<?> loadClass(String name, boolean resolve)
      throws ClassNotFoundException {
    if (!name.startsWith("dev.pathmemo.deployment.") && !name.startsWith("io.vavr.")) {
      return super.loadClass(name, resolve);
    }
    Class<?> known = findLoadedClass(name);
    return known != null ? known : findClass(name);
  }
}
