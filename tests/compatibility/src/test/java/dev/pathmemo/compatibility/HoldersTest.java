package dev.pathmemo.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.POJONode;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.google.common.base.Equivalence;
import io.vavr.control.Try;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicMarkableReference;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** State that a function puts into an object, and takes out again or lets that object judge. */
@Tag("everyday")
@SuppressWarnings("ReferenceEquality")
class HoldersTest {
  record Tab(String title, int width) {}

  static final class Tally {
    private final List<Tab> tabs = new ArrayList<>();

    void add(Tab tab) {
      tabs.add(tab);
    }

    boolean startsAtHome() {
      return tabs.get(0) == HOME;
    }
  }

  static final class Tallies {
    Tally create() {
      return new Tally();
    }
  }

  static final class Context extends ThreadLocal<Tab> {}

  @SuppressWarnings("serial")
  static final class Slot extends AtomicReference<Tab> {}

  static final class Never extends Equivalence<Tab> {
    @Override
    protected boolean doEquivalent(Tab first, Tab second) {
      return false;
    }

    @Override
    protected int doHash(Tab tab) {
      return 0;
    }
  }

  private static final Tab HOME = new Tab("home", 1);
  private static final Supplier<List<Tab>> NEW_LIST = ArrayList::new;
  private static final Tallies TALLIES = new Tallies();
  private static final Tab[] BLANK = new Tab[1];
  private static final ThreadLocal<Tab> CURRENT = new ThreadLocal<>();
  private static final Context CONTEXT = new Context();

  /** The title is read, so that the tab does not count by identity for being unread. */
  private static void tellsHomeFromItsTwin(Predicate<Tab> isHome) {
    Calls<Box<Tab>, String> calls =
        Calls.to(box -> box.content().title() + isHome.test(box.content()));

    assertThat(calls.runsOn(Box.of(HOME)).result()).isEqualTo("hometrue");
    assertThat(calls.runsOn(Box.of(new Tab("home", 1))).result()).isEqualTo("homefalse");
  }

  @Test
  void aListFromAConstantSupplier() {
    tellsHomeFromItsTwin(
        tab -> {
          List<Tab> tabs = NEW_LIST.get();
          tabs.add(tab);
          return tabs.get(0) == HOME;
        });
  }

  @Test
  void anObjectFromAConstantFactory() {
    tellsHomeFromItsTwin(
        tab -> {
          Tally tally = TALLIES.create();
          List.of(tab).forEach(tally::add);
          return tally.startsAtHome();
        });
  }

  @Test
  void aCloneOfAConstantArray() {
    tellsHomeFromItsTwin(
        tab -> {
          Tab[] tabs = BLANK.clone();
          tabs[0] = tab;
          return tabs[0] == HOME;
        });
  }

  @Test
  void anArrayThatOnlyTheOriginalFitsInto() {
    ArrayList<?>[] none = {};
    List<Function<Stream<List<String>>, Object[]>> stores =
        List.of(lists -> lists.toArray(ArrayList<?>[]::new), lists -> lists.toList().toArray(none));
    for (var store : stores) {
      Calls<Box<List<String>>, Boolean> calls =
          Calls.to(box -> Try.of(() -> store.apply(Stream.of(box.content()))).isSuccess());

      assertThat(calls.runsOn(Box.of(new ArrayList<>(List.of("a")))).result()).isTrue();
      assertThat(calls.runsOn(Box.of(List.of("a"))).result()).isFalse();
    }
  }

  @Test
  void aNodeOfAJsonTree() {
    tellsHomeFromItsTwin(
        tab -> {
          ObjectNode tree = JsonNodeFactory.instance.objectNode();
          tree.putPOJO("tab", tab);
          return ((POJONode) tree.get("tab")).getPojo() == HOME;
        });
  }

  @Test
  void aThreadLocal() {
    tellsHomeFromItsTwin(
        tab -> {
          CURRENT.set(tab);
          try {
            return CURRENT.get() == HOME;
          } finally {
            CURRENT.remove();
          }
        });
  }

  @Test
  void aSubclassOfThreadLocal() {
    tellsHomeFromItsTwin(
        tab -> {
          CONTEXT.set(tab);
          try {
            return CONTEXT.get() == HOME;
          } finally {
            CONTEXT.remove();
          }
        });
  }

  @Test
  void aSubclassOfAtomicReference() {
    tellsHomeFromItsTwin(
        tab -> {
          Slot slot = new Slot();
          slot.set(tab);
          return slot.compareAndSet(HOME, null);
        });
  }

  @Test
  void aMarkableReference() {
    tellsHomeFromItsTwin(tab -> new AtomicMarkableReference<>(HOME, false).attemptMark(tab, true));
  }

  @Test
  void aCacheWithWeakKeys() {
    Cache<Tab, Boolean> known = Caffeine.newBuilder().weakKeys().build();
    known.put(HOME, true);

    tellsHomeFromItsTwin(tab -> known.getIfPresent(tab) != null);
  }

  @Test
  void aSubclassOfALibrarysClassThatTriesIdentityFirst() {
    tellsHomeFromItsTwin(tab -> new Never().equivalent(tab, HOME));
  }
}
