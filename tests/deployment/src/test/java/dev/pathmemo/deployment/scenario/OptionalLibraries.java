package dev.pathmemo.deployment.scenario;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Says which optional libraries are there, and cleans a result that might have held them. */
public final class OptionalLibraries implements Scenario {
  @Override
  public void play() {
    System.out.println(
        "vavr " + has("io/vavr/Value") + ", guava " + has("com/google/common/base/Optional"));
    Scenario.show(
        "wrapped",
        map -> List.of(Optional.of(map.get("a"))),
        Map.of("a", Set.of(1), "b", Set.of(1)),
        Map.of("a", Set.of(2), "b", Set.of(1)));
  }

  private static boolean has(String type) {
    return ClassLoader.getSystemResource(type + ".class") != null;
  }
}
