package dev.pathmemo.deployment.scenario;

import dev.pathmemo.deployment.prewoven.Ledger;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicReference;

/** Starts a helper before the JVM's first record is reached, and so before any agent can see it. */
@SuppressWarnings("ThreadPriorityCheck")
public final class EarlyHelper implements Scenario {
  @Override
  public void play() {
    Scenario.show(
        "early",
        EarlyHelper::sum,
        List.of(new Ledger.Entry(1, 0, "")),
        List.of(new Ledger.Entry(1, 7, "")));
  }

  private static int sum(List<Ledger.Entry> entries) {
    AtomicReference<Ledger.Entry> shared = new AtomicReference<>();
    FutureTask<Integer> fee =
        new FutureTask<>(
            () -> {
              while (shared.get() == null) {
                Thread.yield();
              }
              return shared.get().fee();
            });
    new Thread(fee).start();
    shared.set(entries.get(0));
    try {
      return entries.get(0).amount() + fee.get();
    } catch (InterruptedException | ExecutionException e) {
      throw new IllegalStateException(e);
    }
  }
}
