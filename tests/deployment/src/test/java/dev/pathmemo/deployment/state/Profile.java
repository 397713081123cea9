package dev.pathmemo.deployment.state;

import org.immutables.value.Value;

@Value.Immutable
public interface Profile {
  @Value.Parameter
  String name();

  @Value.Parameter
  int visits();
}
