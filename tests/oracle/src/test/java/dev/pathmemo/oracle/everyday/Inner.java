package dev.pathmemo.oracle.everyday;

import static dev.pathmemo.oracle.everyday.Things.PRICE;
import static dev.pathmemo.oracle.everyday.Things.TABLE;
import static dev.pathmemo.oracle.everyday.Things.same;

import dev.pathmemo.incremental.Each;
import dev.pathmemo.memo.Memo;
import dev.pathmemo.oracle.everyday.Things.Rule;
import dev.pathmemo.oracle.everyday.Things.Rules;
import dev.pathmemo.oracle.everyday.Things.World;
import dev.pathmemo.selectors.Selectors;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** The selectors, views and memoizers that generated source code may call. */
public final class Inner {
  public record Parcel(Object content) {
    String describe() {
      return content.getClass().getName() + PRICE.equals(content);
    }
  }

  public static final Function<Object, Predicate<Object>> TEST_FOR =
      Memo.last((Object wanted) -> part -> same(part, wanted));
  public static final Function<String, Object> CONSTANT_OF =
      Selectors.memoize(type -> TABLE.get(0, type));
  public static final Function<String, Rule> RULE_FOR =
      Selectors.memoize(type -> part -> same(part, TABLE.get(0, type)));
  public static final Function<World, Rule> RULE_OF = Selectors.memoize(World::rule);

  public static final Function<Supplier<Object>, Boolean> ASKS =
      Selectors.memoize(part -> Rules.IS_CONSTANT.holds(part.get()));
  public static final Function<Supplier<Object>, Boolean> ASKS_PLAINLY =
      Memo.last((Supplier<Object> part) -> Rules.IS_CONSTANT.holds(part.get()));
  public static final Function<Supplier<Object>, Object> FORCES = Selectors.memoize(Supplier::get);
  public static final Function<List<?>, Integer> FINDS =
      Selectors.memoize(all -> all.indexOf(PRICE));
  public static final Function<Object[], String> CLASS_OF_FIRST =
      Selectors.memoize(all -> all[0].getClass().getName());

  public static final Function<List<Parcel>, List<String>> CLASSES_IN =
      Each.of((List<Parcel> all) -> all).map(Parcel::describe).toList();
  public static final Function<Parcel, String> DESCRIBES = Memo.last(Parcel::describe);
  public static final Function<Parcel, String> PASSES_ON =
      Selectors.memoize(parcel -> DESCRIBES.apply(parcel));
  public static final Function<World, String> DESCRIBES_LINE =
      Memo.last((World world) -> new Parcel(world.line().price()).describe());
  public static final BiFunction<List<Parcel>, Parcel, Boolean> LEADS =
      Memo.lastWithArgs((List<Parcel> all, Parcel one) -> same(all.get(0), one));
  public static final Function<List<Parcel>, Parcel> FIRST = Selectors.memoize(all -> all.get(0));

  private static final Function<List<Object>, Integer> SIZE =
      Memo.last((List<Object> all) -> all.size());

  private Inner() {}

  public static Object onHelper(Object part, Function<Object, Object> work) {
    return CompletableFuture.supplyAsync(() -> work.apply(part), ForkJoinPool.commonPool()).join();
  }

  public static int countedWhileIterating(Object first, Object second) {
    List<Object> parts = new ArrayList<>(List.of(first, second));
    int sum = 0;
    for (Object unused : parts) {
      sum += SIZE.apply(parts);
    }
    return sum;
  }
}
