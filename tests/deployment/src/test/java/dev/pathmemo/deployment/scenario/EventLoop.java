package dev.pathmemo.deployment.scenario;

import dev.pathmemo.deployment.loop.Screens;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import reactor.blockhound.BlockHound;
import reactor.blockhound.integration.BlockHoundIntegration;

/** Runs selectors on a thread that BlockHound watches, and says whether that blocked. */
public final class EventLoop implements Scenario {
  private static final Queue<Throwable> BLOCKED = new ConcurrentLinkedQueue<>();

  /** Stricter than BlockHound's own, which let a class be loaded from a file. */
  public static final class Rules implements BlockHoundIntegration {
    @Override
    public void applyTo(BlockHound.Builder builder) {
      builder
          .nonBlockingThreadPredicate(others -> others.or(t -> t.getName().equals("loop")))
          .disallowBlockingCallsInside(ClassLoader.class.getName(), "loadClass")
          // Noted and not thrown, so that no handler can hide it.
          .blockingMethodCallback(method -> BLOCKED.add(new Throwable(method.toString())));
    }
  }

  @Override
  public void play() throws InterruptedException {
    run(Screens::showAll);
  }

  static void run(Consumer<Consumer<String>> work) throws InterruptedException {
    Queue<String> lines = new ConcurrentLinkedQueue<>();
    Thread loop = new Thread(() -> work.accept(lines::add), "loop");
    loop.start();
    loop.join();
    lines.forEach(System.out::println);
    System.out.println("blocked " + !BLOCKED.isEmpty());
    BLOCKED.stream().limit(3).forEach(Throwable::printStackTrace);
  }
}
