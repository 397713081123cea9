package shop;

import dev.pathmemo.disk.DiskCache;
import dev.pathmemo.disk.DiskFunction;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.BiFunction;

/** Wrote the entries in ../../cache, which are valid only for the class files beside this one. */
public final class Sample implements BiFunction<DiskCache, Object, List<String>> {
  record Bill(String item, int cents) {}

  private final Map<String, Integer> prices = Map.of("tea", 3, "cake", 4);

  @Override
  public List<String> apply(DiskCache cache, Object argument) {
    DiskFunction<String, Bill> bill =
        cache.memoize(
            "bill",
            Bill.class,
            item -> prices.containsKey(item) ? new Bill(item, prices.get(item)) : null);
    DiskFunction<Object, String> print = cache.memoize("print", String.class, Object::toString);
    TreeSet<String> anyCase = new TreeSet<>(String.CASE_INSENSITIVE_ORDER.reversed());
    anyCase.addAll(List.of("a", "B"));
    return List.of(
        bill.call("tea").toString(),
        bill.call("soup").toString(),
        print.call(anyCase).toString(),
        print.call(argument).toString());
  }
}
