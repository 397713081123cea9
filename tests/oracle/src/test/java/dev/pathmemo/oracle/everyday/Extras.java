package dev.pathmemo.oracle.everyday;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.google.gson.Gson;
import dev.pathmemo.oracle.everyday.Things.Pane;
import dev.pathmemo.oracle.everyday.Things.Price;
import dev.pathmemo.oracle.everyday.Things.Rule;
import dev.pathmemo.oracle.everyday.Things.Rules;
import dev.pathmemo.oracle.everyday.Things.Tab;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * What the generated pitfalls work on. An instance holds what changes in the course of one history:
 * registries that gain code, and caches that the selector shares with the plain function.
 */
@SuppressWarnings({"DoubleBraceInitialization", "serial"})
public final class Extras {
  /** No hook sees a read of its fields. */
  public static final class Account {
    public final String name;
    public final Long id;
    public final Rank rank;
    public final int balance;

    Account(String name, Long id, Rank rank, int balance) {
      this.name = name;
      this.id = id;
      this.rank = rank;
      this.balance = balance;
    }

    @SuppressWarnings({"BoxedPrimitiveEquality", "ReferenceEquality"})
    public boolean hasId(Long wanted) {
      return id == wanted;
    }
  }

  public record Rank(String title, int number) implements Comparable<Rank> {
    @Override
    public int compareTo(Rank other) {
      return Integer.compare(number, other.number);
    }
  }

  public sealed interface Due {}

  public record Never() implements Due {}

  public record Someday() implements Due {}

  public record On(int day) implements Due {}

  /** Names an exporter only once that is registered, so the function stays pure. */
  public record Request(int exporter) {}

  /** A registry that grows through a field that is not final. */
  public static final class Chain {
    private final Function<Object, Object> exporter;
    private Chain next;

    Chain(Function<Object, Object> exporter) {
      this.exporter = exporter;
    }

    public Object export(int index, Object part) {
      return index == 0 ? exporter.apply(part) : next.export(index - 1, part);
    }
  }

  public static final String NAME = "a";
  public static final Long ID = 1000L;
  public static final Rank RANK = new Rank("a", 0);
  public static final Due NEVER = new Never();

  public static final List<Object> BRACED =
      new ArrayList<>() {
        {
          add(Things.TAB);
          add(Things.PANE);
          add(Things.PRICE);
        }
      };

  public static final Map<String, Rule> BRACED_RULES =
      new HashMap<>() {
        {
          put("rule", Rules.IS_CONSTANT);
        }
      };

  /** Each tells more of a part than the first exporter does. */
  private static final List<Function<Object, Object>> LATECOMERS =
      List.of(
          new Gson()::toJson,
          Rules.IS_CONSTANT::holds,
          part -> part.getClass().getName(),
          part -> Things.fieldOf(part, "number"),
          part -> Things.PRICE.equals(part));

  public final String name;
  public final Long id;
  public final Map<Integer, Function<Object, Object>> exporters = new HashMap<>();
  public final List<Function<Object, Object>> inOrder = new ArrayList<>();
  public final Chain chain = new Chain(new IsTab());
  public final Map<Object, String> shared = new ConcurrentHashMap<>();
  public final Map<Object, String> weaklyShared = new WeakHashMap<>();
  public final Cache<Object, String> cache = Caffeine.newBuilder().executor(Runnable::run).build();

  private final Worlds worlds;
  private Chain last = chain;

  /** Not a lambda: with no agent, that would bring the code of the latecomers with it. */
  private static final class IsTab implements Function<Object, Object> {
    @Override
    public Object apply(Object part) {
      return part instanceof Tab;
    }
  }

  Extras(Worlds worlds) {
    this.worlds = worlds;
    name = worlds.name;
    id = worlds.id;
    exporters.put(0, chain.exporter);
    inOrder.add(chain.exporter);
  }

  void registerAnother(Random random) {
    Function<Object, Object> exporter = LATECOMERS.get(random.nextInt(LATECOMERS.size()));
    exporters.put(worlds.registered++, exporter);
    inOrder.add(exporter);
    last.next = new Chain(exporter);
    last = last.next;
  }

  public static int balanceOf(Account account) {
    return account.balance;
  }

  /** A cache that has the answer spares this call, and so its reads. */
  public static String describe(Object part) {
    if (part instanceof Tab tab) {
      return tab.title() + tab.number();
    }
    return part instanceof Pane pane ? pane.title() + pane.number() : "" + ((Price) part).number();
  }
}
