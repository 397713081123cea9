package dev.pathmemo.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import java.lang.ref.WeakReference;
import java.lang.reflect.Proxy;
import java.text.DecimalFormat;
import java.text.NumberFormat;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Code that a function reaches through an object of the JDK's or a library's. */
@Tag("everyday")
@SuppressWarnings("ReferenceEquality")
class HeldCodeTest {
  record Tab(String title, int width) {}

  public interface Rule {
    boolean holds(Tab tab);
  }

  public static final class IsHome implements Rule {
    @Override
    public boolean holds(Tab tab) {
      return tab == HOME;
    }
  }

  record Pinned<C>(C tabs, Tab open) {}

  private static final Tab HOME = new Tab("home", 1);
  private static final Tab TWIN = new Tab("home", 1);
  private static final Rule IS_HOME = new IsHome();
  private static final Comparator<Tab> HOME_LAST = Comparator.comparing(tab -> tab == HOME);

  private static void tellsHomeFromItsTwin(Predicate<Tab> isHome) {
    Calls<Box<Tab>, String> calls =
        Calls.to(box -> box.content().title() + isHome.test(box.content()));

    assertThat(calls.runsOn(Box.of(HOME)).result()).isEqualTo("hometrue");
    assertThat(calls.runsOn(Box.of(TWIN)).result()).isEqualTo("homefalse");
  }

  @Test
  void theHandlerOfADynamicProxy() {
    Rule rule =
        (Rule)
            Proxy.newProxyInstance(
                Rule.class.getClassLoader(),
                new Class<?>[] {Rule.class},
                (self, method, arguments) -> arguments[0] == HOME);

    tellsHomeFromItsTwin(tab -> rule.holds(tab));
  }

  @Test
  void aRuleFromACache() {
    LoadingCache<String, Rule> rules =
        CacheBuilder.newBuilder().build(CacheLoader.from(() -> IS_HOME));

    tellsHomeFromItsTwin(tab -> rules.getUnchecked("home").holds(tab));
  }

  @Test
  void aRuleFromAThreadLocal() {
    ThreadLocal<Rule> rule = ThreadLocal.withInitial(IsHome::new);

    tellsHomeFromItsTwin(tab -> rule.get().holds(tab));
  }

  @Test
  void aRuleFromAWeakReference() {
    WeakReference<Rule> rule = new WeakReference<>(IS_HOME);

    tellsHomeFromItsTwin(tab -> rule.get().holds(tab));
  }

  @Test
  void aRuleThatIsMadeByName() {
    String name = IsHome.class.getName();

    tellsHomeFromItsTwin(
        tab -> {
          try {
            return Class.forName(name)
                .asSubclass(Rule.class)
                .getConstructor()
                .newInstance()
                .holds(tab);
          } catch (ReflectiveOperationException e) {
            throw new LinkageError(name, e);
          }
        });
  }

  @Test
  void aFormatFromAThreadLocalCostsNothing() {
    ThreadLocal<NumberFormat> format = ThreadLocal.withInitial(DecimalFormat::new);

    Calls.to((Box<Tab> box) -> format.get().format(box.content().width()))
        .runsOn(Box.of(HOME))
        .hitsOn(Box.of(new Tab("away", 1)));
  }

  @Test
  void theComparatorOfASortedSetInTheState() {
    SortedSet<Tab> jdk = new TreeSet<>(HOME_LAST);
    jdk.add(HOME);
    var vavr = io.vavr.collection.TreeSet.of(HOME_LAST, HOME);

    Calls.to((Pinned<SortedSet<Tab>> p) -> p.open().title() + p.tabs().contains(p.open()))
        .isRightOn(List.of(new Pinned<>(jdk, TWIN)))
        .runsOn(new Pinned<>(jdk, HOME));
    Calls.to(
            (Pinned<io.vavr.collection.Set<Tab>> p) ->
                p.open().title() + p.tabs().contains(p.open()))
        .isRightOn(List.of(new Pinned<>(vavr, TWIN)))
        .runsOn(new Pinned<>(vavr, HOME));
  }

  @Test
  void theComparatorOfASortedSetThatIsWrappedOrUntracked() {
    SortedSet<Tab> sorted = new TreeSet<>(HOME_LAST);
    sorted.add(HOME);
    List<Set<Tab>> sets = List.of(sorted, Collections.unmodifiableSet(sorted));

    for (Set<Tab> set : sets) {
      Object[] untracked = {set};
      Calls.to((Pinned<Object[]> p) -> p.open().title() + ((Set<?>) p.tabs()[0]).contains(p.open()))
          .isRightOn(List.of(new Pinned<>(untracked, TWIN)))
          .runsOn(new Pinned<>(untracked, HOME));
    }
  }

  @Test
  void aNaturalOrderCostsNothing() {
    var titles = io.vavr.collection.TreeSet.of("home");

    Calls.to(
            (Pinned<io.vavr.collection.Set<String>> p) ->
                p.tabs().contains(p.open().title()) && p.open().equals(new Tab("home", 1)))
        .runsOn(new Pinned<>(titles, HOME))
        .hitsOn(new Pinned<>(titles, TWIN));
  }
}
