package dev.pathmemo.deployment.scenario;

/** Ends the JVM without its shutdown hooks. */
public final class Halting implements Scenario {
  @Override
  public void play() {
    Runtime.getRuntime().halt(0);
  }
}
