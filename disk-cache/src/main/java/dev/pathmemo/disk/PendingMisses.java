package dev.pathmemo.disk;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The tickets of a store's misses that await their values. A call that fails never brings one, so
 * the oldest are given up.
 */
final class PendingMisses {
  private static final int MOST = 10_000;
  private static final int MARKS = 1 << 20;

  private final Map<Path, Ticket> tickets = new LinkedHashMap<>();

  /** By hash, the misses that were given up. Their values may predate an invalidation. */
  private final BitSet givenUp = new BitSet();

  synchronized void add(Path entry, Ticket ticket) {
    Ticket earlier = tickets.remove(entry);
    if (earlier == null && tickets.size() == MOST) {
      Path oldest = tickets.keySet().iterator().next();
      givenUp.set(markOf(oldest));
      earlier = tickets.remove(oldest);
    }
    if (earlier != null) {
      earlier.giveUp();
    }
    tickets.put(entry, ticket);
  }

  /** The ticket of the miss, a fresh one if there was no miss, or null if it was given up. */
  synchronized @Nullable Ticket take(Path entry, Supplier<Ticket> fresh) {
    Ticket ticket = tickets.remove(entry);
    return ticket != null || givenUp.get(markOf(entry)) ? ticket : fresh.get();
  }

  private static int markOf(Path entry) {
    return Math.floorMod(entry.hashCode(), MARKS);
  }
}
