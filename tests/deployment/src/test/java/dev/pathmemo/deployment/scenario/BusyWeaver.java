package dev.pathmemo.deployment.scenario;

import dev.pathmemo.deployment.loop.Screens;
import java.lang.instrument.ClassFileTransformer;
import java.security.ProtectionDomain;
import java.util.concurrent.Semaphore;
import net.bytebuddy.agent.ByteBuddyAgent;

/** An event loop meets a class that needs weaving, while another thread is in mid-weave. */
public final class BusyWeaver implements Scenario {
  @Override
  public void play() throws InterruptedException {
    Semaphore weaving = new Semaphore(0);
    Semaphore loopIsDone = new Semaphore(0);
    ByteBuddyAgent.getInstrumentation()
        .addTransformer(
            new ClassFileTransformer() {
              @Override
              public byte[] transform(
                  ClassLoader of,
                  String name,
                  Class<?> loaded,
                  ProtectionDomain domain,
                  byte[] file) {
                if (loaded == OtherRecords.Point.class) {
                  weaving.release();
                  loopIsDone.acquireUninterruptibly();
                }
                return null;
              }
            },
            true);
    Thread weaver = new Thread(new OtherRecords()::play);
    weaver.start();
    weaving.acquire();
    EventLoop.run(out -> out.accept(Screens.showCoupon()));
    loopIsDone.release();
    weaver.join();
    EventLoop.run(out -> out.accept(Screens.showCoupon()));
  }
}
