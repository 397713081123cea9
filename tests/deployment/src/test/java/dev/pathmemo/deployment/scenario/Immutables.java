package dev.pathmemo.deployment.scenario;

import dev.pathmemo.deployment.state.ImmutableProfile;
import dev.pathmemo.deployment.state.Profile;

public final class Immutables implements Scenario {
  @Override
  public void play() {
    Scenario.<Profile>show(
        "profiles",
        Profile::name,
        ImmutableProfile.of("Ann", 1),
        ImmutableProfile.of("Ann", 2),
        ImmutableProfile.of("Bo", 2));
  }
}
