package dev.pathmemo.deployment.scenario;

import net.bytebuddy.agent.ByteBuddyAgent;

/** Says whether Byte Buddy's agent, the one that pathmemo attaches, is in this JVM. */
public final class LoadedAgent implements Scenario {
  @Override
  public void play() {
    System.out.println("agent " + isLoaded());
  }

  private static boolean isLoaded() {
    try {
      return ByteBuddyAgent.getInstrumentation() != null;
    } catch (IllegalStateException none) {
      return false;
    }
  }
}
