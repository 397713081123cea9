package dev.pathmemo.deployment.scenario;

import dev.pathmemo.deployment.prewoven.Ledger;
import dev.pathmemo.selectors.Selector;
import dev.pathmemo.selectors.Selectors;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;

/** Holds the first run while another thread reads the same record, then changes an unread field. */
public final class Bystanders implements Scenario {
  @Override
  public void play() throws InterruptedException {
    Ledger.Entry first = new Ledger.Entry(1, 1, "");
    Semaphore held = new Semaphore(0);
    CountDownLatch read = new CountDownLatch(1);
    Thread bystander =
        new Thread(
            () -> {
              held.acquireUninterruptibly();
              System.out.println("bystander read " + first.fee());
              read.countDown();
            });
    bystander.start();
    Selector<Ledger.Entry, Integer> amount =
        Selectors.memoize(
            entry -> {
              held.release();
              try {
                read.await();
              } catch (InterruptedException e) {
                throw new IllegalStateException(e);
              }
              return entry.amount();
            });
    for (Ledger.Entry entry :
        List.of(first, new Ledger.Entry(1, 2, ""), new Ledger.Entry(1, 3, ""))) {
      System.out.println(
          amount.apply(entry)
              + " runs "
              + amount.stats().runs()
              + (amount.explain().toString().contains("-javaagent") ? ", wants an agent" : ""));
    }
    bystander.join();
  }
}
