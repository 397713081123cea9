package dev.pathmemo.deployment.scenario;

import dev.pathmemo.deployment.state.Shop;
import dev.pathmemo.selectors.Selector;
import dev.pathmemo.selectors.Selectors;
import java.lang.instrument.ClassFileTransformer;
import java.lang.reflect.Method;
import java.net.URLClassLoader;
import java.security.ProtectionDomain;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import net.bytebuddy.agent.ByteBuddyAgent;

/** One thread weaves and needs a class loader, whose lock is held by another that must weave. */
public final class BusyLoader implements Scenario {
  @Override
  public void play() throws Exception {
    Semaphore weaving = new Semaphore(0);
    Semaphore loaderIsHeld = new Semaphore(0);
    try (URLClassLoader loader = new ChildFirstLoader()) {
      Class<?> shop = loader.loadClass(Shop.class.getName());
      Class<?> records = loader.loadClass(Records.class.getName());
      Method play = records.getMethod("play");
      // Stands for any agent that loads classes as it works.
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
                  if (loaded == shop) {
                    weaving.release();
                    loaderIsHeld.acquireUninterruptibly();
                    synchronized (loader) {
                      loaderIsHeld.release();
                    }
                  }
                  return null;
                }
              },
              true);
      Object state = shop.getConstructors()[0].newInstance(null, 0);
      Selector<Object, String> text = Selectors.memoize(Object::toString);
      CompletableFuture<String> weaver = CompletableFuture.supplyAsync(() -> text.apply(state));
      weaving.acquire();
      synchronized (loader) {
        loaderIsHeld.release();
        play.invoke(records.getConstructor().newInstance());
      }
      System.out.println(weaver.join());
      play.invoke(records.getConstructor().newInstance());
    }
  }
}
