package dev.pathmemo.tracker.recording;

import dev.pathmemo.tracker.usage.Layout;
import dev.pathmemo.tracker.usage.NestedUsage;
import dev.pathmemo.tracker.usage.PropertyUsage;
import dev.pathmemo.tracker.usage.SharedUsage;
import dev.pathmemo.tracker.usage.Usage;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns the nodes of a finished run into its usage, which holds none of them. */
public final class UsageBuilder {
  /** Below this depth a node is put off until later, so that a long chain cannot fill the stack. */
  private static final int DEEPEST = 64;

  private record Postponed(Node node, SharedUsage usage) {}

  private @Nullable IdentityHashMap<Node, SharedUsage> shared;
  private @Nullable Deque<Postponed> postponed;
  private int depth;

  private final Recording recording;
  final ObjectTable table;

  private UsageBuilder(Recording recording) {
    this.recording = recording;
    this.table = recording.table;
  }

  static Usage build(Recording recording, @Nullable Node root) {
    UsageBuilder builder = new UsageBuilder(recording);
    Usage usage = builder.usageOf(root);
    while (builder.postponed != null && !builder.postponed.isEmpty()) {
      Postponed next = builder.postponed.pop();
      next.usage.complete(builder.combine(next.node));
    }
    return usage;
  }

  Usage usageOfSlot(int slot) {
    if (slot <= 0) {
      return Usage.IDENTITY;
    }
    Node node = table.nodeAt(slot);
    if (node instanceof PropertyNode proxied && proxied.isProxy() && proxied.isFlat()) {
      return proxied.layout.flatUsage(proxied.mask);
    }
    if (node == null && !table.isPlain(slot)) {
      return Usage.IDENTITY;
    }
    return node == null && depth < DEEPEST && table.masks[slot] != 0
        ? usageWithoutNode(slot)
        : usageOf(recording.nodeAt(slot));
  }

  private Usage usageWithoutNode(int number) {
    ProxiedNode dormant = table.dormantAt(number);
    Layout layout =
        dormant != null
            ? dormant.layout
            : recording.kinds().layoutOf(table.marks[number] & ObjectTable.LOW);
    long mask = table.masks[number];
    int child = table.lastChildOf(number);
    if (child == 0) {
      return layout.flatUsage(mask);
    }
    Usage[] parts = new Usage[Long.bitCount(mask)];
    Arrays.fill(parts, Usage.IDENTITY);
    depth++;
    for (; child != 0; child = table.childBefore(child)) {
      parts[Long.bitCount(mask & ((1L << table.fieldOf(child)) - 1))] = usageOfSlot(child);
    }
    depth--;
    return new PropertyUsage(layout, mask, parts);
  }

  Usage usageOf(@Nullable Node node) {
    if (node == null || node.byIdentity) {
      return Usage.IDENTITY;
    }
    if (node instanceof WovenNode woven) {
      woven.mask |= table.masks[woven.number];
    }
    if (!node.wasUsed() && recording.kinds().chooser.mayCountByClass(node.original.getClass())) {
      node.dependOnClass();
    }
    return node.paths == 1 && depth < DEEPEST ? combine(node) : postpone(node);
  }

  private Usage postpone(Node node) {
    if (!node.wasUsed()) {
      return Usage.IDENTITY;
    }
    if (shared == null || postponed == null) {
      shared = new IdentityHashMap<>();
      postponed = new ArrayDeque<>();
    }
    SharedUsage usage = shared.get(node);
    if (usage == null) {
      usage = new SharedUsage(node.paths);
      shared.put(node, usage);
      postponed.push(new Postponed(node, usage));
    }
    return usage;
  }

  private Usage combine(Node node) {
    depth++;
    Usage own = node.ownUsage(this);
    depth--;
    if (node.nested == null && !node.byContent) {
      return own == null ? Usage.IDENTITY : own;
    }
    List<Usage> inner = node.nested == null ? new ArrayList<>() : node.nested;
    if (node.byContent) {
      if (own == null && inner.isEmpty()) {
        return Usage.CONTENT;
      }
      inner.add(Usage.CONTENT);
    }
    return new NestedUsage(own, inner.toArray(new Usage[0]));
  }
}
