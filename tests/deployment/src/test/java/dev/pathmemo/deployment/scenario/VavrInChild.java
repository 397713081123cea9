package dev.pathmemo.deployment.scenario;

/** Brings a Vavr that the library's loader cannot see, or that differs from the one it sees. */
public final class VavrInChild implements Scenario {
  @Override
  public void play() throws Exception {
    Isolation.showCollected(
        Isolation.playIn(new ChildFirstLoader(Isolation.childPath()), "VavrMaps", "VavrVectors"));
  }
}
