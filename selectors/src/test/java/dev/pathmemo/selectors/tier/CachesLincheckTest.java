package dev.pathmemo.selectors.tier;

import dev.pathmemo.cache.WeakIdentityTable;
import dev.pathmemo.tracker.caching.Outcome;
import dev.pathmemo.tracker.caching.Tracker;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jetbrains.lincheck.datastructures.IntGen;
import org.jetbrains.lincheck.datastructures.ModelCheckingOptions;
import org.jetbrains.lincheck.datastructures.Operation;
import org.jetbrains.lincheck.datastructures.Param;
import org.jetbrains.lincheck.datastructures.StressOptions;
import org.jetbrains.lincheck.datastructures.Validate;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Model-checks the caches: every interleaving must give what some sequential order gives. */
@Tag("lincheck")
public class CachesLincheckTest {
  private static final List<Object> KEYS = Stream.generate(Object::new).limit(12).toList();
  private static final List<Outcome<Integer>> OUTCOMES =
      IntStream.range(0, 4).mapToObj(n -> new Tracker<Integer>(input -> -n).run(n)).toList();

  @Param(name = "key", gen = IntGen.class, conf = "7:10")
  public static class Table {
    private final WeakIdentityTable<Integer> table = new WeakIdentityTable<>();

    @Operation
    public final void put(@Param(name = "key") int key, int value) {
      table.put(KEYS.get(key), value);
    }

    @Operation
    public Integer get(@Param(name = "key") int key) {
      return table.get(KEYS.get(key));
    }

    @Operation
    public void clear() {
      table.clear();
    }
  }

  /** Starts one entry short of growing, so that writers move the table under readers. */
  @Param(name = "key", gen = IntGen.class, conf = "6:9")
  public static class GrowingTable extends Table {
    public GrowingTable() {
      IntStream.range(0, 7).forEach(key -> put(key, key));
    }
  }

  /** Whatever happens, an entry that is found has the right result, and the size is kept. */
  @Param(name = "input", gen = IntGen.class, conf = "1:3")
  public abstract static class Tier {
    private final PathTier<Integer> tier;

    Tier(PathTier<Integer> tier) {
      this.tier = tier;
    }

    @Operation
    public int call(@Param(name = "input") int input) {
      if (tier.find(input) instanceof Entry<Integer> entry) {
        return entry.outcome().result();
      }
      tier.add(Entry.of(input, OUTCOMES.get(input)));
      return -input;
    }

    @Operation
    public void clear() {
      tier.clear();
    }

    @Validate
    public void keepsAtMostTwo() {
      Set<Object> entries = Collections.newSetFromMap(new IdentityHashMap<>());
      IntStream.rangeClosed(1, 3).forEach(input -> entries.addAll(tier.candidates(input)));
      if (entries.size() > 2) {
        throw new IllegalStateException("kept " + entries.size());
      }
    }
  }

  @Param(name = "input", gen = IntGen.class, conf = "1:3")
  public static class Single extends Tier {
    public Single() {
      super(new SingleEntryTier<>());
    }
  }

  @Param(name = "input", gen = IntGen.class, conf = "1:3")
  public static class Indexed extends Tier {
    public Indexed() {
      super(new IndexedTier<>(2));
    }
  }

  private static void check(Class<?> subject) {
    new ModelCheckingOptions()
        .iterations(3)
        .invocationsPerIteration(40)
        .threads(2)
        .actorsPerThread(2)
        .actorsBefore(1)
        .actorsAfter(1)
        .check(subject);
  }

  @Test
  void weakTableIsLinearizable() {
    check(Table.class);
    // The model checker gives objects other identity hashes than the constructor saw.
    new StressOptions()
        .iterations(20)
        .invocationsPerIteration(300)
        .actorsPerThread(3)
        .actorsBefore(0)
        .check(GrowingTable.class);
  }

  @Test
  void pathTiersStayConsistent() {
    check(Single.class);
    check(Indexed.class);
  }
}
