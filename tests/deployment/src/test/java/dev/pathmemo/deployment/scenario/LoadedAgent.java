package dev.pathmemo.deployment.scenario;

/** Says whether the agent that pathmemo attaches is in this JVM. */
public final class LoadedAgent implements Scenario {
  @Override
  public void play() {
    System.out.println("agent " + isLoaded());
  }

  private static boolean isLoaded() {
    try {
      return ClassLoader.getSystemClassLoader()
              .loadClass("dev.pathmemo.tracker.bytebuddy.agent.Installer")
              .getMethod("getInstrumentation")
              .invoke(null)
          != null;
    } catch (ReflectiveOperationException absent) {
      return false;
    }
  }
}
