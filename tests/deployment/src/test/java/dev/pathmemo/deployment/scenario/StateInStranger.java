package dev.pathmemo.deployment.scenario;

import dev.pathmemo.deployment.state.Order;
import java.lang.reflect.Constructor;
import java.net.URL;
import java.net.URLClassLoader;

/** The state's loader cannot see this copy of the library, which no hook in it would reach. */
public final class StateInStranger implements Scenario {
  @Override
  public void play() throws Exception {
    URL[] path = Isolation.childPath();
    try (URLClassLoader loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
      Constructor<?> order = loader.loadClass(Order.class.getName()).getConstructors()[0];
      Scenario.<Object>show(
          "stranger",
          any -> any.toString().contains("total=10"),
          order.newInstance(true, 10, "a"),
          order.newInstance(true, 25, "a"));
    }
  }
}
