package dev.pathmemo.deployment.scenario;

import java.util.concurrent.Exchanger;

/** A worker reads a record's field directly, in a loop that began before the record was woven. */
public final class OldWorker implements Scenario {
  record Point(int x, int y, int z) {}

  private final Exchanger<Object> counter = new Exchanger<>();

  @Override
  public void play() throws InterruptedException {
    Thread worker = new Thread(this::serve);
    worker.start();
    swap("started");
    Scenario.show("worker", this::sum, new Point(1, 1, 1), new Point(1, 2, 1));
    swap("stop");
    worker.join();
    Scenario.show("afterwards", Point::x, new Point(1, 1, 1), new Point(1, 1, 2));
  }

  private int sum(Point point) {
    swap(point);
    return point.x() + (Integer) swap("answer?");
  }

  private void serve() {
    swap("started");
    while (swap("next?") instanceof Point point) {
      swap(point.y);
    }
  }

  private Object swap(Object offer) {
    try {
      return counter.exchange(offer);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}
