package dev.pathmemo.deployment.scenario;

import java.net.URLClassLoader;

/** Deploys the library with its user, as an application server does. */
public final class LibraryInChild implements Scenario {
  @Override
  public void play() throws Exception {
    Isolation.showCollected(
        Isolation.playIn(
            new URLClassLoader(Isolation.childPath(), ClassLoader.getPlatformClassLoader())));
  }
}
