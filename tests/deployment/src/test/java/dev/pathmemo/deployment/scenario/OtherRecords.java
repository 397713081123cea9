package dev.pathmemo.deployment.scenario;

/** A record that no other scenario's state leads to. */
public final class OtherRecords implements Scenario {
  record Point(int x, int y) {}

  @Override
  public void play() {
    Scenario.show("points", p -> p.x(), new Point(1, 1), new Point(1, 2), new Point(3, 2));
  }
}
