package dev.pathmemo.cache;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Field;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class WeakIdentityTableTest {
  private final WeakIdentityTable<String> table = new WeakIdentityTable<>();

  /** As if another thread had been descheduled in the middle of a change. */
  private void setChanging(boolean changing) throws ReflectiveOperationException {
    Field field = WeakIdentityTable.class.getDeclaredField("changing");
    field.setAccessible(true);
    field.set(table, changing);
  }

  @Test
  void readsAndWritesGoOnWhileAnotherThreadChangesTheTable() throws ReflectiveOperationException {
    Object indexed = new Object();
    Object inBacklog = new Object();
    Object late = new Object();
    Object[] pair = {indexed, late};
    table.put(indexed, "old");
    new WeakIdentityTable<String>().put(inBacklog, "elsewhere");
    table.put(inBacklog, "backlog");

    setChanging(true);
    System.gc();
    assertThat(table.get(indexed)).isEqualTo("old");
    table.put(late, "first");
    table.put(late, "late");
    table.put(indexed, "new");
    table.putAll(pair, "pair");
    for (boolean changing : List.of(true, false, false)) {
      setChanging(changing);
      assertThat(Stream.of(indexed, inBacklog, late, pair).map(table::get))
          .containsExactly("new", "backlog", "late", null);
      assertThat(table.getAll(pair)).isEqualTo("pair");
      assertThat(table.isSwept()).isEqualTo(!changing);
    }
  }

  @Test
  void noThreadLosesALiveEntry() throws Exception {
    WeakIdentityTable<String> first = new WeakIdentityTable<>();
    Callable<Integer> countLost =
        () -> {
          int lost = 0;
          Object[] live = new Object[64];
          for (int i = 0; i < 100_000; i++) {
            int place = i % live.length;
            if (live[place] != null
                && !String.valueOf(i - live.length).equals(table.get(live[place]))) {
              lost++;
            }
            live[place] = new Object();
            // Its key is then shared, which sends it to the backlog.
            if (i % 7 > 0) {
              first.put(live[place], "");
            }
            table.put(live[place], String.valueOf(i));
            if (i % 40_000 == 0) {
              System.gc();
            }
          }
          return lost;
        };
    ExecutorService pool = Executors.newFixedThreadPool(4);
    try {
      for (Future<Integer> lost : pool.invokeAll(Collections.nCopies(4, countLost))) {
        assertThat(lost.get()).isZero();
      }
    } finally {
      pool.shutdownNow();
    }
  }
}
