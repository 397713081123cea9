package dev.pathmemo.deployment.scenario;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.pathmemo.incremental.Each;
import dev.pathmemo.selectors.Selector;
import dev.pathmemo.selectors.Selectors;
import dev.pathmemo.tracker.classfile.ClassFile;
import dev.pathmemo.tracker.classfile.Redefinitions;
import java.lang.instrument.ClassDefinition;
import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.lang.ref.WeakReference;
import java.security.ProtectionDomain;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.function.UnaryOperator;
import net.bytebuddy.agent.ByteBuddyAgent;

/** Redefines classes as a debugger does. Needs Byte Buddy's agent from the start. */
public final class HotSwaps implements Scenario {
  record Ore(int gold, int lead) {}

  record Mine(List<Ore> ores) {}

  record Late(int iron, int zinc) {}

  record Fake(int iron) {}

  record Last(int salt, int sand) {}

  static final class Greeting {
    static String of(String name) {
      return "v1 " + name;
    }
  }

  static final class Price {
    static int of(Ore ore) {
      return ore.gold();
    }
  }

  /** Reads no field of {@link Late} until it is redefined. */
  static final class Mate {
    static int of(Object object) {
      return object instanceof Fake fake ? fake.iron : 0;
    }

    static int of(Last last) {
      return last.salt;
    }
  }

  private final Instrumentation agent = ByteBuddyAgent.getInstrumentation();

  @Override
  public void play() throws Exception {
    nothingWoven();
    selectorAndView();
    nestmate();
    callWhileTheChangeIsPending();
    runAcrossTheChange();
    refusedChange();
    retransformation();
    unusedSelectorIsCollected();
  }

  private void nothingWoven() throws Exception {
    Selector<String, String> greet = Selectors.memoize(Greeting::of);
    String before = greet.apply("Ann");
    int count = Redefinitions.count();
    byte[] file = redefine(Greeting.class, "v1 ", "v2 ");
    System.out.println("new file " + Arrays.equals(ClassFile.of(Greeting.class), file));
    System.out.println("counted " + (Redefinitions.count() != count));
    print("plain", greet, before, greet.apply("Ann"), greet.apply("Ann"));
  }

  private void selectorAndView() throws Exception {
    Selector<Ore, Integer> price = Selectors.memoize(Price::of);
    Selector<Mine, List<Integer>> view = Each.of(Mine::ores).map((Ore o) -> Price.of(o)).toList();
    int count = Redefinitions.count();
    Ore ore = new Ore(1, 2);
    int before = price.apply(ore);
    List<Integer> rows = view.apply(new Mine(List.of(ore)));
    System.out.println("weaving counted " + (Redefinitions.count() != count));
    redefine(Price.class, "gold", "lead");
    print(
        "selector",
        price,
        before,
        price.apply(ore),
        price.apply(new Ore(5, 2)),
        price.apply(new Ore(5, 3)));
    print("view", view, rows, view.apply(new Mine(List.of(ore, new Ore(3, 4)))));
  }

  private void nestmate() throws Exception {
    Selector<Late, Integer> sum = Selectors.memoize(late -> late.zinc() + Mate.of(late));
    int before = sum.apply(new Late(1, 10));
    redefine(Mate.class, "$Fake", "$Late");
    print("nestmate", sum, before, sum.apply(new Late(1, 10)), sum.apply(new Late(2, 10)));

    // To weave this class, pathmemo retransforms the redefined one.
    Scenario.<Last>show("woven later", Mate::of, new Last(1, 1), new Last(1, 2), new Last(2, 2));
    System.out.println("still redefined " + (Mate.of(new Late(7, 0)) == 7));
  }

  private void callWhileTheChangeIsPending() throws Exception {
    Selector<String, String> greet = Selectors.memoize(Greeting::of);
    List<String> seen = new ArrayList<>();
    ClassFileTransformer caller =
        afterOurs(
            file -> {
              seen.add(CompletableFuture.supplyAsync(() -> greet.apply("Ann")).join());
              return null;
            });
    redefine(Greeting.class, "v2 ", "v3 ");
    agent.removeTransformer(caller);
    print("pending", greet, seen.get(0), greet.apply("Ann"), greet.apply("Ann"));
  }

  private void runAcrossTheChange() throws Exception {
    Semaphore started = new Semaphore(0);
    Semaphore mayEnd = new Semaphore(0);
    Selector<String, String> greet =
        Selectors.memoize(
            name -> {
              String greeting = Greeting.of(name);
              if (greeting.startsWith("v3")) {
                started.release();
                mayEnd.acquireUninterruptibly();
              }
              return greeting;
            });
    CompletableFuture<String> slow = CompletableFuture.supplyAsync(() -> greet.apply("Ann"));
    started.acquire();
    redefine(Greeting.class, "v3 ", "v4 ");
    String meanwhile = greet.apply("Ann");
    mayEnd.release();
    print("across", greet, slow.join(), meanwhile, greet.apply("Ann"));
  }

  private void refusedChange() throws Exception {
    Selector<String, String> greet = Selectors.memoize(Greeting::of);
    String before = greet.apply("Ann");
    byte[] file = ClassFile.of(Greeting.class);
    try {
      redefine(Greeting.class, "\0\2of", "\0\2to");
    } catch (UnsupportedOperationException methodsMayNotBeRenamed) {
      print("refused", greet, before, greet.apply("Ann"), greet.apply("Ann"));
      System.out.println("same file " + Arrays.equals(ClassFile.of(Greeting.class), file));
    }
  }

  private void retransformation() throws Exception {
    Selector<String, String> greet = Selectors.memoize(Greeting::of);
    String before = greet.apply("Ann");
    byte[] changed = edit(ClassFile.of(Greeting.class), "v4 ", "v5 ");
    ClassFileTransformer editor = afterOurs(file -> changed);
    agent.retransformClasses(Greeting.class);
    agent.removeTransformer(editor);
    print("retransformed", greet, before, greet.apply("Ann"), greet.apply("Ann"));
  }

  private static void unusedSelectorIsCollected() {
    WeakReference<Object> selector = usedOnce();
    System.gc();
    System.out.println("collected " + selector.refersTo(null));
  }

  private static WeakReference<Object> usedOnce() {
    Selector<String, String> greet = Selectors.memoize(Greeting::of);
    String unused = greet.apply("Ann");
    return new WeakReference<>(greet);
  }

  private ClassFileTransformer afterOurs(UnaryOperator<byte[]> change) {
    ClassFileTransformer transformer =
        new ClassFileTransformer() {
          @Override
          public byte[] transform(
              ClassLoader loader, String name, Class<?> type, ProtectionDomain from, byte[] file) {
            return type == Greeting.class ? change.apply(file) : null;
          }
        };
    agent.addTransformer(transformer, true);
    return transformer;
  }

  private byte[] redefine(Class<?> type, String from, String to) throws Exception {
    byte[] file = edit(ClassFile.of(type), from, to);
    agent.redefineClasses(new ClassDefinition(type, file));
    return file;
  }

  /** The two texts must have the same length. */
  private static byte[] edit(byte[] file, String from, String to) {
    return new String(file, ISO_8859_1).replace(from, to).getBytes(ISO_8859_1);
  }

  private static void print(String label, Selector<?, ?> selector, Object... values) {
    System.out.println(label + " " + List.of(values) + " runs " + selector.stats().runs());
  }
}
