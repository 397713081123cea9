package dev.pathmemo.tracker.recording;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The proxies that an {@link ObjectTable} keeps for later runs, by the numbers of their originals.
 *
 * <p>A proxy of which a run read only plain values need not be made again. It lies dormant: its
 * reads go to the table's masks, as a woven object's do, and its node takes no part in the run. Any
 * other use wakes the node, which then belongs to that run alone.
 */
final class DormantProxies {
  /**
   * Tells proxies which run has their table, if any. Unlike the table, it keeps no state alive for
   * a proxy that has leaked.
   */
  static final class Lease {
    @Nullable Recording run;
  }

  private static final ProxiedNode[] NONE = {};

  private @Nullable ProxiedNode[] nodes = NONE;

  /** The proxy of each node, so that handing it out need not touch the node. */
  @Nullable Object[] proxies = NONE;

  private @Nullable Lease lease;

  void lendTo(@Nullable Recording run) {
    if (lease != null) {
      lease.run = run;
    }
  }

  @Nullable ProxiedNode at(int number) {
    return number < nodes.length ? nodes[number] : null;
  }

  /** Takes those of a finished run's nodes that can lie dormant. */
  void adopt(@Nullable Node[] finished, int count, int capacity) {
    for (int i = 0; i < count; i++) {
      if (finished[i] instanceof ProxiedNode node && node.isFlat() && node.proxy != null) {
        lease = lease == null ? new Lease() : lease;
        if (nodes.length < capacity) {
          nodes = Arrays.copyOf(nodes, capacity);
          proxies = Arrays.copyOf(proxies, capacity, Object[].class);
        }
        proxies[node.number] = node.proxy;
        nodes[node.number] = node;
        node.sleep(lease);
      }
    }
  }

  void remove(int number) {
    ProxiedNode node = at(number);
    if (node != null) {
      node.cutOffIfDormant();
      nodes[number] = null;
      proxies[number] = null;
    }
  }
}
