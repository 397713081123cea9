package dev.pathmemo.deployment.scenario;

import com.google.common.collect.ImmutableMap;
import java.util.Map;

public final class GuavaMaps implements Scenario {
  @Override
  public void play() {
    Scenario.<Map<String, Integer>>show(
        "guava",
        map -> map.get("a"),
        ImmutableMap.of("a", 1, "b", 1),
        ImmutableMap.of("a", 1, "b", 2),
        ImmutableMap.of("a", 3, "b", 2));
  }
}
