package dev.pathmemo.deployment.scenario;

import dev.pathmemo.tracker.Tracking;
import java.lang.invoke.MethodHandles;

public final class AllowAccess implements Scenario {
  @Override
  public void play() {
    try {
      Tracking.allowAccess(MethodHandles.publicLookup());
    } catch (IllegalArgumentException e) {
      System.out.println("refused " + e.getMessage().contains("Pass MethodHandles.lookup()"));
    }
    Tracking.allowAccess(MethodHandles.lookup());
  }
}
