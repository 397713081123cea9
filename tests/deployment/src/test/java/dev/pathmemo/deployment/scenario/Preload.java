package dev.pathmemo.deployment.scenario;

import dev.pathmemo.deployment.loop.Screens;
import dev.pathmemo.deployment.state.Shop;
import dev.pathmemo.tracker.Tracking;

public final class Preload implements Scenario {
  @Override
  public void play() {
    Tracking.preload(Screens.class, Shop.class);
  }
}
