package dev.pathmemo.deployment.scenario;

import io.vavr.collection.HashMap;
import io.vavr.collection.Map;

public final class VavrMaps implements Scenario {
  @Override
  public void play() {
    Scenario.<Map<String, Integer>>show(
        "vavr",
        map -> map.get("a").get(),
        HashMap.of("a", 1, "b", 1),
        HashMap.of("a", 1, "b", 2),
        HashMap.of("a", 3, "b", 2));
  }
}
