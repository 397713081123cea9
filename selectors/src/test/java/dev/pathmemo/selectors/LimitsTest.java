package dev.pathmemo.selectors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** The preconditions of docs/limits.md, and uses that no hook sees but that need no workaround. */
@SuppressWarnings({"ReferenceEquality", "UnnecessaryLambda"})
class LimitsTest {
  record Theme(String name, int accent) {}

  record Box<T>(T value) {}

  private static final Theme DARK = new Theme("dark", 0);
  private static final List<Box<Theme>> DARK_THEN_OTHER =
      List.of(new Box<>(DARK), new Box<>(new Theme("dark", 1)));

  static boolean isDark(Object theme) {
    return theme == DARK;
  }

  private static Object callByName(String method, Object argument) {
    try {
      return LimitsTest.class.getDeclaredMethod(method, Object.class).invoke(null, argument);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(method, e);
    }
  }

  @Test
  void identityOfAStringIsHonoured() {
    String name = "dark";
    List<Box<String>> history =
        List.of(new Box<>(name), new Box<>(String.valueOf(name.toCharArray())));
    assertThat(Verification.check(b -> b.value() == name, history).misses()).isEqualTo(2);
    assertThat(Verification.check(b -> b.value().equals(name), history).misses()).isEqualTo(1);
  }

  @Test
  void codeThatIsFoundOnlyAtRunTimeGetsOriginals() {
    Function<Box<Theme>, String> reflects = b -> callByName("isDark", b.value()) + b.value().name();
    assertThat(Verification.check(reflects, DARK_THEN_OTHER).misses()).isEqualTo(2);
  }

  @Test
  void cacheOfTheUsersOwnInsideAFunction() {
    Map<String, Integer> accents = new HashMap<>();
    Selector<Box<Theme>, Integer> f =
        Selectors.memoize(
            b -> accents.computeIfAbsent(b.value().name(), name -> b.value().accent()));
    accents.put("dark", 0);
    assertThatThrownBy(() -> Verification.check(f, b -> b.value().accent(), DARK_THEN_OTHER))
        .isInstanceOf(VerificationError.class);
  }

  @Test
  void helperThatIsFedThroughAnyVariableIsSafe() {
    Object[] array = new Object[1];
    isSafeThrough(theme -> array[0] = theme, () -> array[0]);
    Mailbox mailbox = new Mailbox();
    isSafeThrough(theme -> mailbox.post(theme), () -> mailbox.letter);
    Deque<Object> deque = new ArrayDeque<>();
    isSafeThrough(theme -> deque.push(theme), deque::pop);
    AtomicReference<Object> atomic = new AtomicReference<>();
    isSafeThrough(theme -> atomic.set(theme), atomic::get);
    ConcurrentMap<String, Object> map = new ConcurrentHashMap<>();
    isSafeThrough(theme -> map.put("", theme), () -> map.get(""));
  }

  @Test
  @SuppressWarnings("ThreadPriorityCheck")
  void helperThatIsAwaitedByYieldingOrSleepingIsSafe() {
    isSafeAwaitedBy(answer -> Thread.yield());
    isSafeAwaitedBy(
        answer -> {
          try {
            Thread.sleep(1);
          } catch (InterruptedException e) {
            throw new IllegalStateException(e);
          }
        });
  }

  @Test
  void helperThatIsAwaitedBySpinningIsSafe() {
    isSafeAwaitedBy(answer -> {});
  }

  private static void isSafeAwaitedBy(Consumer<AtomicInteger> pause) {
    assertThat(askAwaitedBy(pause)).containsExactly("dark0", "dark1");
  }

  private static List<String> askAwaitedBy(Consumer<AtomicInteger> pause) {
    Mailbox mailbox = new Mailbox();
    Semaphore posted = new Semaphore(0);
    AtomicInteger answer = new AtomicInteger();
    Thread helper =
        new Thread(
            () -> {
              try {
                while (true) {
                  posted.acquire();
                  answer.set(((Theme) mailbox.letter).accent());
                }
              } catch (InterruptedException done) {
                Thread.currentThread().interrupt();
              }
            });
    helper.start();
    Selector<Box<Theme>, String> asks =
        Selectors.memoize(
            b -> {
              answer.set(-1);
              mailbox.post(b.value());
              posted.release();
              while (answer.get() < 0) {
                pause.accept(answer);
              }
              return b.value().name() + answer.get();
            });
    try {
      return DARK_THEN_OTHER.stream().map(asks).toList();
    } finally {
      helper.interrupt();
    }
  }

  private static void isSafeThrough(Consumer<Theme> post, Supplier<Object> fetch) {
    try (Helper helper = new Helper(fetch)) {
      Function<Box<Theme>, String> asks =
          b -> {
            post.accept(b.value());
            return b.value().name() + helper.accent();
          };
      assertThat(Verification.check(asks, DARK_THEN_OTHER).misses()).isEqualTo(2);
    }
  }

  private static final class Mailbox {
    private Object letter;

    void post(Object content) {
      letter = content;
    }
  }

  /** A running thread that reads a theme from a mailbox when it is told to. */
  private static final class Helper implements AutoCloseable {
    private final SynchronousQueue<Integer> answers = new SynchronousQueue<>();
    private final Semaphore posted = new Semaphore(0);
    private final ExecutorService thread = Executors.newSingleThreadExecutor();

    Helper(Supplier<Object> mailbox) {
      var unused =
          thread.submit(
              () -> {
                while (true) {
                  posted.acquire();
                  answers.put(((Theme) mailbox.get()).accent());
                }
              });
    }

    int accent() {
      posted.release();
      try {
        return answers.take();
      } catch (InterruptedException e) {
        throw new IllegalStateException(e);
      }
    }

    @Override
    public void close() {
      thread.shutdownNow();
    }
  }
}
