package dev.pathmemo.selectors.explain;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Exact counts that cost a hit no atomic instruction and no shared cache line.
 *
 * <p>The first few threads each own a cell that only they write. The rest share {@link LongAdder}s.
 */
public final class Counters {
  public static final int IDENTITY_HITS = 0;
  public static final int PATH_HITS = 1;
  public static final int MISSES = 2;
  public static final int EVICTIONS = 3;

  private static final int COUNTS = 4;
  private static final int CELLS = 8;

  /** A cell is a cache line of padding, its owner's id, the counts, and padding again. */
  private static final int OWNER = 7;

  private static final int FIRST_COUNT = OWNER + 1;
  private static final int CELL_LENGTH = FIRST_COUNT + COUNTS + OWNER;

  private static final VarHandle CELL = MethodHandles.arrayElementVarHandle(long[][].class);

  private final long[] @Nullable [] cells = new long[CELLS][];
  private final List<LongAdder> shared = Stream.generate(LongAdder::new).limit(COUNTS).toList();

  public void increment(int count) {
    long thread = Thread.currentThread().getId();
    long[] cell = cells[(int) thread & (CELLS - 1)];
    if (cell != null && cell[OWNER] == thread) {
      cell[FIRST_COUNT + count]++;
    } else {
      if (cell == null) {
        claim(thread);
      }
      shared.get(count).increment();
    }
  }

  private void claim(long thread) {
    long[] cell = new long[CELL_LENGTH];
    cell[OWNER] = thread;
    boolean unused = CELL.compareAndSet(cells, (int) thread & (CELLS - 1), (long[]) null, cell);
  }

  public long sum(int count) {
    long sum = shared.get(count).sum();
    for (long[] cell : cells) {
      sum += cell == null ? 0 : cell[FIRST_COUNT + count];
    }
    return sum;
  }
}
