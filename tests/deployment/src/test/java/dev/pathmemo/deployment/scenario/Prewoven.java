package dev.pathmemo.deployment.scenario;

import dev.pathmemo.deployment.prewoven.Ledger;
import dev.pathmemo.deployment.prewoven.Savings;

public final class Prewoven implements Scenario {
  @Override
  public void play() {
    Scenario.show(
        "nestmate",
        Ledger::gross,
        new Ledger.Entry(10, 1, "a"),
        new Ledger.Entry(10, 1, "b"),
        new Ledger.Entry(10, 2, "b"));
    Scenario.show(
        "inherited",
        savings -> savings.owner() + savings.rate(),
        new Savings("Ann", "north", 1, 12),
        new Savings("Ann", "south", 1, 24),
        new Savings("Bo", "south", 1, 24),
        new Savings("Bo", "south", 2, 24));
  }
}
