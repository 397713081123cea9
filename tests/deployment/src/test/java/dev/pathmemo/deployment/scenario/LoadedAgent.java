package dev.pathmemo.deployment.scenario;

/** Says whether the agent that pathmemo attaches is in this JVM. */
public final class LoadedAgent implements Scenario {
  @Override
  public void play() {
    System.out.println("agent " + isLoaded());
  }

  private static boolean isLoaded() {
    return ClassLoader.getSystemResource("pathmemo_attached/Agent.class") != null;
  }
}
