package dev.pathmemo.deployment.scenario;

import dev.pathmemo.selectors.BiSelector;
import dev.pathmemo.selectors.Selectors;
import java.util.Collections;
import java.util.List;

/** A selector with an argument that calls itself 1,000 deep, while the JVM compiles it. */
public final class DeepRecursion implements Scenario {
  record Ledger(List<Integer> amounts) {}

  private BiSelector<Ledger, Integer, Integer> balance;

  @Override
  public void play() {
    balance =
        Selectors.memoizeWithArgs(
            (ledger, i) -> i < 0 ? 0 : ledger.amounts().get(i) + balance.apply(ledger, i - 1));
    int sum = 0;
    for (int amount = 1; amount <= 20; amount++) {
      sum += balance.apply(new Ledger(Collections.nCopies(1_000, amount)), 999);
    }
    System.out.println("sum " + sum + " runs " + balance.stats().runs());
  }
}
