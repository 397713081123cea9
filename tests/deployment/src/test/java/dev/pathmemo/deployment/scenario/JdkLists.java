package dev.pathmemo.deployment.scenario;

import java.util.List;

public final class JdkLists implements Scenario {
  @Override
  public void play() {
    Scenario.show("lists", list -> list.get(0), List.of(1, 2), List.of(1, 3), List.of(4, 3));
  }
}
