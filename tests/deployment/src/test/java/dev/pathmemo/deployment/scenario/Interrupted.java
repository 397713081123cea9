package dev.pathmemo.deployment.scenario;

/** The first selector runs on a thread that has been interrupted. */
public final class Interrupted implements Scenario {
  @Override
  public void play() {
    Thread.currentThread().interrupt();
    new Records().play();
    System.out.println("interrupted " + Thread.interrupted());
  }
}
