package dev.pathmemo.selectors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.util.concurrent.Uninterruptibles;
import dev.pathmemo.tracker.Tracking;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.immutables.value.Value;
import org.junit.jupiter.api.Test;

/**
 * Each entry of docs/limits.md: that it goes wrong, that verification shows it, and its workaround.
 */
@SuppressWarnings("ReferenceEquality")
@Value.Style(allParameters = true)
class LimitsTest {
  record Theme(String name, int accent) {}

  record Box<T>(T value) {}

  @Value.Immutable
  interface Colour {
    String name();
  }

  private static final Theme DARK = new Theme("dark", 0);
  private static final List<Box<Theme>> DARK_THEN_OTHER =
      List.of(new Box<>(DARK), new Box<>(new Theme("dark", 1)));

  /** Checks a function that passes an object through {@code unwrap} just before the risky use. */
  private static <S> void needsWhole(
      BiFunction<S, UnaryOperator<Object>, Object> function, List<S> history) {
    assertThatThrownBy(() -> Verification.check(s -> function.apply(s, x -> x), history))
        .isInstanceOf(VerificationError.class);
    assertThat(Verification.check(s -> function.apply(s, Tracking::whole), history).misses())
        .isEqualTo(history.size());
  }

  @Test
  void identityOfAnObjectThatIsAlsoRead() {
    needsWhole(
        (b, unwrap) -> (unwrap.apply(b.value()) == DARK) + b.value().name(), DARK_THEN_OTHER);
    needsWhole(
        (b, unwrap) -> Objects.equals(unwrap.apply(b.value()), DARK) + b.value().name(),
        DARK_THEN_OTHER);
  }

  @Test
  void reflectionOnAnObjectThatIsAlsoRead() {
    needsWhole(
        (b, unwrap) -> b.value().name() + accentOf(unwrap.apply(b.value())), DARK_THEN_OTHER);
  }

  @Test
  void realEqualsOfAProxyThatIsAlsoRead() {
    Colour red = ImmutableColour.of("red");
    needsWhole(
        (b, unwrap) -> red.equals(unwrap.apply(b.value())) + b.value().name(),
        List.of(new Box<>(red)));
  }

  @Test
  void concreteClassOfAStandIn() {
    needsWhole(
        (b, unwrap) -> unwrap.apply(b.value()) instanceof ArrayList<?>,
        List.of(new Box<List<Integer>>(new ArrayList<>())));
    needsWhole(
        (b, unwrap) -> (unwrap.apply(b.value()) instanceof ImmutableColour) + b.value().name(),
        List.of(new Box<Colour>(ImmutableColour.of("red"))));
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
  void helperThatIsFedThroughAVariable() {
    AtomicReference<Theme> mailbox = new AtomicReference<>();
    SynchronousQueue<Integer> answers = new SynchronousQueue<>();
    Semaphore posted = new Semaphore(0);
    ExecutorService helper = Executors.newSingleThreadExecutor();
    var unused =
        helper.submit(
            () -> {
              while (true) {
                posted.acquire();
                answers.put(mailbox.get().accent());
              }
            });
    needsWhole(
        (b, unwrap) -> {
          mailbox.set((Theme) unwrap.apply(b.value()));
          posted.release();
          return b.value().name() + Uninterruptibles.takeUninterruptibly(answers);
        },
        DARK_THEN_OTHER);
    helper.shutdownNow();
  }

  private static Object accentOf(Object theme) {
    try {
      return Theme.class.getDeclaredField("accent").get(theme);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }
}
