package dev.pathmemo.deployment.scenario;

public final class PreloadInChild implements Scenario {
  @Override
  public void play() throws Exception {
    Isolation.showCollected(Isolation.playIn(new ChildFirstLoader(), "Preload", "Records"));
  }
}
