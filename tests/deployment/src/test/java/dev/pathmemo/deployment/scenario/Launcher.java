package dev.pathmemo.deployment.scenario;

/** The main class of every forked JVM. Runs the scenarios of this package that it is given. */
public final class Launcher {
  private Launcher() {}

  public static void main(String[] names) throws Exception {
    for (String name : names) {
      Class.forName(Launcher.class.getPackageName() + "." + name)
          .asSubclass(Scenario.class)
          .getDeclaredConstructor()
          .newInstance()
          .play();
    }
  }
}
